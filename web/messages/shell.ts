import { catalogue } from "./catalogue.ts";

export const shellMessages = catalogue({
  en: {
    sections: "Sections",
    more: "More",
    language: "Language",
    settings: "Settings",
    settingsHint: "Courses differ. Choose the conventions that yours follows; links keep them.",
    replaced: "The grammar was replaced.",
    undo: "Undo",
    typeGrammar: "Type or paste a grammar, a rule on each line, or pick one from Examples.",
    mendGrammar: "The grammar has an error. Correct it and the result will appear here.",
    notLoaded: "This view could not be loaded. Check the connection, then reload the page.",
    stale: "The grammar has an error, so this is the result for its last correct version.",
  },
  es: {
    sections: "Secciones",
    more: "Más",
    language: "Idioma",
    settings: "Ajustes",
    settingsHint: "Cada asignatura tiene sus convenios. Elige los de la tuya; los enlaces los conservan.",
    replaced: "Se ha sustituido la gramática.",
    undo: "Deshacer",
    typeGrammar: "Escribe o pega una gramática, con una regla en cada línea, o elige una en Ejemplos.",
    mendGrammar: "La gramática tiene un error. Corrígelo y el resultado aparecerá aquí.",
    notLoaded: "No se ha podido cargar esta vista. Comprueba la conexión y recarga la página.",
    stale: "La gramática tiene un error: este resultado corresponde a su última versión correcta.",
  },
});
