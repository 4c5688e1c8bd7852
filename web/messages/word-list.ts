import { catalogue } from "./catalogue.ts";

export const wordListMessages = catalogue({
  en: {
    label: "One on each line; {empty} for the empty one",
    none: "Type or paste some words. Their verdicts follow the grammar as you change it.",
    word: "Word",
    verdict: "Verdict",
    tally: "In the language: {accepted} of {all}",
    open: "Work on this one",
  },
  es: {
    label: "Una en cada línea; {empty} para la vacía",
    none: "Escribe o pega varias palabras. Sus veredictos se actualizan al cambiar la gramática.",
    word: "Palabra",
    verdict: "Veredicto",
    tally: "Pertenecen al lenguaje: {accepted} de {all}",
    open: "Trabajar con esta",
  },
});
