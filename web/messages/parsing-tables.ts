// What the LL and LR views share.
import { catalogue } from "./catalogue.ts";

export const tableMessages = catalogue({
  en: {
    inClass:
      "The grammar is {method}: its table has no conflict. So it is unambiguous, and its language is deterministic.",
    notInClass: {
      one: "The grammar is not {method}: one cell of its table has a conflict.",
      other: "The grammar is not {method}: {count} cells of its table have a conflict.",
    },
    useless:
      "The table leaves out the rules that no derivation of a word uses, and what they add to FIRST and FOLLOW: {rules}",
    endOfInput: "{end} is the end of the input.",
    filledColumns: "Columns that are empty in these rows are not shown.",
    conflictOf: "Conflict {number} of {count}",
    conflictMark: "Conflict:",
    previousConflict: "Previous conflict",
    nextConflict: "Next conflict",
    atStart: "At the start of the input, with {next} next,",
    afterInput: "After reading {input}, with {next} next,",
    afterSymbols: "After reading a word of {symbols}, with {next} next,",
    trace: "Trace of the word",
    stack: "Stack",
    input: "Input",
    action: "Action",
    actions: {
      expand: "expand {rule}",
      match: "match {next}",
      shift: "shift, go to {to}",
      reduce: "reduce {rule}",
      accept: "accept",
      error: "error",
      conflict: "conflict",
      loop: "endless loop",
    },
    why: {
      expand:
        "The cell in row {row} and column {next} holds {rule}, so its right side replaces {row} on the stack.",
      match: "The stack expects {next} and the input has it, so both lose it.",
      shift: "In state {row} with {next} next, the table says to push it and go to state {to}.",
      reduce:
        "In state {row} with {next} next, the table says to reduce by {rule}: pop its right side and push its left, which leads to state {to}.",
      accept: "All the input has been read and recognised, so the word is in the language.",
      error: "The table has no move for {row} with {next} next, so the word is not in the language.",
      conflict:
        "The cell in row {row} and column {next} has a conflict, so this parser cannot go on. Earley decides any word.",
      loop: "With {next} next, this table would go on reducing for ever. Earley decides any word.",
    },
    mismatch: "The stack expects {row} but the input has {next}, so the word is not in the language.",
  },
  es: {
    inClass:
      "La gramática es {method}: su tabla no tiene conflictos. Por tanto no es ambigua, y su lenguaje es determinista.",
    notInClass: {
      one: "La gramática no es {method}: una casilla de su tabla tiene un conflicto.",
      other: "La gramática no es {method}: {count} casillas de su tabla tienen un conflicto.",
    },
    useless:
      "La tabla prescinde de las reglas que no intervienen en la derivación de ninguna palabra, y de lo que aportan a PRIMERO y SIGUIENTE: {rules}",
    endOfInput: "{end} es el fin de la entrada.",
    filledColumns: "No se muestran las columnas vacías en estas filas.",
    conflictOf: "Conflicto {number} de {count}",
    conflictMark: "Conflicto:",
    previousConflict: "Conflicto anterior",
    nextConflict: "Conflicto siguiente",
    atStart: "Al principio de la entrada, y con {next} como siguiente símbolo,",
    afterInput: "Tras leer {input}, y con {next} como siguiente símbolo,",
    afterSymbols: "Tras leer una palabra de {symbols}, y con {next} como siguiente símbolo,",
    trace: "Traza de la palabra",
    stack: "Pila",
    input: "Entrada",
    action: "Acción",
    actions: {
      expand: "expandir {rule}",
      match: "emparejar {next}",
      shift: "desplazar, ir a {to}",
      reduce: "reducir {rule}",
      accept: "aceptar",
      error: "error",
      conflict: "conflicto",
      loop: "bucle sin fin",
    },
    why: {
      expand:
        "La casilla de fila {row} y columna {next} contiene {rule}, así que su parte derecha sustituye a {row} en la pila.",
      match: "La pila espera {next} y la entrada lo tiene, así que se quita de ambas.",
      shift:
        "En el estado {row} y con {next} como siguiente símbolo, la tabla indica apilarlo e ir al estado {to}.",
      reduce:
        "En el estado {row} y con {next} como siguiente símbolo, la tabla indica reducir por {rule}: se desapila su parte derecha y se apila la izquierda, lo que lleva al estado {to}.",
      accept: "Se ha leído y reconocido toda la entrada, luego la palabra pertenece al lenguaje.",
      error:
        "La tabla no tiene ninguna acción para {row} con {next} como siguiente símbolo, luego la palabra no pertenece al lenguaje.",
      conflict:
        "La casilla de fila {row} y columna {next} tiene un conflicto, así que este analizador no puede seguir. Earley decide cualquier palabra.",
      loop: "Con {next} como siguiente símbolo, esta tabla seguiría reduciendo sin fin. Earley decide cualquier palabra.",
    },
    mismatch: "La pila espera {row} pero la entrada tiene {next}, luego la palabra no pertenece al lenguaje.",
  },
});
