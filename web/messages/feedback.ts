import { catalogue } from "./catalogue.ts";

/** What marking says, by the engine's codes. */
export const feedbackMessages = catalogue({
  en: {
    "answer-right": "That is a right answer.",
    unanswered: "There is no answer yet.",
    "member-unknown": "{typed} is not a symbol that can go here.",

    "cell-wrong": "{cell} is wrong.",
    "cell-blank": "{cell} is still to be filled in.",
    "cell-letter": "A variable is missing. Which rules have {word} as their right side?",
    "cell-split": "A variable is missing. Look at the split {split}.",
    "cell-rule": "{split} gives the pair {body}, and there is a rule {rule}.",
    "cell-extra": "{symbol} does not belong: no split gives the right side of any of its rules.",
    "cell-extra-letter": "{symbol} does not belong: none of its rules has {word} as its right side.",
    "cell-answer": "{cell} = {symbols}",

    "item-extra": "{item} does not belong in {set}.",
    "item-origin": "Check its origin: the set in which its rule was predicted.",
    "item-not-predicted": "No other item of {set} has its dot before {symbol}.",
    "item-not-scanned":
      "To pass {symbol}, that must be the symbol just read, and the set before must have this item with its dot one place back.",
    "item-not-completed":
      "To pass {symbol}, {set} needs a finished item of {symbol} whose origin has this item with its dot one place back.",
    "item-missing": "{set} lacks an item.",
    "item-set-blank": "{set} is still to be filled in.",
    "item-start": "The first set begins with every rule of the start variable.",
    "item-predict": "Predict from {item}.",
    "item-scan": "Scan from {item}, in the set before.",
    "item-complete": "Complete with {item}: which items were waiting in its origin?",
    "item-answer": "Add {item}.",
    "items-unpredicted": "You left out the predictions of the last set, which do not change the verdict.",

    "variable-missing": "At least one variable is missing.",
    "variable-start": "The start variable, {symbol}, is always reachable.",
    "variable-round": "Mark variables round by round. One that you lack is marked in round {number}.",
    "variable-rule": "{rule} puts {symbol} in the set.",
    "variable-extra": "{symbol} does not belong.",
    "variable-not-nullable":
      "Every rule of {symbol} has a terminal, or a variable that cannot be erased, on its right side.",
    "variable-not-generating":
      "Every rule of {symbol} leads to a variable that derives no word, so its derivations never end.",
    "variable-not-reachable": "{symbol} is on the right side of no rule of a reachable variable.",

    "lookahead-wrong": "{entry} is wrong.",
    "lookahead-blank": "{entry} is still to be filled in.",
    "lookahead-start": "The end of the input always follows the start variable.",
    "lookahead-rule": "Something is missing. Look at {rule}.",
    "lookahead-extra": "No rule puts {member} in it.",
    "lookahead-answer": "{entry} = {members}",

    "answer-unreadable": "The grammar cannot be read: see line {number}.",
    "answer-not-context-free": "{rule} is not a context-free rule.",
    "still-left-recursive": "There is still left recursion: {derivation}.",
    "still-erases-start":
      "{rule} may stay for the empty word alone, but it is still needed to derive {word}.",
    "word-lost": "{word} is in the language, but the grammar does not derive it.",
    "word-gained": "The grammar derives {word}, which is not in the language.",
    "word-ambiguous": "The grammar is ambiguous: {word} has two trees.",
    "equal-proved": "It is proved that the grammar has exactly this language.",
    "equal-so-far":
      "The grammar agrees with the language on every word up to length {number}. Beyond that there is no proof: the question is undecidable.",
    "unambiguous-so-far": "No word up to length {number} has two trees. Beyond that there is no proof.",
    "empty-word-dropped": "It leaves out {empty}, as some courses do.",
    "start-taken": "{symbol} was taken as the start variable.",

    "step-impossible": "Step {step} uses a rule that does not apply there.",
    "step-not-leftmost": "Step {step} does not rewrite the leftmost variable.",
    "step-not-rightmost": "Step {step} does not rewrite the rightmost variable.",
    "step-dead-end": "Step {step} is the first to go wrong: the word cannot be derived from {form}.",
    "steps-unfinished": "Nothing is wrong so far, but there are variables left.",
    "step-where": "In {form}, rewrite the {symbol} in place {number}. Which of its rules fits the word?",
    "step-rule": "Use {rule} for step {step}.",

    "word-no-tree": "The grammar does not derive that word.",
    "word-one-tree": "That word has only one tree.",
    "word-length": "The shortest such word has length {number}.",
    "word-answer": "Try {word}.",

    "type-too-narrow": "Some rule does not fit type {number}.",
    "type-too-wide": "It is of type {number}, but it also fits a more restricted type.",
    "type-shrinks": "{rule} shortens the form.",
    "type-left-side": "The left side of {rule} is not a single variable.",
    "type-not-linear": "With {rule}, the rules are neither all right-linear nor all left-linear.",
    "type-answer": "It is of type {number}.",
    "type-one-differs":
      "It is of type 1 if that means that no rule shrinks, and of type 0 if rules must keep their context.",
    "type-three-differs":
      "It is of type 3 if a linear rule may have any number of terminals, and otherwise of type 2.",

    "game-unfinished": "The game is not over.",
    "game-illegal": "The lemma does not allow your last move.",
    "game-exponent": "With that exponent the word stays in the language, but another would win.",
    "game-word": "No exponent that was tried breaks that split. Choose another word.",
    "game-split": "That split can be broken, but another cannot.",
    "game-constant": "Every split of that word can be broken. Choose a larger constant.",
    "game-try-exponent": "Try the exponent {number}.",
    "game-try-word": "Try {powers}.",
  },
  es: {
    "answer-right": "La respuesta es correcta.",
    unanswered: "Aún no hay respuesta.",
    "member-unknown": "{typed} no es un símbolo que pueda ir aquí.",

    "cell-wrong": "{cell} está mal.",
    "cell-blank": "Falta rellenar {cell}.",
    "cell-letter": "Falta una variable. ¿Qué reglas tienen {word} como parte derecha?",
    "cell-split": "Falta una variable. Mira la división {split}.",
    "cell-rule": "{split} da el par {body}, y existe la regla {rule}.",
    "cell-extra": "Sobra {symbol}: ninguna división da la parte derecha de una de sus reglas.",
    "cell-extra-letter": "Sobra {symbol}: ninguna de sus reglas tiene {word} como parte derecha.",
    "cell-answer": "{cell} = {symbols}",

    "item-extra": "Sobra {item} en {set}.",
    "item-origin": "Revisa su origen: el conjunto en el que la clausura añadió su regla.",
    "item-not-predicted": "Ningún otro ítem de {set} tiene el punto delante de {symbol}.",
    "item-not-scanned":
      "Para pasar {symbol}, debe ser el símbolo recién leído, y el conjunto anterior debe tener este ítem con el punto un lugar antes.",
    "item-not-completed":
      "Para pasar {symbol}, hace falta en {set} un ítem terminado de {symbol} cuyo origen tenga este ítem con el punto un lugar antes.",
    "item-missing": "Falta un ítem en {set}.",
    "item-set-blank": "Falta rellenar {set}.",
    "item-start": "El primer conjunto empieza con todas las reglas del axioma.",
    "item-predict": "Aplica la clausura a {item}.",
    "item-scan": "Aplica el avance a {item}, del conjunto anterior.",
    "item-complete": "Aplica la terminación con {item}: ¿qué ítems esperaban en su origen?",
    "item-answer": "Añade {item}.",
    "items-unpredicted": "Has omitido la clausura del último conjunto, que no cambia el resultado.",

    "variable-missing": "Falta al menos una variable.",
    "variable-start": "El axioma, {symbol}, siempre es accesible.",
    "variable-round":
      "Marca las variables pasada a pasada. Una de las que te faltan se marca en la pasada {number}.",
    "variable-rule": "{rule} añade {symbol} al conjunto.",
    "variable-extra": "Sobra {symbol}.",
    "variable-not-nullable":
      "Toda regla de {symbol} tiene en su parte derecha un terminal o una variable que no es anulable.",
    "variable-not-generating":
      "Toda regla de {symbol} lleva a una variable que no genera ninguna palabra, así que sus derivaciones nunca terminan.",
    "variable-not-reachable":
      "{symbol} no aparece en la parte derecha de ninguna regla de una variable accesible.",

    "lookahead-wrong": "{entry} está mal.",
    "lookahead-blank": "Falta rellenar {entry}.",
    "lookahead-start": "El fin de la entrada siempre sigue al axioma.",
    "lookahead-rule": "Falta algo. Mira {rule}.",
    "lookahead-extra": "Ninguna regla le añade {member}.",
    "lookahead-answer": "{entry} = {members}",

    "answer-unreadable": "No se puede leer la gramática: mira la línea {number}.",
    "answer-not-context-free": "{rule} no es una regla independiente del contexto.",
    "still-left-recursive": "Sigue habiendo recursividad por la izquierda: {derivation}.",
    "still-erases-start":
      "{rule} puede quedarse solo para la palabra vacía, pero aún hace falta para derivar {word}.",
    "word-lost": "{word} está en el lenguaje, pero la gramática no la genera.",
    "word-gained": "La gramática genera {word}, que no está en el lenguaje.",
    "word-ambiguous": "La gramática es ambigua: {word} tiene dos árboles.",
    "equal-proved": "Está demostrado que la gramática genera exactamente este lenguaje.",
    "equal-so-far":
      "La gramática coincide con el lenguaje en todas las palabras de longitud hasta {number}. Más allá no hay demostración: el problema es indecidible.",
    "unambiguous-so-far":
      "Ninguna palabra de longitud hasta {number} tiene dos árboles. Más allá no hay demostración.",
    "empty-word-dropped": "Deja fuera {empty}, como se hace en algunos cursos.",
    "start-taken": "Se ha tomado {symbol} como axioma.",

    "step-impossible": "El paso {step} usa una regla que no se puede aplicar ahí.",
    "step-not-leftmost": "El paso {step} no reescribe la variable más a la izquierda.",
    "step-not-rightmost": "El paso {step} no reescribe la variable más a la derecha.",
    "step-dead-end": "El paso {step} es el primero que falla: la palabra no se puede derivar de {form}.",
    "steps-unfinished": "Hasta aquí no hay errores, pero quedan variables.",
    "step-where":
      "En {form}, reescribe la {symbol} de la posición {number}. ¿Cuál de sus reglas encaja con la palabra?",
    "step-rule": "Usa {rule} en el paso {step}.",

    "word-no-tree": "La gramática no genera esa palabra.",
    "word-one-tree": "Esa palabra tiene un solo árbol.",
    "word-length": "La más corta tiene longitud {number}.",
    "word-answer": "Prueba con {word}.",

    "type-too-narrow": "Alguna regla no encaja en el tipo {number}.",
    "type-too-wide": "Es de tipo {number}, pero también de un tipo más restringido.",
    "type-shrinks": "{rule} es una regla compresora.",
    "type-left-side": "La parte izquierda de {rule} no es una sola variable.",
    "type-not-linear":
      "Con {rule}, las reglas no son todas lineales por la derecha ni todas por la izquierda.",
    "type-answer": "Es de tipo {number}.",
    "type-one-differs":
      "Es de tipo 1 si basta con que no haya reglas compresoras, y de tipo 0 si las reglas deben conservar su contexto.",
    "type-three-differs":
      "Es de tipo 3 si una regla lineal admite cualquier número de terminales, y si no, de tipo 2.",

    "game-unfinished": "La partida no ha terminado.",
    "game-illegal": "El lema no permite tu última jugada.",
    "game-exponent": "Con ese exponente la palabra sigue en el lenguaje, pero con otro ganarías.",
    "game-word": "Ninguno de los exponentes probados rompe esa descomposición. Elige otra palabra.",
    "game-split": "Esa descomposición se puede romper, pero hay otra que no.",
    "game-constant": "Todas las descomposiciones de esa palabra se pueden romper. Elige una constante mayor.",
    "game-try-exponent": "Prueba con el exponente {number}.",
    "game-try-word": "Prueba con {powers}.",
  },
});
