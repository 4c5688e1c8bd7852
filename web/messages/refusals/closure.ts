import { catalogue } from "../catalogue.ts";

export const closureRefusals = catalogue({
  en: {
    "operand-unread": "Type the second grammar, or mend its errors, to see the result.",
    "not-an-image": "Line {0} should give a symbol and its image, as in “a -> 01”.",
    "not-an-exponent": "The exponent must be a whole number of up to nine digits.",
    "operand-count": "The number of operands of “{0}” must be {1}.",
    "substitution-count":
      "A substitution needs a terminal for each language. Languages: {0}; terminals: {1}.",
    "substitution-not-a-terminal":
      "“{0}” is not a terminal of the grammar, so nothing can be put in its place.",
    "two-images": "“{0}” is given two images.",
    "too-many-triples": "The construction would go through more than {0} triples. Try a smaller automaton.",
    "sifted-too-long": "Words can be listed up to length {0}.",
    "sifted-too-many": "Up to {0} words can be listed.",
    "finite-text-too-long": "Each box takes up to {0} bytes of text.",
    "finite-too-many-words": "A result has more than {0} words. Try a smaller exponent or smaller sets.",
    "finite-exponent-too-large": "The exponent can be up to {0}.",
    "finite-reserved-letter": "In {0}, at character {1}: “{2}” cannot be a letter.",
    "finite-not-a-letter": "In {0}, at character {1}: “{2}” is not made of letters of the alphabet.",
    "finite-set-as-word":
      "In {0}, at character {1}: {2} is a set with no words, not a word. The empty word is λ or ε.",
    "finite-unclosed": "In {0}, at character {1}: this “{2}” is never closed.",
    "finite-missing-word": "In {0}, at character {1}: a word is missing. The empty word is λ or ε.",
  },
  es: {
    "operand-unread": "Escribe la segunda gramática, o corrige sus errores, para ver el resultado.",
    "not-an-image": "La línea {0} debería dar un símbolo y su imagen, como en «a -> 01».",
    "not-an-exponent": "El exponente debe ser un número natural de hasta nueve cifras.",
    "operand-count": "El número de operandos de «{0}» debe ser {1}.",
    "substitution-count":
      "Una sustitución necesita un terminal por cada lenguaje. Lenguajes: {0}; terminales: {1}.",
    "substitution-not-a-terminal": "«{0}» no es un terminal de la gramática, así que no se puede sustituir.",
    "two-images": "«{0}» tiene dos imágenes.",
    "too-many-triples": "La construcción recorrería más de {0} ternas. Prueba con un autómata menor.",
    "sifted-too-long": "Se pueden enumerar palabras hasta la longitud {0}.",
    "sifted-too-many": "Se pueden enumerar hasta {0} palabras.",
    "finite-text-too-long": "Cada casilla admite hasta {0} bytes de texto.",
    "finite-too-many-words":
      "Un resultado tiene más de {0} palabras. Prueba con un exponente o unos conjuntos menores.",
    "finite-exponent-too-large": "El exponente puede valer hasta {0}.",
    "finite-reserved-letter": "En {0}, carácter {1}: «{2}» no puede ser una letra.",
    "finite-not-a-letter": "En {0}, carácter {1}: «{2}» no está formado por letras del alfabeto.",
    "finite-set-as-word":
      "En {0}, carácter {1}: {2} es un conjunto sin palabras, no una palabra. La palabra vacía es λ o ε.",
    "finite-unclosed": "En {0}, carácter {1}: esta «{2}» no se cierra.",
    "finite-missing-word": "En {0}, carácter {1}: falta una palabra. La palabra vacía es λ o ε.",
  },
});
