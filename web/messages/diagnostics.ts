// What the reader says about a text, by code. The holes are the diagnostic's details.
import { catalogue } from "./catalogue.ts";

export const diagnosticMessages = catalogue<Record<string, string>>({
  en: {
    limit:
      "The grammar is too large. The limits are {0} MB of text, {1} rules, {2} symbols in all and {3} levels of nesting.",
    unprintable: "There is a damaged or unprintable character here. Delete it and type it again.",
    "no-rules": "There are no rules yet. Write one, such as S → aSb | λ.",
    "unclosed-quote": "The quote {0} is never closed. Close it on this line.",
    "unclosed-comment": "This comment is never closed. End it with */.",
    "unknown-command":
      "The LaTeX command {0} is not known here. Type the symbol itself, or put it in quotes.",
    "missing-arrow": "This line has no arrow. A rule looks like S -> aSb, and a comment starts with //.",
    "missing-left-side": "A variable is missing before {0}. A rule looks like S -> aSb | λ.",
    "bad-left-side": "{0} cannot stand before the arrow. If it is a terminal, put it in quotes.",
    "left-without-variable": "This left side has no variable. If it is one name, put it between < and >.",
    "second-arrow":
      'This rule already has an arrow. Start the next rule on a new line, or write "{0}" for a terminal.',
    "both-roles": "{0} is used both as a variable and as a terminal. Rename one of them.",
    "bad-set":
      "The symbols of {0} cannot be made out. List them between braces, as in {a, b}, and write out any that dots stand for.",
    "bad-tuple":
      "{0} should have four parts between brackets, with commas: the variables, the terminals, the rules and the start, in any order.",
    "two-starts": "The start variable is given as both {0} and {1}. Keep one.",
    "variable-without-rules": "{0} is read as a variable, but it has no rules.",
    "undeclared-variable": "{0} is read as a variable, but it is not among the declared variables.",
    "undeclared-terminal": "{0} is read as a terminal, but it is not among the declared terminals.",
    "mixed-arrows":
      "{0} is read as an arrow, though other rules use another. If this line is not a rule, start it with //.",
    "line-continues-rule":
      "This line has no arrow, so it is joined to the end of the one above. For a new alternative, start it with |.",
    "name-or-symbols": "{0} is read as one symbol, not as {1}.",
    "angles-as-name": "<{0}> is read as the variable {0}. If the brackets are terminals, write < {0} >.",
    "read-as-empty": "{0} is read as the empty word.",
    "read-as-terminal": "{0} is read as a terminal, not as the empty word.",
    "drawn-empty": "{0} is read as terminals. If it stands for the empty word, write λ or ε.",
    "empty-among-symbols": "{0} is the empty word, so it adds nothing beside other symbols.",
    "dots-as-terminal":
      "These dots are read as a terminal. A range runs between two digits or two letters, as in 0 | ... | 9.",
    "sign-not-ebnf": "{0} is read as a terminal, not as EBNF.",
    "read-as-word": "{0} is read as one terminal, not as {1}.",
    "read-as-letters": "{0} is read as separate symbols: {1}.",
    "left-as-name": "{0} is read as one variable.",
    "left-as-symbols": "The left side {0} is read as several symbols: {1}.",
    "blank-as-empty": "Nothing follows, so this alternative is read as the empty word.",
    "sign-ends-rule": "“{0}” is read as the end of the rule.",
    "rule-starts-here": "A new rule is taken to start here, since another arrow follows.",
    "repeated-rule": "This rule is repeated, and counts once.",
    "start-guessed": "{0} is taken as the start variable.",
    "sign-not-end": "“{0}” is read as a terminal, not as the end of the rule.",
    "sign-as-comment": "What follows {1} is read as a comment.",
    "sign-as-markup": "{0} is read as markup, and left out.",
    "sign-as-or": "“{0}” is read as “or”.",
    "sign-not-or": "{0} is read as a terminal, not as “or”.",
    "comma-as-terminal": "“{0}” is read as a terminal.",
    "comma-parts-symbols": "“{0}” is read as a mere gap between symbols.",
    "arrow-as-terminal":
      "This {0} is read as a terminal. If a new rule starts here, give it a line of its own.",
    "bar-opens-list":
      "Nothing stands before this bar, which is read as opening the list. For the empty word, write λ or ε.",
    "line-is-alternative": "This line is read as an alternative of the rule above.",
    "line-ignored": "This is read as a title or remark, and left out.",
    "remark-ignored": "This is read as a remark on the rule, and left out.",
    "mark-in-name": "{0} is read as part of the name {1}.",
    "sign-not-power": "{0} is read as a terminal, not as a power. Write repeated symbols out.",
    "numbers-ignored": "The numbers after the rules are read as their labels.",
    "brace-ignored": "This brace is never closed, and is left out.",
    "several-grammars":
      "A second grammar starts here, and all the rules are read as one grammar. Keep the one you want.",
    "words-as-name": "“{0}” is read as one variable. For several, put each between < and >.",
    "read-as-range": "This is read as the range from {1} to {2}, not as a terminal {0}.",
    "read-as-ebnf": "{0} is read as EBNF, so groups, options and repetitions become rules of their own.",
    "sign-unquoted": "{0} is not a sign of EBNF that Derivo knows, so it is read as a terminal.",
    "read-as-tool": "The text is read as {1}, where {0} is one terminal.",
    "not-in-notation": "{0} cannot stand here in this notation. If it is a terminal, put it in quotes.",
    "unclosed-action": "This block of code is never closed.",
    "bad-link": "This link does not carry a grammar that can be read. Copy it again, whole.",
    "variable-renamed": "{0} is both a variable and a terminal, so the variable is called {1}.",
    "stays-variable": "{0} has rules, so it stays a variable.",
    "start-from-words": "This line is read as naming {0} the start variable.",
    "start-not-s": "{0} is taken as the start variable, since its rule is first, so {1} is never reached.",
    "start-not-in-rules":
      "{0} is given as the start variable, but no rule mentions it. The first rule's variable is used.",
    "encoding-guessed":
      "The file is not Unicode, so it is read as Windows-1252. Check its accents and signs.",
    "jflap-sign": "{0} is read as JFLAP reads it: as a terminal.",
    "jflap-space": "This space is read as JFLAP reads it: as a terminal.",
    "jflap-automaton":
      "This is a JFLAP automaton, not a grammar. Open it with Open, or paste it into the view that turns an automaton into a grammar.",
    "jflap-turing":
      "This is a JFLAP Turing machine. Derivo opens grammars, finite automata and pushdown automata.",
    "jflap-other":
      "This is a JFLAP file of type “{0}”. Derivo opens grammars, finite automata and pushdown automata.",
  },
  es: {
    limit:
      "La gramática es demasiado grande. Los límites son {0} MB de texto, {1} reglas, {2} símbolos en total y {3} niveles de anidamiento.",
    unprintable: "Aquí hay un carácter dañado o no imprimible. Bórralo y vuelve a escribirlo.",
    "no-rules": "Aún no hay reglas. Escribe una, como S → aSb | λ.",
    "unclosed-quote": "La comilla {0} no se cierra. Ciérrala en esta línea.",
    "unclosed-comment": "Este comentario no se cierra. Termínalo con */.",
    "unknown-command":
      "La orden de LaTeX {0} no se reconoce. Escribe el propio símbolo, o ponlo entre comillas.",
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
      "No se distinguen los símbolos de {0}. Enuméralos entre llaves, como en {a, b}, y escribe los que sustituyan los puntos.",
    "bad-tuple":
      "{0} debe tener cuatro partes entre paréntesis y con comas: variables, terminales, reglas y axioma, en cualquier orden.",
    "two-starts": "Se dan dos axiomas, {0} y {1}. Deja solo uno.",
    "variable-without-rules": "{0} se lee como variable, pero no tiene reglas.",
    "undeclared-variable": "{0} se lee como variable, pero no está entre las variables declaradas.",
    "undeclared-terminal": "{0} se lee como terminal, pero no está entre los terminales declarados.",
    "mixed-arrows":
      "{0} se lee como flecha, aunque otras reglas usan otra. Si esta línea no es una regla, empiézala por //.",
    "line-continues-rule":
      "Esta línea no tiene flecha, así que se une al final de la anterior. Si es otra alternativa, empiézala por |.",
    "name-or-symbols": "{0} se lee como un solo símbolo, no como {1}.",
    "angles-as-name": "<{0}> se lee como la variable {0}. Si los ángulos son terminales, escribe < {0} >.",
    "read-as-empty": "{0} se lee como la palabra vacía.",
    "read-as-terminal": "{0} se lee como terminal, no como la palabra vacía.",
    "drawn-empty": "{0} se lee como terminales. Si representa la palabra vacía, escribe λ o ε.",
    "empty-among-symbols": "{0} es la palabra vacía, así que no añade nada junto a otros símbolos.",
    "dots-as-terminal":
      "Estos puntos se leen como un terminal. Un intervalo va entre dos dígitos o dos letras, como en 0 | ... | 9.",
    "sign-not-ebnf": "{0} se lee como terminal, no como EBNF.",
    "read-as-word": "{0} se lee como un solo terminal, no como {1}.",
    "read-as-letters": "{0} se lee como símbolos separados: {1}.",
    "left-as-name": "{0} se lee como una sola variable.",
    "left-as-symbols": "La parte izquierda {0} se lee como varios símbolos: {1}.",
    "blank-as-empty": "No sigue nada, así que esta alternativa se lee como la palabra vacía.",
    "sign-ends-rule": "«{0}» se lee como el final de la regla.",
    "rule-starts-here": "Se entiende que aquí empieza otra regla, porque sigue otra flecha.",
    "repeated-rule": "Esta regla está repetida y cuenta una sola vez.",
    "start-guessed": "Se toma {0} como axioma.",
    "sign-not-end": "«{0}» se lee como terminal, no como el final de la regla.",
    "sign-as-comment": "Lo que sigue a {1} se lee como comentario.",
    "sign-as-markup": "{0} se lee como marca de formato y se omite.",
    "sign-as-or": "«{0}» se lee como «o».",
    "sign-not-or": "{0} se lee como terminal, no como «o».",
    "comma-as-terminal": "«{0}» se lee como terminal.",
    "comma-parts-symbols": "«{0}» se lee como simple separación entre símbolos.",
    "arrow-as-terminal":
      "Este {0} se lee como terminal. Si aquí empieza otra regla, ponla en su propia línea.",
    "bar-opens-list":
      "No hay nada antes de esta barra, así que solo abre la lista. Para la palabra vacía, escribe λ o ε.",
    "line-is-alternative": "Esta línea se lee como una alternativa de la regla anterior.",
    "line-ignored": "Esto se lee como título o comentario y se omite.",
    "remark-ignored": "Esto se lee como un comentario a la regla y se omite.",
    "mark-in-name": "{0} se lee como parte del nombre {1}.",
    "sign-not-power": "{0} se lee como terminal, no como potencia. Escribe todos los símbolos repetidos.",
    "numbers-ignored": "Los números que siguen a las reglas se leen como sus etiquetas.",
    "brace-ignored": "Esta llave no se cierra y se omite.",
    "several-grammars":
      "Aquí empieza otra gramática, y todas las reglas se leen como una sola. Deja la que quieras.",
    "words-as-name": "«{0}» se lee como una sola variable. Si son varias, pon cada una entre < y >.",
    "read-as-range": "Esto se lee como el intervalo de {1} a {2}, no como un terminal {0}.",
    "read-as-ebnf":
      "{0} se lee como EBNF, así que los grupos, las opciones y las repeticiones pasan a ser reglas propias.",
    "sign-unquoted": "{0} no es un signo de EBNF que Derivo conozca, así que se lee como terminal.",
    "read-as-tool": "El texto se lee como {1}, donde {0} es un solo terminal.",
    "not-in-notation": "{0} no puede ir aquí en esta notación. Si es un terminal, ponlo entre comillas.",
    "unclosed-action": "Este bloque de código no se cierra.",
    "bad-link": "Este enlace no contiene una gramática legible. Vuelve a copiarlo entero.",
    "variable-renamed": "{0} es a la vez variable y terminal, así que la variable pasa a llamarse {1}.",
    "stays-variable": "{0} tiene reglas, así que sigue siendo variable.",
    "start-from-words": "Se entiende que esta línea da {0} como axioma.",
    "start-not-s": "Se toma {0} como axioma, porque su regla es la primera, así que nunca se llega a {1}.",
    "start-not-in-rules":
      "Se da {0} como axioma, pero no aparece en ninguna regla. Se usa la variable de la primera.",
    "encoding-guessed":
      "El archivo no es Unicode, así que se lee como Windows-1252. Revisa las tildes y los signos.",
    "jflap-sign": "{0} se lee como lo hace JFLAP: como terminal.",
    "jflap-space": "Este espacio se lee como lo hace JFLAP: como terminal.",
    "jflap-automaton":
      "Es un autómata de JFLAP, no una gramática. Ábrelo con Abrir, o pégalo en la vista que convierte un autómata en gramática.",
    "jflap-turing":
      "Es una máquina de Turing de JFLAP. Derivo abre gramáticas, autómatas finitos y autómatas con pila.",
    "jflap-other":
      "Es un archivo de JFLAP de tipo «{0}». Derivo abre gramáticas, autómatas finitos y autómatas con pila.",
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
