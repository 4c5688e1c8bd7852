import { catalogue } from "./catalogue.ts";

export const pumpingMessages = catalogue({
  en: {
    repeats:
      "{variable} repeats along a path of the tree. The piece between the two can be left out, or copied any number of times.",
    copies: "Copies",
    repetition: "Repetition",
    stretch: "{variable}, symbols {from} to {to}",
    finite:
      "The language is finite, so no word can be pumped. The lemma still holds: no word is as long as its constant.",
    noRepetition:
      "No variable repeats along a path of this word's tree with symbols to pump between the two.",
    rejected: "The word is not in the language, so it has no tree to pump.",
    tryWord: "Try {word}",
    tryLonger: "Type a longer word of the language.",
    constant: "The lemma's constant",
    byChomsky: "For this grammar {constant} will do, since it is in Chomsky form with {variables}.",
    byWidth:
      "For this grammar {constant} will do, since {variables} and no right side is longer than {width}.",
    lemma:
      "A word of the language with {length} has so tall a tree that a variable must repeat. Then {split}, with {growth} and {window}, and every {pumped} is in the language. Shorter words can often be pumped too.",
  },
  es: {
    repeats:
      "{variable} se repite en un camino del árbol. El trozo que queda entre las dos apariciones se puede quitar, o copiar cuantas veces se quiera.",
    copies: "Copias",
    repetition: "Repetición",
    stretch: "{variable}, símbolos {from} a {to}",
    finite:
      "El lenguaje es finito, así que no se puede bombear ninguna palabra. El lema se cumple igualmente: ninguna palabra alcanza la longitud de su constante.",
    noRepetition:
      "Ninguna variable se repite en un camino del árbol de esta palabra dejando símbolos que bombear entre sus dos apariciones.",
    rejected: "La palabra no pertenece al lenguaje, así que no hay árbol que bombear.",
    tryWord: "Prueba con {word}",
    tryLonger: "Escribe una palabra más larga del lenguaje.",
    constant: "La constante del lema",
    byChomsky: "Para esta gramática sirve {constant}, pues está en forma normal de Chomsky con {variables}.",
    byWidth:
      "Para esta gramática sirve {constant}, pues {variables} y ninguna parte derecha tiene más de {width} símbolos.",
    lemma:
      "Una palabra del lenguaje con {length} tiene un árbol tan alto que alguna variable se repite. Entonces {split}, con {growth} y {window}, y toda {pumped} pertenece al lenguaje. A menudo también se pueden bombear palabras más cortas.",
  },
});
