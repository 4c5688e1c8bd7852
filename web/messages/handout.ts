import { catalogue } from "./catalogue.ts";

export const handoutMessages = catalogue({
  en: { export: "Export", grammar: "Grammar", word: "Word" },
  es: { export: "Exportar", grammar: "Gramática", word: "Palabra" },
});
