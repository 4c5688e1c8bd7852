import { catalogue } from "./catalogue.ts";

export const closureMessages = catalogue({
  en: {
    operation: "Operation",
    operationOn: "Operation on L, the grammar's language",
    operations: {
      union: "Union",
      concatenation: "Concatenation",
      star: "Star",
      plus: "Plus",
      power: "Power",
      reverse: "Reversal",
      morphism: "Morphism",
      "inverse-morphism": "Inverse morphism",
      substitution: "Substitution",
      "intersect-regular": "Intersection with a regular language",
      "minus-regular": "Minus a regular language",
      intersection: "Intersection",
      complement: "Complement",
      difference: "Difference",
    },
    boxes: {
      operand: "Second grammar, for L₂",
      operandRegex: "Regular expression for R",
      operandLinear: "Right- or left-linear grammar for R",
      operandAutomaton: "Finite automaton for R",
      morphism: "The morphism h, a terminal on each line",
      inverse: "The morphism h, from new symbols to the grammar's terminals",
      exponent: "Exponent",
    },
    replaced: "Put L₂ in place of",
    kind: "The regular language is given as",
    kinds: { regex: "Expression", grammar: "Grammar", automaton: "Automaton" },
    automaton: "The automaton whose states number the new variables",
    methods: {
      "intersect-regular":
        "Run the automaton of R along the grammar's derivations, and keep those that it accepts.",
      "minus-regular":
        "This is the intersection with the complement of R, whose automaton runs along the grammar's derivations.",
      "inverse-morphism":
        "An automaton has a loop that reads the image of each new symbol. It runs along the grammar's derivations, and writes that symbol where its loop closes.",
    },
    table: "Which classes are closed under what",
    regular: "Regular",
    contextFree: "Context-free",
    yes: "yes",
    no: "no",
    noGrammar:
      "Context-free languages are not closed under this operation, so no grammar is promised: there may be none. The words can still be listed.",
    load: "Load the counterexample",
    counterexamples: {
      intersection:
        "aⁱbⁱcʲ and aⁱbʲcʲ are context-free, but their intersection is aⁿbⁿcⁿ, which the pumping lemma rules out. It has no context-free grammar.",
      complement:
        "This grammar gives the empty word and every word whose letters are out of order or unequal in number. Its complement is aⁿbⁿcⁿ, which has no context-free grammar.",
      difference:
        "aⁱbⁱcʲ is context-free, and so is aⁱbʲcᵏ with j ≠ k. Their difference is aⁿbⁿcⁿ, which has no context-free grammar.",
    },
    upTo: "Length",
    wordsOf: "The words of {formula} up to length {length}:",
    stopsShort: "The list stops within length {length}: there are too many words to go on.",
  },
  es: {
    operation: "Operación",
    operationOn: "Operación sobre L, el lenguaje de la gramática",
    operations: {
      union: "Unión",
      concatenation: "Concatenación",
      star: "Clausura de Kleene",
      plus: "Clausura positiva",
      power: "Potencia",
      reverse: "Reflexión",
      morphism: "Morfismo",
      "inverse-morphism": "Morfismo inverso",
      substitution: "Sustitución",
      "intersect-regular": "Intersección con un lenguaje regular",
      "minus-regular": "Diferencia con un lenguaje regular",
      intersection: "Intersección",
      complement: "Complementario",
      difference: "Diferencia",
    },
    boxes: {
      operand: "Segunda gramática, para L₂",
      operandRegex: "Expresión regular para R",
      operandLinear: "Gramática lineal por la derecha o por la izquierda para R",
      operandAutomaton: "Autómata finito para R",
      morphism: "El morfismo h, con un terminal en cada línea",
      inverse: "El morfismo h, de símbolos nuevos a terminales de la gramática",
      exponent: "Exponente",
    },
    replaced: "Poner L₂ en lugar de",
    kind: "El lenguaje regular se da como",
    kinds: { regex: "Expresión", grammar: "Gramática", automaton: "Autómata" },
    automaton: "El autómata cuyos estados numeran las nuevas variables",
    methods: {
      "intersect-regular":
        "El autómata de R recorre las derivaciones de la gramática, y se conservan las que acepta.",
      "minus-regular":
        "Es la intersección con el complementario de R, cuyo autómata recorre las derivaciones de la gramática.",
      "inverse-morphism":
        "Un autómata tiene un ciclo que lee la imagen de cada símbolo nuevo. Recorre las derivaciones de la gramática y escribe ese símbolo al cerrar su ciclo.",
    },
    table: "Qué clases son cerradas para cada operación",
    regular: "Regulares",
    contextFree: "Indep. del contexto",
    yes: "sí",
    no: "no",
    noGrammar:
      "Los lenguajes independientes del contexto no son cerrados para esta operación, así que no se garantiza una gramática: puede no haberla. Aun así se pueden enumerar las palabras.",
    load: "Cargar el contraejemplo",
    counterexamples: {
      intersection:
        "aⁱbⁱcʲ y aⁱbʲcʲ son independientes del contexto, pero su intersección es aⁿbⁿcⁿ, que no cumple el lema de bombeo. No tiene gramática independiente del contexto.",
      complement:
        "Esta gramática genera la palabra vacía y todas las que tienen las letras desordenadas o en distinto número. Su complementario es aⁿbⁿcⁿ, que no tiene gramática independiente del contexto.",
      difference:
        "aⁱbⁱcʲ es independiente del contexto, y también aⁱbʲcᵏ con j ≠ k. Su diferencia es aⁿbⁿcⁿ, que no tiene gramática independiente del contexto.",
    },
    upTo: "Longitud",
    wordsOf: "Las palabras de {formula} hasta la longitud {length}:",
    stopsShort: "La lista se detiene en la longitud {length}: hay demasiadas palabras para seguir.",
  },
});
