import { catalogue } from "../catalogue.ts";

export const setBuilderRefusals = catalogue({
  en: {
    "set-too-long": "The expression has more than {0} characters, which is the limit.",
    "set-unexpected": "At character {0}: “{1}” does not fit here.",
    "set-ends-early": "At character {0}: the expression ends too soon.",
    "set-expected": "At character {0}: “{1}” is missing.",
    "set-unclosed": "At character {0}: this “{1}” is never closed.",
    "set-expected-alphabet": "At character {0}: list the letters, one character each, as in {a,b}*.",
    "set-undeclared-word": "At character {0}: say which words “{1}” stands for, as in “{1} in {a,b}*”.",
    "set-not-a-letter": "At character {0}: “{1}” is not a letter of this language.",
    "set-word-as-number": "At character {0}: “{1}” is a word, not a number. Its length is |{1}|.",
    "set-name-taken": "At character {0}: “{1}” already names something else.",
    "set-unused": "At character {0}: “{1}” is not used in the words of the language.",
    "set-number-too-large": "At character {0}: numbers go up to {1}.",
    "set-joins-numbers": "At character {0}: “{1}” takes conditions, such as n ≥ 1, and not numbers.",
    "set-needs-numbers": "At character {0}: “{1}” takes numbers, and not conditions.",
    "set-not-an-exponent": "At character {0}: an exponent must be a number, and not a condition.",
    "set-not-a-condition":
      "At character {0}: this is not a condition. Compare it with something, as in n ≥ 1.",
    "set-repeats-a-choice":
      "At character {0}: a star takes fixed letters only, and cannot be repeated. For equal copies, name the exponents, as in (a^n b)^m.",
    "set-not-one-word":
      "At character {0}: this does not give one word. An exponent can use numbers and the constant, and cannot be negative.",
    "set-undecided":
      "The word does not bound the numbers of this language, so membership could not be settled. Give each number an exponent of its own.",
  },
  es: {
    "set-too-long": "La expresión supera el límite de {0} caracteres.",
    "set-unexpected": "En el carácter {0}: «{1}» no puede ir aquí.",
    "set-ends-early": "En el carácter {0}: la expresión está incompleta.",
    "set-expected": "En el carácter {0}: falta «{1}».",
    "set-unclosed": "En el carácter {0}: este «{1}» no se cierra.",
    "set-expected-alphabet":
      "En el carácter {0}: enumera las letras, de un carácter cada una, como en {a,b}*.",
    "set-undeclared-word":
      "En el carácter {0}: indica qué palabras representa «{1}», como en «{1} en {a,b}*».",
    "set-not-a-letter": "En el carácter {0}: «{1}» no es una letra de este lenguaje.",
    "set-word-as-number": "En el carácter {0}: «{1}» es una palabra, no un número. Su longitud es |{1}|.",
    "set-name-taken": "En el carácter {0}: «{1}» ya designa otra cosa.",
    "set-unused": "En el carácter {0}: «{1}» no interviene en las palabras del lenguaje.",
    "set-number-too-large": "En el carácter {0}: los números llegan hasta {1}.",
    "set-joins-numbers": "En el carácter {0}: «{1}» se aplica a condiciones, como n ≥ 1, y no a números.",
    "set-needs-numbers": "En el carácter {0}: «{1}» se aplica a números, y no a condiciones.",
    "set-not-an-exponent": "En el carácter {0}: un exponente debe ser un número, y no una condición.",
    "set-not-a-condition": "En el carácter {0}: esto no es una condición. Compáralo con algo, como en n ≥ 1.",
    "set-repeats-a-choice":
      "En el carácter {0}: la estrella solo se aplica a letras fijas y no se puede repetir. Para copias iguales, da nombre a los exponentes, como en (a^n b)^m.",
    "set-not-one-word":
      "En el carácter {0}: esto no da una única palabra. Un exponente puede usar números y la constante, y no puede ser negativo.",
    "set-undecided":
      "La palabra no acota los números de este lenguaje, y no se ha podido decidir la pertenencia. Da a cada número su propio exponente.",
  },
});
