import { catalogue } from "./catalogue.ts";

export const handoutMessages = catalogue({
  en: {
    export: "Export",
    grammar: "Grammar",
    word: "Word",
    notLoaded: "The exporter could not be loaded. Check the connection, then reload the page.",
  },
  es: {
    export: "Exportar",
    grammar: "Gramática",
    word: "Palabra",
    notLoaded: "No se ha podido cargar el exportador. Comprueba la conexión y recarga la página.",
  },
});
