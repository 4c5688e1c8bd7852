import { catalogue } from "./catalogue.ts";

export const exampleMessages = catalogue({
  en: {
    title: "Examples",
    groups: {
      parsing: "Membership",
      trees: "Trees and ambiguity",
      normalForms: "Cleaning and normal forms",
    },
    examples: {
      cykClassic: "CYK on baaba",
      cykSmall: "A first CYK table",
      cykExercise: "CYK on bbab",
      expressions: "Earley on arithmetic expressions",
      anbn: "aⁿbⁿ, with a list of words",
      phrases: "Subtrees and phrases",
      numbers: "Decimal numbers",
      ambiguousSum: "Ambiguous sums and products",
      danglingElse: "The dangling else",
      equalCounts: "As many a's as b's",
      brackets: "Brackets, with infinitely many trees",
      useless: "Useless symbols",
      emptyAndUnit: "Empty rules and unit rules",
      chomsky: "All the way to Chomsky form",
      emptyLanguage: "An empty language",
    },
  },
  es: {
    title: "Ejemplos",
    groups: {
      parsing: "Pertenencia",
      trees: "Árboles y ambigüedad",
      normalForms: "Limpieza y formas normales",
    },
    examples: {
      cykClassic: "CYK con baaba",
      cykSmall: "Una primera tabla CYK",
      cykExercise: "CYK con bbab",
      expressions: "Earley con expresiones aritméticas",
      anbn: "aⁿbⁿ, con una lista de palabras",
      phrases: "Subárboles y frases",
      numbers: "Números decimales",
      ambiguousSum: "Sumas y productos ambiguos",
      danglingElse: "El else ambiguo",
      equalCounts: "Tantas aes como bes",
      brackets: "Paréntesis, con infinitos árboles",
      useless: "Símbolos inútiles",
      emptyAndUnit: "Producciones nulas y unitarias",
      chomsky: "Hasta la forma normal de Chomsky",
      emptyLanguage: "Un lenguaje vacío",
    },
  },
});
