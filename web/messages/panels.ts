import { catalogue } from "./catalogue.ts";

export const panelMessages = catalogue({
  en: {
    grammar: "Grammar",
    insert: "Insert {symbol}",
    place: "{severity} at line {line}, column {column}:",
    severity: {
      error: "Error",
      warning: "Warning",
      note: "Note",
    },
    readAs: "Read as",
    start: "Start",
    variables: "Variables",
    terminals: "Terminals",
    rules: {
      one: "1 rule",
      other: "{count} rules",
    },
    type: {
      "0": "type 0, unrestricted",
      "1": "type 1, context-sensitive",
      "2": "type 2, context-free",
      "3": "type 3, regular",
    },
    chomskyForm: "Chomsky form",
    word: "Word",
    emptyWord: "{empty}, the empty word",
    splitAs: "Split as",
    otherSplits: "It can be split in other ways too. Put spaces between the symbols to choose.",
  },
  es: {
    grammar: "Gramática",
    insert: "Insertar {symbol}",
    place: "{severity} en la línea {line}, columna {column}:",
    severity: {
      error: "Error",
      warning: "Aviso",
      note: "Nota",
    },
    readAs: "Leída como",
    start: "Axioma",
    variables: "Variables",
    terminals: "Terminales",
    rules: {
      one: "1 regla",
      other: "{count} reglas",
    },
    type: {
      "0": "tipo 0, sin restricciones",
      "1": "tipo 1, dependiente del contexto",
      "2": "tipo 2, independiente del contexto",
      "3": "tipo 3, regular",
    },
    chomskyForm: "forma normal de Chomsky",
    word: "Palabra",
    emptyWord: "{empty}, la palabra vacía",
    splitAs: "Dividida en",
    otherSplits: "Admite otras divisiones. Separa los símbolos con espacios para elegir una.",
  },
});
