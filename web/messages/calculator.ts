import { catalogue } from "./catalogue.ts";

export const calculatorMessages = catalogue({
  en: {
    mode: "Calculate with",
    modes: { words: "Words", sets: "Sets" },
    examples: {
      keywords: "IFTHENELSEEND as keywords",
      letters: "…as letters",
      empty: "A = ∅",
      emptyWord: "A = {λ}",
    },
    boxes: { wordX: "Word x", wordY: "Word y", setA: "Set A", setB: "Set B", sigma: "Alphabet Σ" },
    anyCharacter: "each character",
    exponent: "Exponent",
    operation: "Operation",
    result: "Result",
    length: "Length",
    size: "Words",
    operations: {
      concatenation: "concatenation",
      power: "power",
      reversal: "reversal",
      prefixes: "prefixes",
      suffixes: "suffixes",
      union: "union",
      star: "star",
      plus: "plus",
    },
    ambiguous:
      "A word can be cut into these letters in more than one way. The longest letters are taken first; spaces choose another way.",
    emptyNote: "∅ has no words, and {λ} has one. So ∅B = ∅ but {λ}B = B, and both have the star {λ}.",
  },
  es: {
    mode: "Calcular con",
    modes: { words: "Palabras", sets: "Conjuntos" },
    examples: {
      keywords: "IFTHENELSEEND como palabras clave",
      letters: "… como letras",
      empty: "A = ∅",
      emptyWord: "A = {λ}",
    },
    boxes: {
      wordX: "Palabra x",
      wordY: "Palabra y",
      setA: "Conjunto A",
      setB: "Conjunto B",
      sigma: "Alfabeto Σ",
    },
    anyCharacter: "cada carácter",
    exponent: "Exponente",
    operation: "Operación",
    result: "Resultado",
    length: "Longitud",
    size: "Palabras",
    operations: {
      concatenation: "concatenación",
      power: "potencia",
      reversal: "reflexión",
      prefixes: "prefijos",
      suffixes: "sufijos",
      union: "unión",
      star: "clausura",
      plus: "clausura positiva",
    },
    ambiguous:
      "Alguna palabra se puede dividir en estas letras de más de una forma. Se toman primero las más largas; con espacios puedes elegir otra.",
    emptyNote:
      "∅ no tiene ninguna palabra, y {λ} tiene una. Por eso ∅B = ∅ pero {λ}B = B, y la clausura de ambos es {λ}.",
  },
});
