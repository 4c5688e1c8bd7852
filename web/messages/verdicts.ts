import { catalogue } from "./catalogue.ts";

export const verdictMessages = catalogue({
  en: {
    accepted: "In the language",
    rejected: "Not in the language",
    unknown: "Not known",
    bySearch: "The grammar is not context-free, so this was decided by a search.",
    searchGaveUp: "The grammar is not context-free, and a search for a derivation gave up before deciding.",
    searchInstead: "A search for a derivation works with any type of grammar.",
    openSearch: "Open the search",
    emptyLanguage: "This grammar derives no word at all: its language is empty.",
    unknownSymbol: "{symbol}, at position {place}, is not a terminal of this grammar.",
    wrongSymbol:
      "It goes wrong at position {place}: no word of the language has {symbol} there after that beginning.",
    endsEarly: "It ends too soon.",
    expected: "What could come there: {symbols}.",
    expectedOrEnd: "What could come there: {symbols}, or the end of the word.",
    onlyEnd: "The word would have to end there.",
  },
  es: {
    accepted: "Pertenece al lenguaje",
    rejected: "No pertenece al lenguaje",
    unknown: "No se sabe",
    bySearch: "La gramática no es independiente del contexto, así que se ha decidido con una búsqueda.",
    searchGaveUp:
      "La gramática no es independiente del contexto, y la búsqueda de una derivación se ha detenido sin decidirlo.",
    searchInstead: "La búsqueda de una derivación sirve para gramáticas de cualquier tipo.",
    openSearch: "Abrir la búsqueda",
    emptyLanguage: "Esta gramática no deriva ninguna palabra: su lenguaje es vacío.",
    unknownSymbol: "{symbol}, en la posición {place}, no es un terminal de esta gramática.",
    wrongSymbol:
      "Falla en la posición {place}: con ese comienzo, ninguna palabra del lenguaje sigue con {symbol}.",
    endsEarly: "Termina antes de tiempo.",
    expected: "Ahí podría ir: {symbols}.",
    expectedOrEnd: "Ahí podría ir: {symbols}, o el final de la palabra.",
    onlyEnd: "La palabra tendría que terminar ahí.",
  },
});
