import { catalogue } from "./catalogue.ts";

export const verdictMessages = catalogue({
  en: {
    accepted: "In the language",
    rejected: "Not in the language",
    unknown: "Not known",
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
