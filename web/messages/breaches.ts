import { catalogue } from "./catalogue.ts";

/** Why a rule keeps a grammar from a normal form. */
export const breachMessages = catalogue<Record<string, string>>({
  en: {
    "breach-self-rule": "{rule} changes nothing.",
    "breach-non-generating": "In {rule}, {symbol} derives no word.",
    "breach-unreachable": "{rule} is never used: no derivation of a word reaches {symbol}.",
    "breach-unit-rule": "{rule} is a unit rule.",
    "breach-empty-rule": "{rule} erases a variable that is not the start.",
    "breach-erased-start": "{rule} erases the start, which is also on a right side.",
    "breach-start-on-right": "{rule} has the start on its right side.",
    "breach-terminal-not-alone": "In {rule}, the terminal {symbol} is not alone.",
    "breach-long-body": "{rule} has more than two variables on its right side.",
    "breach-first-variable": "{rule} begins with a variable, not a terminal.",
    "breach-inner-terminal": "In {rule}, the terminal {symbol} comes after the first symbol.",
  },
  es: {
    "breach-self-rule": "{rule} es una regla innecesaria.",
    "breach-non-generating": "En {rule}, {symbol} no genera ninguna palabra.",
    "breach-unreachable": "{rule} nunca se usa: ninguna derivación de una palabra llega a {symbol}.",
    "breach-unit-rule": "{rule} es una regla de redenominación.",
    "breach-empty-rule": "{rule} anula una variable que no es el axioma.",
    "breach-erased-start": "{rule} anula el axioma, que aparece además en una parte derecha.",
    "breach-start-on-right": "{rule} tiene el axioma en su parte derecha.",
    "breach-terminal-not-alone": "En {rule}, el terminal {symbol} no va solo.",
    "breach-long-body": "{rule} tiene más de dos variables en su parte derecha.",
    "breach-first-variable": "{rule} empieza por una variable, no por un terminal.",
    "breach-inner-terminal": "En {rule}, el terminal {symbol} va después del primer símbolo.",
  },
});
