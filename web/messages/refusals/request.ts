import { catalogue } from "../catalogue.ts";

export const requestRefusals = catalogue({
  en: {
    "unknown-call": "The engine has no call named “{0}”.",
    "unknown-choice": "“{0}” cannot be “{1}”. It takes: {2}.",
    "not-plain-data": "The arguments must be plain data that JSON can hold.",
    "expected-object": "“{0}” must be an object.",
    "expected-array": "“{0}” must be an array.",
    "expected-string": "“{0}” must be text.",
    "expected-natural": "“{0}” must be a whole number, zero or more.",
    "expected-boolean": "“{0}” must be true or false.",
    "empty-name": "A symbol's name cannot be empty.",
    "empty-left-side": "A rule's left side cannot be empty.",
    "undeclared-symbol": "“{0}” is neither a variable nor a terminal of the grammar.",
    "not-a-variable": "“{0}” is not a variable of the grammar.",
    "variable-and-terminal": "“{0}” cannot be both a variable and a terminal.",
    "not-context-free":
      "This needs a context-free grammar, but the left side of {0} → {1} is not a single variable.",
    "too-many-rules": "The grammar has more than {0} rules, which is the limit.",
    "grammar-too-large": "The grammar's rules hold more than {0} symbols, which is the limit.",
    "word-too-long": "The word has more than {0} symbols, which is the limit.",
    "too-much-work": "This would take more than {0} steps. Try a shorter word or a smaller grammar.",
    "out-of-memory": "There is not enough memory for this. Try a shorter word or a smaller grammar.",
    "engine-not-fetched":
      "This part of Derivo could not be downloaded. Check your connection and reload the page.",
    "engine-failed": "The engine stopped unexpectedly and has been restarted. Your text is intact.",
  },
  es: {
    "unknown-call": "El motor no tiene ninguna operación llamada «{0}».",
    "unknown-choice": "«{0}» no puede valer «{1}». Admite: {2}.",
    "not-plain-data": "Los argumentos deben ser datos representables en JSON.",
    "expected-object": "«{0}» debe ser un objeto.",
    "expected-array": "«{0}» debe ser una lista.",
    "expected-string": "«{0}» debe ser texto.",
    "expected-natural": "«{0}» debe ser un número entero no negativo.",
    "expected-boolean": "«{0}» debe ser true o false.",
    "empty-name": "El nombre de un símbolo no puede estar vacío.",
    "empty-left-side": "La parte izquierda de una regla no puede estar vacía.",
    "undeclared-symbol": "«{0}» no es variable ni terminal de la gramática.",
    "not-a-variable": "«{0}» no es una variable de la gramática.",
    "variable-and-terminal": "«{0}» no puede ser a la vez variable y terminal.",
    "not-context-free":
      "Hace falta una gramática independiente del contexto, y la parte izquierda de {0} → {1} no es una sola variable.",
    "too-many-rules": "La gramática supera el límite de {0} reglas.",
    "grammar-too-large": "Las reglas de la gramática superan el límite de {0} símbolos.",
    "word-too-long": "La palabra supera el límite de {0} símbolos.",
    "too-much-work": "Harían falta más de {0} pasos. Prueba con una palabra más corta o una gramática menor.",
    "out-of-memory": "No hay memoria suficiente. Prueba con una palabra más corta o una gramática menor.",
    "engine-not-fetched":
      "No se ha podido descargar esta parte de Derivo. Comprueba la conexión y recarga la página.",
    "engine-failed":
      "El motor se ha detenido de forma inesperada y se ha reiniciado. Tu texto sigue intacto.",
  },
});
