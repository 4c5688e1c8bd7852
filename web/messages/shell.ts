import { catalogue } from "./catalogue.ts";

export const shellMessages = catalogue({
  en: {
    sections: "Sections",
    more: "More",
    language: "Language",
    settings: "Settings",
    settingsHint: "Courses differ. Choose the conventions that yours follows; links keep them.",
    replaced: "The grammar was replaced.",
    workReplaced: "What you had was replaced.",
    undo: "Undo",
    typeGrammar: "Type or paste a grammar, a rule on each line, or pick one from Examples.",
    typeGrammarHere: "Type or paste a grammar, a rule on each line.",
    share: "Share",
    embed: "Embed in a course page",
    recent: "Recent grammars",
    reset: "Reset",
    openFull: "Open in Derivo",
    readOnly: "The grammar cannot be changed here. Open it in Derivo to go on.",
    notOffered: "That view is not offered here. Open the grammar in Derivo to see it.",
    notSaving:
      "Your work is not being saved: this browser's storage is blocked or full. Share gives a link that keeps it.",
    tooHeavy:
      "Last time this did not finish, so it has not been started. Shorten the grammar or the word first if you wish.",
    runAnyway: "Run it",
    notFetched: "The grammar could not be loaded from {address}.",
    linkProblem: {
      salvaged:
        "This link is cut off or damaged. Here is what could be saved: check it before you rely on it, or ask for the link again.",
      damaged: "This link is cut off or damaged, and nothing in it could be saved. Ask for it again.",
      newer:
        "This link comes from a newer version of Derivo. Reload the page to update it, or open the link where it was made.",
      "too-large":
        "This link was not opened: it holds more than the limit of {text} MB of grammar, or {whole} MB in all.",
    },
    mendGrammar: "The grammar has an error. Correct it and the result will appear here.",
    notLoaded: "This part could not be loaded. Check the connection, then reload the page.",
    stale: "The grammar has an error, so this is the result for its last correct version.",
  },
  es: {
    sections: "Secciones",
    more: "Más",
    language: "Idioma",
    settings: "Ajustes",
    settingsHint: "Cada asignatura tiene sus convenios. Elige los de la tuya; los enlaces los conservan.",
    replaced: "Se ha sustituido la gramática.",
    workReplaced: "Se ha sustituido lo que tenías.",
    undo: "Deshacer",
    typeGrammar: "Escribe o pega una gramática, con una regla en cada línea, o elige una en Ejemplos.",
    typeGrammarHere: "Escribe o pega una gramática, con una regla en cada línea.",
    share: "Compartir",
    embed: "Insertar en la página de un curso",
    recent: "Gramáticas recientes",
    reset: "Restablecer",
    openFull: "Abrir en Derivo",
    readOnly: "Aquí no se puede cambiar la gramática. Ábrela en Derivo para seguir.",
    notOffered: "Esa vista no está disponible aquí. Abre la gramática en Derivo para verla.",
    notSaving:
      "Tu trabajo no se está guardando: el almacenamiento del navegador está bloqueado o lleno. En Compartir tienes un enlace que lo conserva.",
    tooHeavy:
      "La última vez este cálculo no terminó, así que no se ha iniciado. Si quieres, acorta antes la gramática o la palabra.",
    runAnyway: "Calcular",
    notFetched: "No se ha podido cargar la gramática de {address}.",
    linkProblem: {
      salvaged:
        "El enlace está cortado o dañado. Esto es lo que se ha podido recuperar: revísalo antes de usarlo o pide el enlace de nuevo.",
      damaged: "El enlace está cortado o dañado y no se ha podido recuperar nada. Pídelo de nuevo.",
      newer:
        "El enlace procede de una versión más reciente de Derivo. Recarga la página para actualizarla o ábrelo donde se creó.",
      "too-large":
        "No se ha abierto el enlace: supera el límite de {text} MB de gramática o de {whole} MB en total.",
    },
    mendGrammar: "La gramática tiene un error. Corrígelo y el resultado aparecerá aquí.",
    notLoaded: "No se ha podido cargar esta parte. Comprueba la conexión y recarga la página.",
    stale: "La gramática tiene un error: este resultado corresponde a su última versión correcta.",
  },
});
