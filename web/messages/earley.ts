import { catalogue } from "./catalogue.ts";

export const earleyMessages = catalogue({
  en: {
    records: "RECORDS[{set}]",
    number: "No.",
    item: "Item",
    origin: "From",
    madeBy: "Made by",
    emptySet: "No item gets this far.",
    inTree: ", in the chosen tree",
    starred: "An asterisk marks the items of tree {tree}.",
    legend: "items of the tree",
    idea: "Each item is a rule being tried: how much of it has been recognised, and from which position.",
    chart: "Earley's sets",
    someSets: "Sets 0 to {last} are written out; the last is {all}.",
    operations: {
      start: "Start",
      predict: "Predict",
      scan: "Scan",
      complete: "Complete",
    },
    why: {
      start: "Every derivation begins with a rule of {symbol}, so we add {item}.",
      predict: "{source} needs {symbol} next, so we try each of its rules here: {item}.",
      scan: "{source} needs {symbol}, which is the next symbol of the word, so we get {item}.",
      complete: "{finished} has found the {symbol} that {source} was waiting for, so we get {item}.",
    },
    conclusion: {
      accepted: "{set} has a finished rule of {start} that began at 0, so the word is in the language.",
      rejected: "{set} has no finished rule of {start} that began at 0, so the word is not in the language.",
    },
  },
  es: {
    records: "REGISTROS[{set}]",
    number: "N.º",
    item: "Ítem",
    origin: "Desde",
    madeBy: "Operación",
    emptySet: "Ningún ítem llega hasta aquí.",
    inTree: ", en el árbol elegido",
    starred: "Un asterisco señala los ítems del árbol {tree}.",
    legend: "ítems del árbol",
    idea: "Cada ítem es una regla que se está probando: indica qué parte se ha reconocido ya y desde qué posición.",
    chart: "Listas de Earley",
    someSets: "Se escriben las listas 0 a {last}; la última es la {all}.",
    operations: {
      start: "Inicialización",
      predict: "Clausura",
      scan: "Avance",
      complete: "Terminación",
    },
    why: {
      start: "Toda derivación empieza por una regla de {symbol}, así que se añade {item}.",
      predict:
        "{source} necesita {symbol} a continuación, así que se prueba aquí cada una de sus reglas: {item}.",
      scan: "{source} necesita {symbol}, que es el siguiente símbolo de la palabra, y se obtiene {item}.",
      complete: "{finished} ha reconocido la variable {symbol} que esperaba {source}, y se obtiene {item}.",
    },
    conclusion: {
      accepted:
        "{set} contiene una regla de {start} completa que empieza en 0, luego la palabra pertenece al lenguaje.",
      rejected:
        "{set} no contiene ninguna regla de {start} completa que empiece en 0, luego la palabra no pertenece al lenguaje.",
    },
  },
});
