import { catalogue } from "../catalogue.ts";

export const transformRefusals = catalogue({
  en: {
    "result-too-many-rules":
      "Transforming this grammar would take more than {0} rules, which is the limit. Try a part of the grammar, or another order of the variables if the method has one.",
    "result-too-large":
      "Transforming this grammar would take more than {0} symbols, which is the limit. Try a part of the grammar, or shorter rules.",
    "working-too-long":
      "The steps of this transformation would hold more than {0} symbols, which is the limit. Try a part of the grammar, or another order of the variables if the method has one.",
    "greibach-too-large":
      "Greibach form would pass the limit of {0} rules or {1} symbols, even by the left-corner construction. Try the other method, or a part of the grammar. Chomsky form is much smaller.",
    "rule-not-linear":
      "This needs a right-linear or left-linear grammar, but {0} is neither: a right side may have one variable, at one end.",
    "mixed-linear":
      "This needs all the variables on the same side, but {0} is left-linear and {1} is right-linear.",
    "no-such-rule": "The grammar has no rule at index {0}.",
    "no-variable-there": "That rule has no variable to substitute at index {0} of its right side.",
  },
  es: {
    "result-too-many-rules":
      "Al transformar esta gramática se superaría el límite de {0} reglas. Prueba con una parte de la gramática o, si el método lo admite, con otro orden de las variables.",
    "result-too-large":
      "Al transformar esta gramática se superaría el límite de {0} símbolos. Prueba con una parte de la gramática o con reglas más cortas.",
    "working-too-long":
      "Los pasos de esta transformación superarían el límite de {0} símbolos. Prueba con una parte de la gramática o, si el método lo admite, con otro orden de las variables.",
    "greibach-too-large":
      "La forma normal de Greibach superaría el límite de {0} reglas o {1} símbolos, incluso con la construcción por esquinas izquierdas. Prueba con el otro método o con una parte de la gramática. La forma de Chomsky es mucho menor.",
    "rule-not-linear":
      "Hace falta una gramática lineal por la derecha o por la izquierda, y {0} no es de ninguna de las dos clases: una parte derecha solo puede tener una variable, y en un extremo.",
    "mixed-linear":
      "Todas las variables deben ir al mismo lado, pero {0} es lineal por la izquierda y {1} lo es por la derecha.",
    "no-such-rule": "La gramática no tiene ninguna regla con índice {0}.",
    "no-variable-there":
      "Esa regla no tiene ninguna variable que sustituir en el índice {0} de su parte derecha.",
  },
});
