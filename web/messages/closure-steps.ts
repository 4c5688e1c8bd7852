// The working of the closure constructions, with the same holes as steps.ts.
import { catalogue } from "./catalogue.ts";

export const closureStepMessages = catalogue({
  en: {
    stages: {
      "closure-apart": {
        title: "Keep the operands apart",
        idea: "If two grammars shared a variable, a derivation could pass from one to the other.",
      },
      "closure-start": {
        title: "New start",
        idea: "The rules of a new start say how the words are put together. The old rules do the rest.",
      },
      "closure-reverse": {
        title: "Reverse every right side",
        idea: "Each tree becomes its mirror image, and so does its word.",
      },
      "closure-morphism": {
        title: "Replace the terminals",
        idea: "Writing h(a) for each a in the rules writes it for each a in the words.",
      },
      "closure-substitution": {
        title: "Replace the terminals",
        idea: "Where a terminal stood, the start of its language now derives any word of that language.",
      },
      "closure-erased": {
        title: "Erased symbols",
        idea: "A symbol whose image is {empty} can stand anywhere in a word, any number of times.",
      },
      "closure-cut": {
        title: "Long rules first",
        idea: "A rule is copied for each way of passing through the states, so short rules keep the result small.",
      },
      "closure-triples": {
        title: "Triples",
        idea: "A variable with subscripts p and q derives those of its words that take the automaton from state p to state q. Only the useful ones are made.",
      },
      "closure-clean": { title: "Cleaning", idea: "Remove the rules that no derivation of a word needs." },
    },
    steps: {
      "renamed-for-terminal":
        "The name in {others} is needed for a terminal, so that variable is now {symbol}.",
      "operand-added": "Add the rules of the other grammar, whose start is {symbol}. No name clashes.",
      "operand-renamed":
        "Add the rules of the other grammar, whose start is {symbol}. Names that clash become {others}.",
      "union-start": "{symbol} chooses one of the grammars.",
      "concatenation-start": "{symbol} derives a word of each grammar, in order.",
      "star-start": "{symbol} adds one word after another, and can stop at any point, even before the first.",
      "plus-start": "{symbol} adds one word after another, and must add at least one.",
      "power-start": "{symbol} has a copy of the old start for each factor. Each derives a word of its own.",
      "power-zero": "The power 0 of any language has only {empty}.",
      "power-doubled": "{symbol} doubles the number of factors.",
      "power-start-doubled": "{symbol} takes a power of two for each 1 in the exponent, written in binary.",
      "bodies-reversed": "Write the right sides of {symbol} backwards.",
      "terminals-replaced": "In the rules of {symbol}, put each terminal's image in its place.",
      "no-body-changes": "This changes no right side.",
      "erased-run": "{symbol} derives any run of them. It goes first, and after every other symbol.",
      "body-cut": "Cut this rule of {symbol} into short ones.",
      "triple-is-start": "A word must lead from the initial state to a final one, so the start is {symbol}.",
      "triples-start":
        "A word must lead from the initial state to a final one. The new start {symbol} chooses which.",
      "no-triple-accepts":
        "No word of the grammar leads to a final state, so the new start {symbol} has no rules.",
      "triple-rules": "The rules of {symbol}: one for each way to read a right side between its two states.",
      "operand-rules-removed": "The triples take the place of the old rules.",
      "useless-removed": "These rules are in no derivation of a word from {symbol}, or change nothing in it.",
      "result-is-empty": "{symbol} derives no word, so every rule goes.",
    },
  },
  es: {
    stages: {
      "closure-apart": {
        title: "Separar los operandos",
        idea: "Si dos gramáticas compartieran una variable, una derivación podría pasar de una a otra.",
      },
      "closure-start": {
        title: "Nuevo axioma",
        idea: "Las reglas de un nuevo axioma dicen cómo se combinan las palabras. Las antiguas hacen el resto.",
      },
      "closure-reverse": {
        title: "Reflejar cada parte derecha",
        idea: "Cada árbol se convierte en su imagen especular, y lo mismo le ocurre a su palabra.",
      },
      "closure-morphism": {
        title: "Sustituir los terminales",
        idea: "Escribir h(a) por cada a en las reglas equivale a escribirlo por cada a en las palabras.",
      },
      "closure-substitution": {
        title: "Sustituir los terminales",
        idea: "Donde había un terminal, el axioma de su lenguaje deriva ahora cualquier palabra de ese lenguaje.",
      },
      "closure-erased": {
        title: "Símbolos borrados",
        idea: "Un símbolo cuya imagen es {empty} puede aparecer en cualquier punto de una palabra, cuantas veces se quiera.",
      },
      "closure-cut": {
        title: "Primero, las reglas largas",
        idea: "Cada regla se copia por cada forma de recorrer los estados, así que con reglas cortas el resultado es menor.",
      },
      "closure-triples": {
        title: "Ternas",
        idea: "Una variable con subíndices p y q deriva aquellas de sus palabras que llevan el autómata del estado p al estado q. Solo se crean las útiles.",
      },
      "closure-clean": {
        title: "Limpieza",
        idea: "Se eliminan las reglas que ninguna derivación de una palabra necesita.",
      },
    },
    steps: {
      "renamed-for-terminal":
        "El nombre de {others} hace falta para un terminal, así que esa variable pasa a ser {symbol}.",
      "operand-added":
        "Se añaden las reglas de la otra gramática, cuyo axioma es {symbol}. Ningún nombre coincide.",
      "operand-renamed":
        "Se añaden las reglas de la otra gramática, cuyo axioma es {symbol}. Los nombres que coinciden pasan a ser {others}.",
      "union-start": "{symbol} elige una de las gramáticas.",
      "concatenation-start": "{symbol} deriva una palabra de cada gramática, por orden.",
      "star-start":
        "{symbol} añade una palabra tras otra, y puede parar en cualquier momento, incluso antes de la primera.",
      "plus-start": "{symbol} añade una palabra tras otra, y debe añadir al menos una.",
      "power-start":
        "{symbol} tiene una copia del antiguo axioma por cada factor. Cada una deriva su propia palabra.",
      "power-zero": "La potencia 0 de cualquier lenguaje solo contiene {empty}.",
      "power-doubled": "{symbol} duplica el número de factores.",
      "power-start-doubled": "{symbol} toma una potencia de dos por cada 1 del exponente escrito en binario.",
      "bodies-reversed": "Se escriben al revés las partes derechas de {symbol}.",
      "terminals-replaced": "En las reglas de {symbol}, se sustituye cada terminal por su imagen.",
      "no-body-changes": "Ninguna parte derecha cambia.",
      "erased-run":
        "{symbol} deriva cualquier secuencia de ellos. Va al principio y tras cada uno de los demás símbolos.",
      "body-cut": "Se divide esta regla de {symbol} en reglas cortas.",
      "triple-is-start":
        "Una palabra debe llevar del estado inicial a uno final, así que el axioma es {symbol}.",
      "triples-start":
        "Una palabra debe llevar del estado inicial a uno final. El nuevo axioma {symbol} elige cuál.",
      "no-triple-accepts":
        "Ninguna palabra de la gramática lleva a un estado final, así que el nuevo axioma {symbol} no tiene reglas.",
      "triple-rules":
        "Las reglas de {symbol}: una por cada forma de leer una parte derecha entre sus dos estados.",
      "operand-rules-removed": "Las ternas ocupan el lugar de las reglas antiguas.",
      "useless-removed":
        "Estas reglas no intervienen en la derivación de ninguna palabra desde {symbol}, o no cambian nada en ella.",
      "result-is-empty": "{symbol} no deriva ninguna palabra, así que se eliminan todas las reglas.",
    },
  },
});
