import { catalogue } from "./catalogue.ts";

export const compareMessages = catalogue({
  en: {
    intro: "{first} is the language of your grammar. Give {second} as:",
    introAlone: "{first} is the language of your grammar.",
    kind: "The second language",
    kinds: { grammar: "Grammar", regex: "Regular expression", set: "Set" },
    labels: { grammar: "Second grammar", regex: "Regular expression", set: "Language in set-builder form" },
    hints: {
      grammar: "Type the grammar to compare with.",
      regex: "Write + or | for union and * for repetition, as in (a+b)*abb.",
      set: "Write it as an exercise would: a^i b^j, i <= j, or w w^R, w in {a,b}*.",
    },
    copy: "Start from a copy of your grammar",
    swap: "Swap the two grammars",
    blank: "Type the second language to compare it.",
    mend: "Mend the second grammar to compare it.",
    question: "Question",
    questions: {
      equal: "Are they equal?",
      subset: "Is L₁ within L₂?",
      superset: "Is L₂ within L₁?",
      disjoint: "Are they disjoint?",
      universal: "Has L₁ every word?",
    },
    answers: {
      equal: {
        yes: "The languages are equal.",
        no: "The languages are different.",
        unknown: "They agree on all words up to length {length}.",
      },
      subset: {
        yes: "Every word of {first} is in {second}.",
        no: "{first} is not within {second}.",
        unknown: "Every word of {first} up to length {length} is in {second}.",
      },
      superset: {
        yes: "Every word of {second} is in {first}.",
        no: "{second} is not within {first}.",
        unknown: "Every word of {second} up to length {length} is in {first}.",
      },
      disjoint: {
        yes: "The languages have no word in common.",
        no: "The languages have a word in common.",
        unknown: "They share no word up to length {length}.",
      },
      universal: {
        yes: "{first} has every word over its terminals.",
        no: "{first} lacks some word over its terminals.",
        unknown: "{first} has every word up to length {length}.",
      },
    },
    notProved: "That is not a proof: a longer word could change the answer.",
    random: "None of the longer words tried at random ({count}) does.",
    onlyIn: "In {one} but not in {other}",
    inBoth: "In both",
    missing: "Not in {one}",
    shortest: "{word} is a shortest such word.",
    byChance:
      "{word} was found at random. There is none up to length {length}, but it may not be the shortest.",
    noWord: "There is no such word.",
    noneUpTo: "There is none up to length {length}.",
    proofs: {
      finite: "Proof by exhaustion: the words in question are finitely many, and all were checked.",
      "same-grammar":
        "Proof by the rules: the grammars are the same after cleaning them, renaming variables and substituting those that only abbreviate.",
      automaton:
        "Proof by automata: against a regular language the question is decidable, and the product with its automaton has no counterexample.",
      envelope:
        "Proof by automata: one language lies within a regular language that shares no word with the other.",
      "simple-grammars":
        "Proof by Greibach forms: both grammars are simple deterministic, and unfolding pairs of sentential forms a letter at a time leads only to pairs met before.",
      induction:
        "Proof by induction on the length of a word: unfolding and splitting sentential forms leads only to cases met before, for shorter words.",
    },
  },
  es: {
    intro: "{first} es el lenguaje de tu gramática. {second} se da como:",
    introAlone: "{first} es el lenguaje de tu gramática.",
    kind: "El segundo lenguaje",
    kinds: { grammar: "Gramática", regex: "Expresión regular", set: "Conjunto" },
    labels: {
      grammar: "Segunda gramática",
      regex: "Expresión regular",
      set: "Lenguaje definido por comprensión",
    },
    hints: {
      grammar: "Escribe la gramática con la que comparar.",
      regex: "Escribe + o | para la unión y * para la repetición, como en (a+b)*abb.",
      set: "Escríbelo como en un enunciado: a^i b^j, i <= j, o bien w w^R, w in {a,b}*.",
    },
    copy: "Partir de una copia de tu gramática",
    swap: "Intercambiar las dos gramáticas",
    blank: "Escribe el segundo lenguaje para compararlo.",
    mend: "Corrige la segunda gramática para compararla.",
    question: "Pregunta",
    questions: {
      equal: "¿Son iguales?",
      subset: "¿Está L₁ contenido en L₂?",
      superset: "¿Está L₂ contenido en L₁?",
      disjoint: "¿Son disjuntos?",
      universal: "¿Tiene L₁ todas las palabras?",
    },
    answers: {
      equal: {
        yes: "Los lenguajes son iguales.",
        no: "Los lenguajes son distintos.",
        unknown: "Coinciden en todas las palabras hasta la longitud {length}.",
      },
      subset: {
        yes: "Toda palabra de {first} está en {second}.",
        no: "{first} no está contenido en {second}.",
        unknown: "Toda palabra de {first} hasta la longitud {length} está en {second}.",
      },
      superset: {
        yes: "Toda palabra de {second} está en {first}.",
        no: "{second} no está contenido en {first}.",
        unknown: "Toda palabra de {second} hasta la longitud {length} está en {first}.",
      },
      disjoint: {
        yes: "Los lenguajes no tienen palabras en común.",
        no: "Los lenguajes tienen alguna palabra en común.",
        unknown: "No comparten ninguna palabra hasta la longitud {length}.",
      },
      universal: {
        yes: "{first} tiene todas las palabras sobre sus terminales.",
        no: "A {first} le falta alguna palabra sobre sus terminales.",
        unknown: "{first} tiene todas las palabras hasta la longitud {length}.",
      },
    },
    notProved: "Eso no es una demostración: una palabra más larga podría cambiar la respuesta.",
    random: "No lo hace ninguna de las probadas al azar ({count}).",
    onlyIn: "En {one} pero no en {other}",
    inBoth: "En ambos",
    missing: "Fuera de {one}",
    shortest: "{word} es una palabra así, de longitud mínima.",
    byChance:
      "{word} se ha encontrado al azar. No hay ninguna hasta la longitud {length}, pero puede no ser la más corta.",
    noWord: "No hay ninguna palabra así.",
    noneUpTo: "No hay ninguna hasta la longitud {length}.",
    proofs: {
      finite:
        "Demostración exhaustiva: hay un número finito de palabras en cuestión y se han comprobado todas.",
      "same-grammar":
        "Demostración por las reglas: las gramáticas son la misma tras limpiarlas, renombrar variables y sustituir las que solo abrevian.",
      automaton:
        "Demostración con autómatas: frente a un lenguaje regular la cuestión es decidible, y el producto con su autómata no tiene ningún contraejemplo.",
      envelope:
        "Demostración con autómatas: un lenguaje está contenido en uno regular que no comparte ninguna palabra con el otro.",
      "simple-grammars":
        "Demostración con formas de Greibach: ambas gramáticas son deterministas simples, y al desarrollar letra a letra pares de formas sentenciales solo aparecen pares ya vistos.",
      induction:
        "Demostración por inducción en la longitud de la palabra: al desarrollar y partir formas sentenciales solo aparecen casos ya vistos, para palabras más cortas.",
    },
  },
});
