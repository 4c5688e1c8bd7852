import { catalogue } from "../catalogue.ts";

export const languageRefusals = catalogue({
  en: {
    "too-many-words-listed": "Only the first {0} words of a language can be listed.",
    "random-word-too-long": "A random word can have up to {0} symbols.",
    "too-much-effort": "The effort of a search can be up to {0}.",
  },
  es: {
    "too-many-words-listed": "Solo se pueden listar las primeras {0} palabras de un lenguaje.",
    "random-word-too-long": "Una palabra al azar puede tener hasta {0} símbolos.",
    "too-much-effort": "El esfuerzo de una búsqueda puede ser de hasta {0}.",
  },
});
