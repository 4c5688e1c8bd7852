import { catalogue } from "./catalogue.ts";

export const cykMessages = catalogue({
  en: {
    table: "CYK table",
    length: "length",
    ofLength: "Parts of length {length}",
    workingLeftOut: "The working of each cell is written out for words of up to {most} symbols.",
    notFilled: "Not filled yet",
    idea: "Each cell will hold the variables that derive one part of the word. Short parts come first, since longer ones are made from them.",
    byRules: "The variables that derive {symbol}: {rules}.",
    byNoRule: "No rule derives {symbol}.",
    split: "Split",
    pairs: "Pairs",
    rules: "Rules that match",
    noRule: "none",
    grammarUsed: "Rules",
    convertedGrammar: "In Chomsky form",
    converted: "CYK needs Chomsky form, so it uses this equivalent grammar.",
    seeSteps: "See the steps",
    conclusion: {
      accepted: "{start} is in {cell}, so the word is in the language.",
      rejected: "{start} is not in {cell}, so the word is not in the language.",
    },
    emptyWord: {
      accepted:
        "The empty word needs no table: it is in the language because {rule} is a rule. Type a word to see one.",
      rejected:
        "The empty word needs no table: it is not in the language because {rule} is not a rule. Type a word to see one.",
    },
    tableLeftOut: "The table is written out for words of up to {most} symbols.",
    mapKeys: "Map of the table. The arrow keys choose a cell.",
    mapLegend:
      "Cells with {start} are {withStart}, and those with only other variables {withOthers}. Zoom in to read them, and click one to see why.",
    cellStart: "Start",
    cellLength: "Length",
    firstSplit: "First split that matches",
    splitsThatMatch: "Splits at which a rule matches: {count} of {all}.",
  },
  es: {
    table: "Tabla CYK",
    length: "longitud",
    ofLength: "Subcadenas de longitud {length}",
    workingLeftOut: "El cálculo de cada casilla se detalla para palabras de hasta {most} símbolos.",
    notFilled: "Aún sin rellenar",
    idea: "Cada casilla contendrá las variables que derivan una subcadena de la palabra. Se empieza por las más cortas, porque las largas se obtienen a partir de ellas.",
    byRules: "Las variables que derivan {symbol}: {rules}.",
    byNoRule: "Ninguna regla deriva {symbol}.",
    split: "División",
    pairs: "Pares",
    rules: "Reglas aplicables",
    noRule: "ninguna",
    grammarUsed: "Reglas",
    convertedGrammar: "En forma normal de Chomsky",
    converted: "CYK exige la forma normal de Chomsky, así que usa esta gramática equivalente.",
    seeSteps: "Ver los pasos",
    conclusion: {
      accepted: "{start} está en {cell}, luego la palabra pertenece al lenguaje.",
      rejected: "{start} no está en {cell}, luego la palabra no pertenece al lenguaje.",
    },
    emptyWord: {
      accepted:
        "La palabra vacía no necesita tabla: pertenece al lenguaje porque existe la regla {rule}. Escribe una palabra para ver la tabla.",
      rejected:
        "La palabra vacía no necesita tabla: no pertenece al lenguaje porque no existe la regla {rule}. Escribe una palabra para ver la tabla.",
    },
    tableLeftOut: "La tabla se escribe entera para palabras de hasta {most} símbolos.",
    mapKeys: "Mapa de la tabla. Las flechas eligen una casilla.",
    mapLegend:
      "Las casillas con {start} son {withStart}, y las que solo tienen otras variables, {withOthers}. Amplía para leerlas y pulsa una para ver de dónde sale.",
    cellStart: "Inicio",
    cellLength: "Longitud",
    firstSplit: "Primera división en que se aplica",
    splitsThatMatch: "Divisiones en las que se aplica alguna regla: {count} de {all}.",
  },
});
