// What the reader says about a text, by code. The holes are the diagnostic's details.
import { catalogue } from "./catalogue.ts";

export const diagnosticMessages = catalogue<Record<string, string>>({
  en: {
    limit: "The grammar is too large. The limits are {0} MB of text, {1} rules and {2} symbols in all.",
    unprintable: "There is a damaged or unprintable character here. Delete it and type it again.",
    "no-rules": "There are no rules yet. Write one, such as S → aSb | λ.",
    "unclosed-quote": "The quote {0} is never closed. Close it on this line.",
    "unclosed-comment": "This comment is never closed. End it with */.",
    "unknown-command": "{0} looks like LaTeX, which cannot be read. Type the symbol itself, such as -> or |.",
    "missing-arrow": "This line has no arrow. A rule looks like S -> aSb, and a comment starts with //.",
    "missing-left-side": "A variable is missing before {0}. A rule looks like S -> aSb | λ.",
    "bad-left-side": "{0} cannot stand before the arrow. If it is a terminal, put it in quotes.",
    "left-without-variable": "This left side has no variable. If it is one name, put it between < and >.",
    "second-arrow":
      'This rule already has an arrow. Start the next rule on a new line, or write "{0}" for a terminal.',
    "both-roles": "{0} is used both as a variable and as a terminal. Rename one of them.",
    "bad-set":
      "List the symbols of {0} one by one, between braces and with commas. Put | and λ in quotes if they are symbols.",
    "bad-tuple":
      "Write this line as G = (V, Σ, P, S), with your start variable as S, and give the sets and rules on their own lines.",
    "two-starts": "The start variable is given as both {0} and {1}. Keep one.",
    "variable-without-rules":
      '{0} is read as a variable, but it has no rules. Give it one, or write "{0}" for a terminal.',
    "undeclared-variable": "{0} is read as a variable, but it is not among the declared variables.",
    "undeclared-terminal": "{0} is read as a terminal, but it is not among the declared terminals.",
    "mixed-arrows":
      "{0} is read as an arrow, though other rules use another. If this line is not a rule, start it with //.",
    "line-continues-rule":
      "This line has no arrow, so it is joined to the end of the one above. For a new alternative, start it with |.",
    "name-or-symbols": "{0} is read as one symbol. If you mean several, write {1}.",
    "angles-as-name": "<{0}> is read as the variable {0}. If the brackets are terminals, write < {0} >.",
    "read-as-empty": '{0} is read as the empty word. For a terminal, write "{0}".',
    "read-as-terminal": "{0} is read as a terminal. For the empty word, write λ or ε.",
    "empty-among-symbols":
      "{0} is the empty word, so it adds nothing beside other symbols. If it is a terminal, put it in quotes.",
    "slash-as-terminal": "{0} is read as a terminal. To separate alternatives, use |.",
    "dots-as-terminal": "These dots are read as terminals, not as a range. Write out every alternative.",
    "sign-not-ebnf":
      "{0} is read as a terminal, not as EBNF. Write groups and optional or repeated parts with rules of their own.",
    "read-as-word": "{0} is read as one terminal. If you mean several symbols, write {1}.",
    "read-as-letters": '{0} is read as separate symbols: {1}. For one terminal, write "{0}".',
    "left-as-name": "{0} is read as one variable. If it is several symbols, put spaces between them.",
    "left-as-symbols": "This left side is read as several symbols: {1}. For one variable, write <{0}>.",
    "blank-as-empty": "Nothing follows, so this alternative is read as the empty word.",
    "sign-ends-rule": '“{0}” is read as the end of the rule. For a terminal, write "{0}".',
    "rule-starts-here": "A new rule is taken to start here, since another arrow follows.",
    "hash-as-comment": 'From # on, this line is read as a comment. For a terminal, write "#".',
    "repeated-rule": "This rule is repeated, and counts once.",
    "start-guessed": "{0} is taken as the start variable. To choose another, add a line such as “start: S”.",
  },
  es: {
    limit:
      "La gramática es demasiado grande. Los límites son {0} MB de texto, {1} reglas y {2} símbolos en total.",
    unprintable: "Aquí hay un carácter dañado o no imprimible. Bórralo y vuelve a escribirlo.",
    "no-rules": "Aún no hay reglas. Escribe una, como S → aSb | λ.",
    "unclosed-quote": "La comilla {0} no se cierra. Ciérrala en esta línea.",
    "unclosed-comment": "Este comentario no se cierra. Termínalo con */.",
    "unknown-command": "{0} parece LaTeX, que no se puede leer. Escribe el propio símbolo, como -> o |.",
    "missing-arrow":
      "A esta línea le falta la flecha. Una regla se escribe S -> aSb, y un comentario empieza por //.",
    "missing-left-side": "Falta una variable antes de {0}. Una regla se escribe S -> aSb | λ.",
    "bad-left-side": "{0} no puede ir antes de la flecha. Si es un terminal, ponlo entre comillas.",
    "left-without-variable":
      "Esta parte izquierda no tiene ninguna variable. Si es un solo nombre, ponlo entre < y >.",
    "second-arrow":
      'Esta regla ya tiene flecha. Empieza la siguiente en otra línea, o escribe "{0}" si es un terminal.',
    "both-roles": "{0} se usa como variable y como terminal. Cambia el nombre de uno de los dos.",
    "bad-set":
      "Enumera los símbolos de {0} uno a uno, entre llaves y con comas. Pon | y λ entre comillas si son símbolos.",
    "bad-tuple":
      "Escribe esta línea como G = (V, Σ, P, S), con tu axioma en lugar de S, y pon los conjuntos y las reglas en líneas aparte.",
    "two-starts": "Se dan dos axiomas, {0} y {1}. Deja solo uno.",
    "variable-without-rules":
      '{0} se lee como variable, pero no tiene reglas. Añádele alguna, o escribe "{0}" si es un terminal.',
    "undeclared-variable": "{0} se lee como variable, pero no está entre las variables declaradas.",
    "undeclared-terminal": "{0} se lee como terminal, pero no está entre los terminales declarados.",
    "mixed-arrows":
      "{0} se lee como flecha, aunque otras reglas usan otra. Si esta línea no es una regla, empiézala por //.",
    "line-continues-rule":
      "Esta línea no tiene flecha, así que se une al final de la anterior. Si es otra alternativa, empiézala por |.",
    "name-or-symbols": "{0} se lee como un solo símbolo. Si son varios, escribe {1}.",
    "angles-as-name": "<{0}> se lee como la variable {0}. Si los ángulos son terminales, escribe < {0} >.",
    "read-as-empty": '{0} se lee como la palabra vacía. Si es un terminal, escribe "{0}".',
    "read-as-terminal": "{0} se lee como terminal. Para la palabra vacía, escribe λ o ε.",
    "empty-among-symbols":
      "{0} es la palabra vacía, así que no añade nada junto a otros símbolos. Si es un terminal, ponlo entre comillas.",
    "slash-as-terminal": "{0} se lee como terminal. Para separar alternativas, usa |.",
    "dots-as-terminal":
      "Estos puntos se leen como terminales, no como un intervalo. Escribe todas las alternativas.",
    "sign-not-ebnf":
      "{0} se lee como terminal, no como EBNF. Escribe los grupos y las partes opcionales o repetidas con sus propias reglas.",
    "read-as-word": "{0} se lee como un solo terminal. Si son varios símbolos, escribe {1}.",
    "read-as-letters": '{0} se lee como símbolos separados: {1}. Si es un solo terminal, escribe "{0}".',
    "left-as-name": "{0} se lee como una sola variable. Si son varios símbolos, sepáralos con espacios.",
    "left-as-symbols":
      "Esta parte izquierda se lee como varios símbolos: {1}. Si es una sola variable, escribe <{0}>.",
    "blank-as-empty": "No sigue nada, así que esta alternativa se lee como la palabra vacía.",
    "sign-ends-rule": '«{0}» se lee como el final de la regla. Si es un terminal, escribe "{0}".',
    "rule-starts-here": "Se entiende que aquí empieza otra regla, porque sigue otra flecha.",
    "hash-as-comment": 'Desde #, esta línea se lee como comentario. Si es un terminal, escribe "#".',
    "repeated-rule": "Esta regla está repetida y cuenta una sola vez.",
    "start-guessed": "Se toma {0} como axioma. Para elegir otro, añade una línea como «axioma: S».",
  },
});

/** What writing a grammar in another tool's format had to change. */
export const writingMessages = catalogue({
  en: {
    renamed: "Names that this format cannot hold were changed:",
    "unused-symbols-left-out": "Symbols that no rule uses were left out, since this format cannot list them.",
    "start-rules-moved-first":
      "The start variable's rules were moved to the top, which is how this format marks it.",
  },
  es: {
    renamed: "Se han cambiado los nombres que este formato no admite:",
    "unused-symbols-left-out":
      "Se han omitido los símbolos que ninguna regla usa, porque este formato no puede declararlos.",
    "start-rules-moved-first":
      "Las reglas del axioma se han puesto al principio, que es como lo señala este formato.",
  },
});
