import { catalogue } from "../catalogue.ts";

export const pumpingRefusals = catalogue({
  en: {
    "pumping-constant-range": "The constant must be from 1 to {0}.",
    "pumping-word-too-long": "The word can have up to {0} letters.",
    "pumping-exponent-too-large": "The exponent can be up to {0}.",
    "pumping-word-outside": "That word is not in the language.",
    "pumping-word-short":
      "That word has length {0}, and the lemma only speaks of words of length {1} or more.",
    "pumping-not-a-split": "Those cuts do not split the word into the lemma's parts.",
    "pumping-nothing-pumped": "The split must pump at least one letter.",
    "pumping-too-wide": "The split is too wide for the constant, which is {0}.",
  },
  es: {
    "pumping-constant-range": "La constante debe estar entre 1 y {0}.",
    "pumping-word-too-long": "La palabra puede tener hasta {0} letras.",
    "pumping-exponent-too-large": "El exponente puede valer hasta {0}.",
    "pumping-word-outside": "Esa palabra no pertenece al lenguaje.",
    "pumping-word-short":
      "Esa palabra tiene longitud {0}, y el lema solo habla de palabras de longitud {1} o mayor.",
    "pumping-not-a-split": "Esos cortes no descomponen la palabra en las partes del lema.",
    "pumping-nothing-pumped": "La descomposición debe bombear al menos una letra.",
    "pumping-too-wide": "La descomposición es demasiado ancha para la constante, que es {0}.",
  },
});
