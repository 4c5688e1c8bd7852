// The working of a transformation: a heading and the idea of each stage, and a sentence for each step.
// Holes: {symbol} is the step's first symbol, {others} the set of the rest and {symbols} the set of all;
// {second} is its second symbol and {list} all of them in order;
// {round} is its round, {because} its first justifying rule, and {empty} λ or ε.
import { catalogue } from "./catalogue.ts";
import { rewritingStepMessages } from "./rewriting-steps.ts";

export const stepMessages = catalogue<{
  stages: Record<string, { title: string; idea: string }>;
  steps: Record<string, string>;
}>({
  en: {
    stages: {
      ...rewritingStepMessages.en.stages,
      "self-rules": {
        title: "Self rules",
        idea: "A rule A → A changes nothing in a derivation, so it can go.",
      },
      "non-generating": {
        title: "Non-generating symbols",
        idea: "Mark, round by round, the variables that derive some word, and remove the rest.",
      },
      unreachable: {
        title: "Unreachable symbols",
        idea: "Mark, round by round, the variables that the start leads to, and remove the rest.",
      },
      "fresh-start": {
        title: "New start",
        idea: "A new start that leads only to the old one is on no right side.",
      },
      "start-copy": {
        title: "Copy of the start",
        idea: "A copy of the start takes its place on every right side.",
      },
      "early-split": {
        title: "Long rules first",
        idea: "Splitting long rules before removing {empty} rules keeps the grammar small.",
      },
      "empty-rules": {
        title: "{empty} rules",
        idea: "Find the nullable variables, add the versions of each rule that leave them out, and remove the {empty} rules.",
      },
      "unit-rules": {
        title: "Unit rules",
        idea: "In place of its rules A → B, each variable takes the other right sides of every variable that it reaches by them.",
      },
      "clean-again": {
        title: "Cleaning again",
        idea: "Removing {empty} rules and unit rules can leave useless symbols behind.",
      },
      terminals: {
        title: "Terminals",
        idea: "In a right side of two or more symbols, a variable stands in for each terminal.",
      },
      "long-rules": {
        title: "Long rules",
        idea: "A right side of three or more symbols becomes a chain of rules with two each.",
      },
    },
    steps: {
      ...rewritingStepMessages.en.steps,
      "self-rules-removed":
        "Remove the self rules of {symbols}: rewriting a variable as itself changes nothing.",
      "no-self-rules": "No rule has the form A → A, so there is nothing to remove.",
      "generating-first-round":
        "Round {round}: mark {symbols}. Each has a rule with no variable on its right side.",
      "generating-round":
        "Round {round}: mark {symbols}. Each has a rule whose right side holds only terminals and marked variables.",
      "non-generating-removed":
        "Nothing more can be marked. The variables left, {symbols}, derive no word: remove every rule that mentions one.",
      "all-generating":
        "Every variable in the rules is marked, so each derives some word and nothing is removed.",
      "empty-language":
        "The marking ends without the start {symbol}, so it derives no word: the language is empty. No rule is of any use, and only the start remains.",
      "reachable-first-round": "Round {round}: mark the start {symbol}, where every derivation begins.",
      "reachable-round":
        "Round {round}: mark {symbols}. Each is on the right side of a marked variable's rule.",
      "unreachable-removed":
        "Nothing more can be marked. The start never leads to the variables left, {symbols}: remove them and their rules.",
      "all-reachable":
        "Every variable in the rules is marked, so each can be reached and nothing is removed.",
      "start-added":
        "The start is on a right side, as in {because}. Add a new start {symbol}, which is on none and leads only to the old one.",
      "start-added-for-empty-word":
        "The language has {empty}, so the start will need a {empty} rule; but it is on a right side, as in {because}. Add a new start {symbol}, which is on none.",
      "start-on-no-right-side": "The start {symbol} is on no right side, so it can stay as it is.",
      "start-kept-by-choice":
        "The start {symbol} is on a right side, but it stays: the settings never add a new start.",
      "start-needs-no-empty-rule":
        "The start {symbol} is on a right side, but it can stay: the result will have no rule {symbol} → {empty}.",
      "start-copied":
        "The start is on a right side. Give a new variable {symbol} the same rules, so that it derives the same words.",
      "start-replaced-by-copy":
        "Write {symbol} for the start on every right side. Both derive the same words, so the language does not change.",
      "split-first":
        "Each nullable symbol in a rule can double its versions, which here could add too many rules. So split long rules first, such as this one of {symbol}: a right side of two symbols has at most three versions.",
      "nullable-first-round": "Round {round}: mark {symbols} as nullable. Each has a {empty} rule.",
      "nullable-round":
        "Round {round}: mark {symbols} as nullable. Each has a rule whose right side holds only marked variables.",
      "versions-added":
        "In {because}, any of {symbols} may derive {empty}. Add each new version that leaves some of them out, unless it is a {empty} rule or a self rule.",
      "no-new-versions":
        "In {because}, any of {symbols} may derive {empty}, but leaving them out gives only {empty} rules, self rules or rules already there. Nothing is added.",
      "empty-word-kept":
        "The start {symbol} is nullable, so the language has {empty}. It is kept by {symbol} → {empty}, the only {empty} rule allowed.",
      "empty-word-dropped":
        "The start {symbol} is nullable, so the language has {empty}. The settings drop it: the result generates every word of the language except {empty}.",
      "empty-rule-removed":
        "Remove {symbol} → {empty}: the versions that leave out {symbol} now do its work.",
      "no-empty-rules": "There is no {empty} rule, so no variable is nullable and nothing changes.",
      "unit-rules-replaced":
        "The unit closure of {symbol} is {symbols}: the variables it reaches by unit rules alone. In place of its unit rules, {symbol} takes their other right sides.",
      "unit-rules-add-nothing":
        "The unit closure of {symbol} is {symbols}. It offers no right side that {symbol} still needs, so the unit rules of {symbol} are simply removed.",
      "unit-rules-replaced-far":
        "The unit closure of {symbol} is too long to list. In place of its unit rules, {symbol} takes the other right sides of every variable in it.",
      "unit-rules-dropped":
        "Only unit rules led to {symbols}, so nothing will reach them now. Their rules are removed at once, as copying right sides to them would add too many.",
      "no-unit-rules": "No rule has the form A → B, so there is nothing to replace.",
      "now-non-generating":
        "The variables in {symbols} derived only {empty}, and now derive no word: remove every rule that mentions one.",
      "now-unreachable":
        "The start no longer leads to the variables in {symbols}: remove them and their rules.",
      "nothing-but-empty-word":
        "The only word was {empty}, and it has been dropped: the language is now empty. Only the start {symbol} remains, with no rules.",
      "still-clean": "Every variable still derives a word and can be reached, so nothing is removed.",
      "terminal-named":
        "The terminal {symbol} shares a right side with other symbols. Add a new variable that derives only {symbol}.",
      "terminals-replaced":
        "In every right side of two or more symbols, replace each terminal of {symbols} by its variable.",
      "terminals-alone": "Every terminal is already alone on its right side, so none needs a variable.",
      "long-rule-split":
        "This right side has more than two symbols. Split it into pairs: each new variable, {symbols}, stands for the rest of it.",
      "long-rule-split-reusing":
        "This right side has more than two symbols, and {symbol} already stands for its end. Split the rest into pairs with new variables, {others}.",
      "suffix-reused":
        "This right side has more than two symbols, but {symbol} already stands for all after the first, so no new variable is needed.",
      "no-long-rules": "No right side has more than two symbols, so there is nothing to split.",
    },
  },
  es: {
    stages: {
      ...rewritingStepMessages.es.stages,
      "self-rules": {
        title: "Reglas innecesarias",
        idea: "Una regla A → A no cambia nada en una derivación, así que se puede eliminar.",
      },
      "non-generating": {
        title: "Símbolos no generativos",
        idea: "Se marcan, pasada a pasada, las variables que derivan alguna palabra y se eliminan las demás.",
      },
      unreachable: {
        title: "Símbolos inaccesibles",
        idea: "Se marcan, pasada a pasada, las variables a las que se llega desde el axioma y se eliminan las demás.",
      },
      "fresh-start": {
        title: "Nuevo axioma",
        idea: "Un axioma nuevo que solo lleva al anterior no aparece en ninguna parte derecha.",
      },
      "start-copy": {
        title: "Copia del axioma",
        idea: "Una copia del axioma ocupa su lugar en todas las partes derechas.",
      },
      "early-split": {
        title: "Primero, las reglas largas",
        idea: "Dividir las reglas largas antes de eliminar las reglas {empty} evita que la gramática crezca demasiado.",
      },
      "empty-rules": {
        title: "Reglas {empty}",
        idea: "Se buscan las variables anulables, se añaden las versiones de cada regla que las omiten y se eliminan las reglas {empty} (no generativas).",
      },
      "unit-rules": {
        title: "Reglas de redenominación",
        idea: "En lugar de sus reglas A → B, cada variable recibe las demás partes derechas de todas las variables a las que llega con ellas.",
      },
      "clean-again": {
        title: "Nueva limpieza",
        idea: "Al eliminar las reglas {empty} y las de redenominación pueden quedar símbolos inútiles.",
      },
      terminals: {
        title: "Terminales",
        idea: "En las partes derechas de dos o más símbolos, cada terminal se sustituye por una variable.",
      },
      "long-rules": {
        title: "Reglas largas",
        idea: "Cada parte derecha de tres o más símbolos se convierte en una cadena de reglas de dos símbolos.",
      },
    },
    steps: {
      ...rewritingStepMessages.es.steps,
      "self-rules-removed":
        "Eliminamos las reglas innecesarias de {symbols}: reescribir una variable como ella misma no cambia nada.",
      "no-self-rules": "Ninguna regla es de la forma A → A, así que no hay nada que eliminar.",
      "generating-first-round":
        "Pasada {round}: marcamos {symbols}. Cada una tiene una regla sin variables en la parte derecha.",
      "generating-round":
        "Pasada {round}: marcamos {symbols}. Cada una tiene una regla cuya parte derecha solo contiene terminales y variables marcadas.",
      "non-generating-removed":
        "No se puede marcar nada más. Las variables que quedan, {symbols}, no derivan ninguna palabra: eliminamos todas las reglas en las que aparecen.",
      "all-generating":
        "Todas las variables de las reglas están marcadas: cada una deriva alguna palabra y no se elimina nada.",
      "empty-language":
        "El marcado termina sin el axioma {symbol}, luego este no deriva ninguna palabra: el lenguaje es vacío. Ninguna regla es útil y solo queda el axioma.",
      "reachable-first-round": "Pasada {round}: marcamos el axioma {symbol}, del que parte toda derivación.",
      "reachable-round":
        "Pasada {round}: marcamos {symbols}. Cada una aparece en la parte derecha de una regla de una variable marcada.",
      "unreachable-removed":
        "No se puede marcar nada más. Desde el axioma no se llega a las variables que quedan, {symbols}: las eliminamos junto con sus reglas.",
      "all-reachable":
        "Todas las variables de las reglas están marcadas: todas son accesibles y no se elimina nada.",
      "start-added":
        "El axioma aparece en una parte derecha, como en {because}. Añadimos un axioma nuevo, {symbol}, que no aparece en ninguna y solo lleva al anterior.",
      "start-added-for-empty-word":
        "El lenguaje contiene {empty}, así que el axioma necesitará una regla {empty}; pero aparece en una parte derecha, como en {because}. Añadimos un axioma nuevo, {symbol}, que no aparece en ninguna.",
      "start-on-no-right-side":
        "El axioma {symbol} no aparece en ninguna parte derecha, así que se queda como está.",
      "start-kept-by-choice":
        "El axioma {symbol} aparece en una parte derecha, pero se mantiene: los ajustes indican no añadir nunca uno nuevo.",
      "start-needs-no-empty-rule":
        "El axioma {symbol} aparece en una parte derecha, pero puede mantenerse: el resultado no tendrá la regla {symbol} → {empty}.",
      "start-copied":
        "El axioma aparece en una parte derecha. Damos sus mismas reglas a una variable nueva, {symbol}, para que derive las mismas palabras.",
      "start-replaced-by-copy":
        "Escribimos {symbol} en lugar del axioma en todas las partes derechas. Ambos derivan las mismas palabras, así que el lenguaje no cambia.",
      "split-first":
        "Cada símbolo anulable de una regla puede duplicar sus versiones, y aquí podrían salir demasiadas reglas. Por eso dividimos antes las reglas largas, como esta de {symbol}: una parte derecha de dos símbolos tiene a lo sumo tres versiones.",
      "nullable-first-round":
        "Pasada {round}: marcamos como anulables {symbols}. Cada una tiene una regla {empty}.",
      "nullable-round":
        "Pasada {round}: marcamos como anulables {symbols}. Cada una tiene una regla cuya parte derecha solo contiene variables marcadas.",
      "versions-added":
        "En {because}, cualquier variable de {symbols} puede derivar {empty}. Añadimos cada versión nueva que omite alguna, salvo que sea una regla {empty} o innecesaria.",
      "no-new-versions":
        "En {because}, cualquier variable de {symbols} puede derivar {empty}, pero al omitirlas solo salen reglas {empty}, innecesarias o ya presentes. No se añade nada.",
      "empty-word-kept":
        "El axioma {symbol} es anulable, luego el lenguaje contiene {empty}. Se conserva con {symbol} → {empty}, la única regla {empty} permitida.",
      "empty-word-dropped":
        "El axioma {symbol} es anulable, luego el lenguaje contiene {empty}. Los ajustes indican descartarla: el resultado genera todas las palabras del lenguaje salvo {empty}.",
      "empty-rule-removed":
        "Eliminamos {symbol} → {empty}: las versiones que omiten {symbol} ya cumplen su función.",
      "no-empty-rules": "No hay reglas {empty}, así que ninguna variable es anulable y nada cambia.",
      "unit-rules-replaced":
        "El cierre unitario de {symbol} es {symbols}: las variables a las que llega solo con redenominaciones. En lugar de esas reglas, {symbol} recibe las demás partes derechas de dichas variables.",
      "unit-rules-add-nothing":
        "El cierre unitario de {symbol} es {symbols}. No aporta ninguna parte derecha que le falte a {symbol}, así que sus reglas de redenominación se eliminan sin más.",
      "unit-rules-replaced-far":
        "El cierre unitario de {symbol} es demasiado largo para escribirlo. En lugar de sus reglas de redenominación, {symbol} recibe las demás partes derechas de todas las variables del cierre.",
      "unit-rules-dropped":
        "A {symbols} solo se llegaba por redenominaciones, así que ahora serán inaccesibles. Eliminamos ya sus reglas, porque al copiarles partes derechas saldrían demasiadas.",
      "no-unit-rules": "Ninguna regla es de la forma A → B, así que no hay nada que sustituir.",
      "now-non-generating":
        "Las variables de {symbols} solo derivaban {empty} y ya no derivan ninguna palabra: eliminamos todas las reglas en las que aparecen.",
      "now-unreachable":
        "Desde el axioma ya no se llega a las variables de {symbols}: las eliminamos junto con sus reglas.",
      "nothing-but-empty-word":
        "La única palabra era {empty} y se ha descartado: ahora el lenguaje es vacío. Solo queda el axioma {symbol}, sin reglas.",
      "still-clean":
        "Todas las variables siguen siendo accesibles y derivando alguna palabra, así que no se elimina nada.",
      "terminal-named":
        "El terminal {symbol} comparte una parte derecha con otros símbolos. Añadimos una variable nueva que solo deriva {symbol}.",
      "terminals-replaced":
        "En las partes derechas de dos o más símbolos, sustituimos cada terminal de {symbols} por su variable.",
      "terminals-alone":
        "Todos los terminales están ya solos en su parte derecha, así que ninguno necesita una variable.",
      "long-rule-split":
        "Esta parte derecha tiene más de dos símbolos. La dividimos en pares: cada variable nueva, {symbols}, representa lo que queda de ella.",
      "long-rule-split-reusing":
        "Esta parte derecha tiene más de dos símbolos y {symbol} ya representa su final. Dividimos el resto en pares con variables nuevas, {others}.",
      "suffix-reused":
        "Esta parte derecha tiene más de dos símbolos, pero {symbol} ya representa todo lo que sigue al primero, así que no hace falta otra variable.",
      "no-long-rules": "Ninguna parte derecha tiene más de dos símbolos, así que no hay nada que dividir.",
    },
  },
});
