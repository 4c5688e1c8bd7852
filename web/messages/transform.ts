import { catalogue } from "./catalogue.ts";

export const transformMessages = catalogue({
  en: {
    transformation: "Transformation",
    names: {
      chomsky: "Chomsky normal form",
      clean: "Clean grammar",
      "well-formed": "Well-formed grammar",
      "remove-self-rules": "Remove rules A → A",
      "remove-non-generating": "Remove non-generating symbols",
      "remove-unreachable": "Remove unreachable symbols",
      "remove-empty-rules": "Remove {empty} rules",
      "remove-unit-rules": "Remove unit rules",
      "fresh-start": "Add a new start",
      "fresh-start-by-copy": "Make the start non-recursive by a copy",
    },
  },
  es: {
    transformation: "Transformación",
    names: {
      chomsky: "Forma normal de Chomsky",
      clean: "Gramática limpia",
      "well-formed": "Gramática bien formada",
      "remove-self-rules": "Eliminar reglas innecesarias",
      "remove-non-generating": "Eliminar símbolos no generativos",
      "remove-unreachable": "Eliminar símbolos inaccesibles",
      "remove-empty-rules": "Eliminar producciones nulas (A → {empty})",
      "remove-unit-rules": "Eliminar producciones unitarias",
      "fresh-start": "Añadir un nuevo axioma",
      "fresh-start-by-copy": "Hacer el axioma no recursivo con una copia",
    },
  },
});
