import { catalogue } from "../catalogue.ts";

export const automataRefusals = catalogue({
  en: {
    "automaton-too-many-states": "The automaton would have more than {0} states, which is the limit.",
    "automaton-too-many-moves": "The automaton would have more than {0} transitions, which is the limit.",
    "automaton-subsets-too-large":
      "The sets of the subset construction would hold more than {0} states in all, which is the limit.",
    "automaton-undeclared": "“{0}” is missing from the automaton's “{1}”.",
    "automaton-grammar-too-large":
      "The automaton's grammar would have more than {0} rules, which is the limit.",
    "automaton-too-many-symbols": "The automaton has more than {0} symbols, which is the limit.",
    "automaton-text-too-long": "The automaton's text has more than {0} bytes, which is the limit.",
    "automaton-name-too-long": "A name in the automaton has more than {0} bytes, which is the limit.",
    "needs-finite-automaton":
      "This needs a finite automaton, with lines such as δ(q0, a) = q1, but this one has a stack.",
    "needs-pushdown-automaton": "This needs a pushdown automaton, but this one has no stack.",
    "needs-greibach-form":
      "This needs Greibach normal form, but a rule of {0} is not a terminal followed by variables.",
    "automaton-blank":
      "Type a transition on each line: δ(q0, a) = q1 for a finite automaton, or δ(q0, a, Z) = (q0, AZ) for a pushdown automaton.",
    "jflap-not-automaton":
      "This JFLAP file is of type “{0}”. Only finite and pushdown automata can be read here.",
    "jflap-no-initial-state":
      "The automaton in this JFLAP file has no initial state. Mark one in JFLAP and save it again.",
    "jflap-repeated-state": "Two states in this JFLAP file have the id “{0}”.",
    "jflap-unknown-state": "A transition in this JFLAP file uses the id “{0}”, which no state has.",
    "automaton-unclosed": "Line {0}, column {1} of the automaton: “{2}” is never closed.",
    "automaton-expected-transition":
      "Line {0}, column {1} of the automaton: expected a transition, such as δ(q0, a) = q1 or δ(q0, a, Z) = (q0, AZ), or a line such as “final: q1”.",
    "automaton-expected-state":
      "Line {0}, column {1} of the automaton: expected the name of a state. Put it in quotes if it has spaces or brackets.",
    "automaton-expected-terminal":
      "Line {0}, column {1} of the automaton: a transition reads one symbol, or λ. Put it in quotes if it has spaces.",
    "automaton-expected-pair":
      "Line {0}, column {1} of the automaton: expected a state and what to push, such as (q0, AZ) or (q0, λ).",
    "automaton-expected-target":
      "Line {0}, column {1} of the automaton: nothing follows “{2}”. Say where the transition leads.",
    "automaton-stray-comma":
      "Line {0}, column {1} of the automaton: one comma too many. Write stack symbols side by side, as AZ, and a comma that is a symbol in quotes.",
    "automaton-mixed-kinds":
      "Line {0}, column {1} of the automaton: some transitions use the stack and others do not. Write λ where nothing is popped or pushed.",
    "automaton-expected-one": "Line {0}, column {1} of the automaton: “{2}” takes exactly one name, once.",
    "automaton-unknown-label":
      "Line {0}, column {1} of the automaton: “{2}” is not a label. Use start, final, stack, accept, states, input or Γ.",
    "automaton-unknown-acceptance":
      "Line {0}, column {1} of the automaton: “{2}” takes “final state” or “empty stack”.",
    "not-regular-rule":
      "This needs a regular grammar, but {0} is neither right-linear (A → wB, A → w) nor left-linear (A → Bw, A → w).",
    "not-regular-mixed":
      "This needs a regular grammar, but {0} is right-linear and {1} is left-linear. All the rules must be of one kind.",
    "regex-empty": "The regular expression is blank. Write λ for the empty word, or ∅ for no words.",
    "regex-too-long": "The regular expression has more than {0} bytes, which is the limit.",
    "regex-unclosed": "Column {0} of the expression: “{1}” is never closed.",
    "regex-unopened": "Column {0} of the expression: “{1}” closes nothing.",
    "regex-nothing-before":
      "Column {0} of the expression: something is missing before “{1}”. Write λ for the empty word, or '{1}' in quotes for the terminal.",
    "regex-nothing-after":
      "Column {0} of the expression: something is missing after “{1}”. Write λ for the empty word.",
    "regex-bad-exponent": "Column {0} of the expression: an exponent must be a number, * or +, as in a^3.",
    "regex-unknown-sign":
      "Column {0} of the expression: “{1}” is not an operator. Group with parentheses, or write '{1}' in quotes for the terminal.",
    "regex-unclear-plus":
      "Column {0} of the expression: this “{1}” would mean “one or more”, but an earlier one means union. Write ^+ for one or more, or | for union.",
  },
  es: {
    "automaton-too-many-states": "El autómata superaría el límite de {0} estados.",
    "automaton-too-many-moves": "El autómata superaría el límite de {0} transiciones.",
    "automaton-subsets-too-large":
      "Los conjuntos de la construcción de subconjuntos superarían el límite de {0} estados en total.",
    "automaton-undeclared": "«{0}» no figura en «{1}» del autómata.",
    "automaton-grammar-too-large": "La gramática del autómata superaría el límite de {0} reglas.",
    "automaton-too-many-symbols": "El autómata supera el límite de {0} símbolos.",
    "automaton-text-too-long": "El texto del autómata supera el límite de {0} bytes.",
    "automaton-name-too-long": "Un nombre del autómata supera el límite de {0} bytes.",
    "needs-finite-automaton":
      "Hace falta un autómata finito, con líneas como δ(q0, a) = q1, y este tiene pila.",
    "needs-pushdown-automaton": "Hace falta un autómata con pila, y este no tiene pila.",
    "needs-greibach-form":
      "Hace falta la forma normal de Greibach, y una regla de {0} no es un terminal seguido de variables.",
    "automaton-blank":
      "Escribe una transición en cada línea: δ(q0, a) = q1 para un autómata finito, o δ(q0, a, Z) = (q0, AZ) para un autómata con pila.",
    "jflap-not-automaton":
      "Este archivo de JFLAP es de tipo «{0}». Aquí solo se leen autómatas finitos y con pila.",
    "jflap-no-initial-state":
      "El autómata de este archivo de JFLAP no tiene estado inicial. Marca uno en JFLAP y vuelve a guardarlo.",
    "jflap-repeated-state": "Dos estados de este archivo de JFLAP tienen el identificador «{0}».",
    "jflap-unknown-state":
      "Una transición de este archivo de JFLAP usa el identificador «{0}», que no es de ningún estado.",
    "automaton-unclosed": "Línea {0}, columna {1} del autómata: «{2}» no se cierra.",
    "automaton-expected-transition":
      "Línea {0}, columna {1} del autómata: se esperaba una transición, como δ(q0, a) = q1 o δ(q0, a, Z) = (q0, AZ), o una línea como «finales: q1».",
    "automaton-expected-state":
      "Línea {0}, columna {1} del autómata: se esperaba el nombre de un estado. Ponlo entre comillas si tiene espacios o paréntesis.",
    "automaton-expected-terminal":
      "Línea {0}, columna {1} del autómata: una transición lee un solo símbolo, o λ. Ponlo entre comillas si tiene espacios.",
    "automaton-expected-pair":
      "Línea {0}, columna {1} del autómata: se esperaba un estado y lo que se apila, como (q0, AZ) o (q0, λ).",
    "automaton-expected-target":
      "Línea {0}, columna {1} del autómata: no hay nada tras «{2}». Indica adónde lleva la transición.",
    "automaton-stray-comma":
      "Línea {0}, columna {1} del autómata: sobra una coma. Escribe seguidos los símbolos de pila, como AZ, y entre comillas la coma que sea un símbolo.",
    "automaton-mixed-kinds":
      "Línea {0}, columna {1} del autómata: unas transiciones usan la pila y otras no. Escribe λ donde no se desapile o no se apile nada.",
    "automaton-expected-one":
      "Línea {0}, columna {1} del autómata: «{2}» admite un solo nombre, y una sola vez.",
    "automaton-unknown-label":
      "Línea {0}, columna {1} del autómata: «{2}» no es una etiqueta. Usa inicial, finales, pila, acepta, estados, entrada o Γ.",
    "automaton-unknown-acceptance":
      "Línea {0}, columna {1} del autómata: «{2}» admite «estado final» o «pila vacía».",
    "not-regular-rule":
      "Hace falta una gramática regular, y {0} no es lineal por la derecha (A → wB, A → w) ni por la izquierda (A → Bw, A → w).",
    "not-regular-mixed":
      "Hace falta una gramática regular, y {0} es lineal por la derecha mientras que {1} lo es por la izquierda. Todas las reglas deben ser del mismo tipo.",
    "regex-empty":
      "La expresión regular está en blanco. Escribe λ para la palabra vacía o ∅ para el lenguaje vacío.",
    "regex-too-long": "La expresión regular supera el límite de {0} bytes.",
    "regex-unclosed": "Columna {0} de la expresión: «{1}» no se cierra.",
    "regex-unopened": "Columna {0} de la expresión: «{1}» no cierra nada.",
    "regex-nothing-before":
      "Columna {0} de la expresión: falta algo antes de «{1}». Escribe λ para la palabra vacía, o '{1}' entre comillas para el terminal.",
    "regex-nothing-after":
      "Columna {0} de la expresión: falta algo después de «{1}». Escribe λ para la palabra vacía.",
    "regex-bad-exponent": "Columna {0} de la expresión: el exponente debe ser un número, * o +, como en a^3.",
    "regex-unknown-sign":
      "Columna {0} de la expresión: «{1}» no es un operador. Agrupa con paréntesis, o escribe '{1}' entre comillas para el terminal.",
    "regex-unclear-plus":
      "Columna {0} de la expresión: este «{1}» significaría «una o más veces», pero otro anterior significa unión. Escribe ^+ para una o más veces, o | para la unión.",
  },
});
