// Each setting's label and the names of its choices. A choice without a name is shown as it is.
import { catalogue } from "./catalogue.ts";

export const settingMessages = catalogue({
  en: {
    emptySymbol: {
      label: "Empty word",
    },
    arrow: {
      label: "Arrow",
    },
    cykLayout: {
      label: "Table layout for CYK",
      down: "Word on top",
      up: "Word below",
      rows: "A row for each start",
    },
    cellLetter: {
      label: "Letter for CYK cells",
    },
    cellIndex: {
      label: "Indexes of CYK cells",
      length: "Start and length",
      end: "Start and end",
    },
    earleyItems: {
      label: "Earley items",
      dotted: "Dotted rules",
      records: "Records",
    },
    freshStart: {
      label: "New start in normal forms",
      "if-needed": "Only to keep the empty word",
      "if-recursive": "Whenever the start is recursive",
      never: "Never",
    },
    emptyWord: {
      label: "If the language has the empty word",
      keep: "Keep it, as a rule of the start",
      drop: "Drop it, with a notice",
    },
    leftRecursion: {
      label: "Removing left recursion",
      "without-empty": "A → β | βZ, with no empty rule",
      "with-empty": "A → βZ, with an empty rule",
    },
    greibachMethod: {
      label: "Method for Greibach form",
      "from-chomsky": "From Chomsky form",
      "from-well-formed": "From a well-formed grammar",
    },
    typeOne: {
      label: "Rules of type 1",
      "non-shrinking": "Any that does not shrink",
      context: "Only xAy → xvy",
    },
    pumpingNames: {
      label: "Names in the pumping lemma",
      uvwxy: "z = uvwxy, with n",
      uvxyz: "w = uvxyz, with m",
    },
    theme: {
      label: "Theme",
      auto: "As the device",
      light: "Light",
      dark: "Dark",
    },
  },
  es: {
    emptySymbol: {
      label: "Palabra vacía",
    },
    arrow: {
      label: "Flecha",
    },
    cykLayout: {
      label: "Disposición de la tabla CYK",
      down: "Palabra arriba",
      up: "Palabra abajo",
      rows: "Una fila por posición inicial",
    },
    cellLetter: {
      label: "Letra de las casillas CYK",
    },
    cellIndex: {
      label: "Índices de las casillas CYK",
      length: "Inicio y longitud",
      end: "Inicio y fin",
    },
    earleyItems: {
      label: "Ítems de Earley",
      dotted: "Reglas con punto",
      records: "Registros",
    },
    freshStart: {
      label: "Nuevo axioma en las formas normales",
      "if-needed": "Solo para conservar la palabra vacía",
      "if-recursive": "Siempre que el axioma sea recursivo",
      never: "Nunca",
    },
    emptyWord: {
      label: "Si el lenguaje contiene la palabra vacía",
      keep: "Conservarla, como regla del axioma",
      drop: "Descartarla, con un aviso",
    },
    leftRecursion: {
      label: "Recursividad por la izquierda",
      "without-empty": "A → β | βZ, sin regla nula",
      "with-empty": "A → βZ, con una regla nula",
    },
    greibachMethod: {
      label: "Método para la FNG",
      "from-chomsky": "A partir de la FNC",
      "from-well-formed": "A partir de una bien formada",
    },
    typeOne: {
      label: "Reglas de tipo 1",
      "non-shrinking": "Cualquiera no compresora",
      context: "Solo xAy → xvy",
    },
    pumpingNames: {
      label: "Nombres en el lema de bombeo",
      uvwxy: "z = uvwxy, con n",
      uvxyz: "w = uvxyz, con m",
    },
    theme: {
      label: "Tema",
      auto: "Como el dispositivo",
      light: "Claro",
      dark: "Oscuro",
    },
  },
});
