// The working of the transformations that go beyond Chomsky form. steps.ts includes it, and explains the holes.
import { catalogue } from "./catalogue.ts";

export const rewritingStepMessages = catalogue({
  en: {
    stages: {
      substitution: {
        title: "Substitution",
        idea: "A variable on a right side can give way to each of its own right sides.",
      },
      "left-factoring": {
        title: "Left factoring",
        idea: "Rules that begin alike become one rule, and a new variable makes the choice later.",
      },
      "recursion-obstacles": {
        title: "Before removing left recursion",
        idea: "The method looks only at first symbols, and needs every recursion to add something.",
      },
      "left-recursion": {
        title: "Left recursion",
        idea: "Take the variables in order. Substitute earlier ones at the front of each one's rules until its recursion is direct, and turn that into right recursion.",
      },
      "starting-form": {
        title: "The starting point",
        idea: "The method needs a grammar with no useless symbols and no unit rules.",
      },
      "direct-recursion": {
        title: "Direct left recursion",
        idea: "A → Aα | β becomes A → β | βZ, with Z → α | αZ.",
      },
      "variable-order": {
        title: "Order of the variables",
        idea: "Any fixed order works. It saves work to put A before B when A → Bα.",
      },
      "order-and-groups": {
        title: "Order and groups",
        idea: "Order the variables, with A before B when A → Bα if possible, and sort the rules into three groups by their first symbol.",
      },
      "leading-upwards": {
        title: "Substituting upwards",
        idea: "In order, make every rule begin with a terminal or with a later variable.",
      },
      "third-group": {
        title: "Rules of group 3",
        idea: "Substitute the first variable until the rule is in group 1 or 2, and remove any left recursion that appears.",
      },
      "substituting-back": {
        title: "Substituting back",
        idea: "The last variable's rules begin with terminals. Going backwards, substitution gives that to all the others.",
      },
      "second-group": {
        title: "Rules of group 2",
        idea: "From the last variable to the first, substitute the first variable of each rule, which takes it to group 1.",
      },
      "new-variables": {
        title: "The new variables",
        idea: "Their rules begin with original symbols, so one more substitution is enough.",
      },
      "inner-terminals": {
        title: "Inner terminals",
        idea: "After the first symbol of a right side, a variable stands in for each terminal.",
      },
      "left-corners": {
        title: "Left corners",
        idea: "B is a left corner of A if A derives a form that begins with B. A new variable derives what is left of A once B has been found.",
      },
      stranded: {
        title: "Variables left unreachable",
        idea: "Some variables are no longer needed.",
      },
      "single-terminals": {
        title: "One terminal in each rule",
        idea: "A rule with several terminals becomes a chain of rules with one each.",
      },
      "linear-side": {
        title: "Nothing to reverse",
        idea: "The graph is needed only to move the variables to the other side.",
      },
      "linear-graph": {
        title: "The graph",
        idea: "A node for each variable and one for {empty}; an edge for each rule.",
      },
      "linear-reversal": {
        title: "The reversed graph",
        idea: "The same paths, followed from the other end, spell the same words.",
      },
      "phrase-structure": {
        title: "Phrase structure",
        idea: "Every rule must be xAy → xvy: it rewrites one variable and keeps its context.",
      },
    },
    steps: {
      substituted:
        "Replace this {second} by each of its right sides. {symbol} derives the same words, one step sooner.",
      "substituted-no-rules":
        "{second} has no rules, so substituting it in a rule of {symbol} just removes that rule.",
      "nothing-to-substitute": "No right side has a variable, so there is nothing to substitute.",
      "prefix-factored":
        "These rules of {symbol} begin alike. Keep their longest common prefix once, followed by a new variable {second} that derives what was left of each.",
      "no-common-prefixes":
        "No two rules of a variable begin with the same symbol, so there is nothing to factor.",
      "recursion-hidden":
        "In {because}, left recursion hides behind a nullable variable. Making the grammar well-formed brings it to the front.",
      "recursion-circular":
        "Through {because}, {symbol} derives just itself again. Making the grammar well-formed removes such cycles.",
      "no-left-recursion":
        "No variable derives a form that begins with itself, so there is nothing to remove.",
      "recursive-variables-ordered":
        "The left-recursive variables, in the order in which they are taken: {list}.",
      "earlier-substituted":
        "{second} comes before {symbol} in the order. Where it begins a rule of {symbol}, replace it by each of its right sides.",
      "only-left-recursive":
        "Every rule of {symbol} begins with {symbol}, so it derives no word and its rules can go.",
      "direct-recursion-removed":
        "{symbol} is directly left-recursive: it derives one of its other right sides, then any number of the endings of its recursive rules. A new variable {second} derives one or more of those endings.",
      "direct-recursion-removed-with-empty":
        "{symbol} is directly left-recursive: it derives one of its other right sides, then any number of the endings of its recursive rules. A new variable {second} derives those endings, or {empty}.",
      "already-chomsky": "The grammar is already clean and in Chomsky form.",
      "already-well-formed": "The grammar is already well-formed.",
      "no-direct-recursion": "No rule has the form A → Aα, so there is nothing to remove.",
      "variables-ordered": "Take the variables in this order: {list}.",
      "group-one": "Group 1: the rules that begin with no variable.",
      "group-two": "Group 2: the rules that begin with a later variable.",
      "group-three": "Group 3: the rules that begin with an earlier variable.",
      "all-lead-upwards": "No rule begins with its own variable or an earlier one, so nothing changes.",
      "leading-substituted":
        "The rules of {second} now begin with terminals. Where it begins a rule of {symbol}, replace it by each of their right sides.",
      "all-lead-with-terminals": "No rule of these variables begins with a variable, so nothing changes.",
      "inner-terminals-replaced":
        "After the first symbol of each right side, replace each terminal of {symbols} by a variable that derives only it.",
      "no-inner-terminals": "Terminals come only at the front of right sides, so none needs a variable.",
      "textbook-too-large":
        "With this order, the textbook method would pass the size limit. The left-corner construction is used instead: its result is at most cubic in the size of the grammar.",
      "left-corners-named":
        "The left corners of {symbol} are {others}, and each gets a new variable. {symbol} now begins with a terminal from one of their rules, and the new variables climb from there back up to {symbol}.",
      "terminal-run-split":
        "This rule has several terminals. Write them one at a time, with new variables {symbols}.",
      "already-left-linear": "The grammar is left-linear already.",
      "already-right-linear": "The grammar is right-linear already.",
      "graph-drawn":
        "Draw each rule as an edge, labelled with its terminal, from its left side to its variable, or to {empty} if it has none. Each path from {symbol} to {empty} is a derivation.",
      "read-as-left-linear":
        "Swap the labels {symbol} and {empty}, and reverse every edge. Then read an edge from A to B labelled a as A → Ba, and one to {empty} as A → a.",
      "read-as-right-linear":
        "Swap the labels {symbol} and {empty}, and reverse every edge. Then read an edge from A to B labelled a as A → aB, and one to {empty} as A → a.",
      "stand-ins-added":
        "Only a variable can be rewritten, but {symbols} must move or change. In every rule, write a new variable for each, with a rule that turns it back.",
      "rule-chained":
        "This rule changes several symbols at once. Change them one at a time: first into new variables {symbols}, which no other rule has, and then into the right side.",
      "rule-chained-guarded":
        "This rule changes several symbols at once. Change them one at a time through new variables {symbols}. The grammar has a {empty} rule, so the first of them stays until the end: otherwise erasing could join halves of two uses of the rule.",
      "already-phrase-structure":
        "Every rule already rewrites one variable and keeps its context, so nothing changes.",
    },
  },
  es: {
    stages: {
      substitution: {
        title: "Sustitución",
        idea: "Una variable de una parte derecha se puede sustituir por cada una de sus partes derechas.",
      },
      "left-factoring": {
        title: "Factorización por la izquierda",
        idea: "Las reglas que empiezan igual se reúnen en una, y una variable nueva aplaza la elección.",
      },
      "recursion-obstacles": {
        title: "Antes de eliminar la recursividad",
        idea: "El método solo mira los primeros símbolos y necesita que toda recursión añada algo.",
      },
      "left-recursion": {
        title: "Recursividad por la izquierda",
        idea: "Se toman las variables en orden. En cada una se sustituyen las anteriores que encabezan sus reglas hasta que la recursividad sea directa, y esta se convierte en recursividad por la derecha.",
      },
      "starting-form": {
        title: "Punto de partida",
        idea: "El método necesita una gramática sin símbolos inútiles ni reglas de redenominación.",
      },
      "direct-recursion": {
        title: "Recursividad directa por la izquierda",
        idea: "A → Aα | β se convierte en A → β | βZ, con Z → α | αZ.",
      },
      "variable-order": {
        title: "Orden de las variables",
        idea: "Sirve cualquier orden fijo. Se ahorra trabajo poniendo A antes que B cuando A → Bα.",
      },
      "order-and-groups": {
        title: "Orden y grupos",
        idea: "Se ordenan las variables, a ser posible con A antes que B cuando A → Bα, y se clasifican las reglas en tres grupos según su primer símbolo.",
      },
      "leading-upwards": {
        title: "Sustitución ascendente",
        idea: "Siguiendo el orden, se hace que cada regla empiece por un terminal o por una variable posterior.",
      },
      "third-group": {
        title: "Reglas del grupo 3",
        idea: "Se sustituye la primera variable hasta que la regla pase al grupo 1 o al 2, y se elimina la recursividad por la izquierda que aparezca.",
      },
      "substituting-back": {
        title: "Sustitución en orden inverso",
        idea: "Las reglas de la última variable empiezan por terminal. Sustituyendo en orden inverso, se consigue lo mismo en las demás.",
      },
      "second-group": {
        title: "Reglas del grupo 2",
        idea: "De la última variable a la primera, se sustituye la variable que encabeza cada regla, con lo que esta pasa al grupo 1.",
      },
      "new-variables": {
        title: "Las variables nuevas",
        idea: "Sus reglas empiezan por símbolos originales, así que basta una sustitución más.",
      },
      "inner-terminals": {
        title: "Terminales interiores",
        idea: "Tras el primer símbolo de una parte derecha, cada terminal se sustituye por una variable.",
      },
      "left-corners": {
        title: "Esquinas izquierdas",
        idea: "B es esquina izquierda de A si A deriva una forma que empieza por B. Una variable nueva deriva lo que falta de A una vez encontrada B.",
      },
      stranded: {
        title: "Variables que quedan inaccesibles",
        idea: "Algunas variables ya no hacen falta.",
      },
      "single-terminals": {
        title: "Un terminal en cada regla",
        idea: "Una regla con varios terminales se convierte en una cadena de reglas con uno solo.",
      },
      "linear-side": {
        title: "Nada que invertir",
        idea: "El grafo solo hace falta para pasar las variables al otro lado.",
      },
      "linear-graph": {
        title: "El grafo",
        idea: "Un nodo por cada variable y otro para {empty}; un arco por cada regla.",
      },
      "linear-reversal": {
        title: "El grafo invertido",
        idea: "Los mismos caminos, recorridos desde el otro extremo, forman las mismas palabras.",
      },
      "phrase-structure": {
        title: "Estructura de frases",
        idea: "Toda regla debe ser xAy → xvy: reescribe una sola variable y conserva su contexto.",
      },
    },
    steps: {
      substituted:
        "Sustituimos esta aparición de {second} por cada una de sus partes derechas. {symbol} deriva las mismas palabras, con un paso menos.",
      "substituted-no-rules":
        "{second} no tiene reglas, así que al sustituirla en una regla de {symbol} esa regla desaparece.",
      "nothing-to-substitute": "Ninguna parte derecha tiene variables, así que no hay nada que sustituir.",
      "prefix-factored":
        "Estas reglas de {symbol} empiezan igual. Dejamos una sola vez su prefijo común más largo, seguido de una variable nueva, {second}, que deriva el resto de cada una.",
      "no-common-prefixes":
        "Ninguna variable tiene dos reglas que empiecen por el mismo símbolo, así que no hay nada que factorizar.",
      "recursion-hidden":
        "En {because}, la recursividad por la izquierda se oculta tras una variable anulable. Al dejar la gramática bien formada queda a la vista.",
      "recursion-circular":
        "A través de {because}, {symbol} vuelve a derivarse a sí misma sin añadir nada. Al dejar la gramática bien formada desaparecen esos ciclos.",
      "no-left-recursion":
        "Ninguna variable deriva una forma que empiece por ella misma, así que no hay nada que eliminar.",
      "recursive-variables-ordered":
        "Las variables recursivas por la izquierda, en el orden en que se tratan: {list}.",
      "earlier-substituted":
        "{second} precede a {symbol} en el orden. Donde encabeza una regla de {symbol}, la sustituimos por cada una de sus partes derechas.",
      "only-left-recursive":
        "Todas las reglas de {symbol} empiezan por {symbol}, así que no deriva ninguna palabra y podemos eliminarlas.",
      "direct-recursion-removed":
        "{symbol} tiene recursividad directa por la izquierda: deriva una de sus otras partes derechas, seguida de cualquier número de finales de sus reglas recursivas. Una variable nueva, {second}, deriva uno o más de esos finales.",
      "direct-recursion-removed-with-empty":
        "{symbol} tiene recursividad directa por la izquierda: deriva una de sus otras partes derechas, seguida de cualquier número de finales de sus reglas recursivas. Una variable nueva, {second}, deriva esos finales, o {empty}.",
      "already-chomsky": "La gramática ya está limpia y en forma normal de Chomsky.",
      "already-well-formed": "La gramática ya está bien formada.",
      "no-direct-recursion": "Ninguna regla es de la forma A → Aα, así que no hay nada que eliminar.",
      "variables-ordered": "Tomamos las variables en este orden: {list}.",
      "group-one": "Grupo 1: las reglas que no empiezan por una variable.",
      "group-two": "Grupo 2: las reglas que empiezan por una variable posterior.",
      "group-three": "Grupo 3: las reglas que empiezan por una variable anterior.",
      "all-lead-upwards":
        "Ninguna regla empieza por su propia variable ni por una anterior, así que nada cambia.",
      "leading-substituted":
        "Las reglas de {second} ya empiezan por terminal. Donde encabeza una regla de {symbol}, la sustituimos por cada una de esas partes derechas.",
      "all-lead-with-terminals":
        "Ninguna regla de estas variables empieza por una variable, así que nada cambia.",
      "inner-terminals-replaced":
        "Tras el primer símbolo de cada parte derecha, sustituimos cada terminal de {symbols} por una variable que solo lo deriva a él.",
      "no-inner-terminals":
        "Los terminales solo aparecen al principio de las partes derechas, así que ninguno necesita una variable.",
      "textbook-too-large":
        "Con este orden, el método habitual superaría el límite de tamaño. En su lugar usamos la construcción por esquinas izquierdas, cuyo resultado es a lo sumo cúbico en el tamaño de la gramática.",
      "left-corners-named":
        "Las esquinas izquierdas de {symbol} son {others}, y cada una recibe una variable nueva. Ahora {symbol} empieza por un terminal de alguna de sus reglas, y las variables nuevas suben desde ahí hasta {symbol}.",
      "terminal-run-split":
        "Esta regla tiene varios terminales. Los escribimos de uno en uno, con variables nuevas, {symbols}.",
      "already-left-linear": "La gramática ya es lineal por la izquierda.",
      "already-right-linear": "La gramática ya es lineal por la derecha.",
      "graph-drawn":
        "Dibujamos cada regla como un arco, etiquetado con su terminal, desde su parte izquierda hasta su variable, o hasta {empty} si no la tiene. Cada camino de {symbol} a {empty} es una derivación.",
      "read-as-left-linear":
        "Intercambiamos las etiquetas {symbol} y {empty} e invertimos todos los arcos. Después leemos un arco de A a B con etiqueta a como A → Ba, y uno que llega a {empty} como A → a.",
      "read-as-right-linear":
        "Intercambiamos las etiquetas {symbol} y {empty} e invertimos todos los arcos. Después leemos un arco de A a B con etiqueta a como A → aB, y uno que llega a {empty} como A → a.",
      "stand-ins-added":
        "Solo se pueden reescribir variables, pero {symbols} debe moverse o cambiar. En todas las reglas ponemos en su lugar una variable nueva, con una regla que la devuelve al terminal.",
      "rule-chained":
        "Esta regla cambia varios símbolos a la vez. Los cambiamos de uno en uno: primero por variables nuevas, {symbols}, que no están en ninguna otra regla, y después por la parte derecha.",
      "rule-chained-guarded":
        "Esta regla cambia varios símbolos a la vez. Los cambiamos de uno en uno mediante variables nuevas, {symbols}. Como la gramática tiene una regla {empty}, la primera se mantiene hasta el final: si no, un borrado podría juntar mitades de dos aplicaciones de la regla.",
      "already-phrase-structure":
        "Todas las reglas reescriben ya una sola variable y conservan su contexto, así que nada cambia.",
    },
  },
});
