import { catalogue } from "../catalogue.ts";

export const automataRefusals = catalogue({
  en: {
    "automaton-too-many-states": "The automaton would have more than {0} states, which is the limit.",
    "automaton-too-many-moves": "The automaton would have more than {0} transitions, which is the limit.",
    "automaton-subsets-too-large":
      "The sets of the subset construction would hold more than {0} states in all, which is the limit.",
    "automaton-undeclared-state": "“{0}” is not a state of the automaton.",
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
    "automaton-undeclared-state": "«{0}» no es un estado del autómata.",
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
