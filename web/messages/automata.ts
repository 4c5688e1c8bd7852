// The three views of automata.
import { catalogue } from "./catalogue.ts";

export const automataMessages = catalogue({
  en: {
    kinds: { finite: "Finite automaton", pushdown: "Pushdown automaton" },
    states: { one: "1 state", other: "{count} states" },
    moves: { one: "1 transition", other: "{count} transitions" },
    size: "{states} and {moves}.",
    tooLarge: "It is too large to draw, so here are its transitions.",
    labelKey: "A label {label} reads {read}, pops {pop} and pushes {push}, top first.",
    stackStart: "The stack starts as {bottom}.",
    acceptsBy: { "final-state": "It accepts by final state.", "empty-stack": "It accepts by empty stack." },
    acceptance: "Accepts by",
    acceptances: { "final-state": "Final state", "empty-stack": "Empty stack" },
    deterministic: "Deterministic: it never has a choice of moves.",
    nondeterministic: "Not deterministic.",
    clash: "{first} and {second} can both apply.",
    emptyMove: "{first} moves without reading.",
    moreClashes: "More clashes",
    transitions: "Transitions",
    transition: "Transition",
    number: "No.",
    purpose: "What it does",
    state: "State",
    tableKey: "→ marks the start, and * a final state.",
    save: "Save for JFLAP",
    edit: "Edit this automaton",
    renamed:
      "JFLAP's symbols are single characters and its stack starts as Z, so the file renames {renamings}.",
    chooseAcceptance: "The file cannot say so: choose “Empty Stack” when JFLAP asks how to accept.",
    run: {
      title: "Run",
      step: "Step",
      unread: "Input left",
      stack: "Stack",
      move: "Reached by",
      accepted: "It accepts {word}.",
      rejected: "It rejects {word}.",
      furthest: "No run accepts the word. This one reads as much as any.",
      attempt: "No run accepts the word. This one reads most among those tried.",
      begins: "The run begins in {state}, with {bottom} on the stack.",
      finiteBegins: "Before reading, it can be in {states}.",
      finiteStep: "After reading {symbol}, it can be in {states}.",
      singleStep: "After reading {symbol}, it is in {states}.",
      singleBegins: "The run begins in {states}.",
      stuck: "No transition reads {symbol} from there.",
      endsFinal: "The word is read, and a final state is reached.",
      endsElsewhere: "The word is read, but no final state is reached.",
      someRows: "Steps {first} to {last} of {all}.",
    },
    finite: {
      form: "Automaton",
      forms: { direct: "From the rules", deterministic: "Deterministic", minimal: "Minimal" },
      ideas: {
        right:
          "Each variable is a state, and a rule {rule} is a transition from {a} to {b}. A rule that ends the word leads to a final state, or makes its own state final.",
        left: "Each variable is a state, and a rule {rule} is a transition from {b} to {a}. A rule with no variable leaves from a new start state, and the start variable is final.",
        deterministic:
          "By the subset construction: each state stands for the set of states that the first automaton could be in. The empty set is a trap.",
        minimal:
          "States of the deterministic automaton that no word tells apart are merged. No complete deterministic automaton for this language has fewer.",
      },
      standsFor: "Stands for",
      rounds: "Classes of states, round by round",
      round: "Round",
      classes: "Classes",
      roundsIdea:
        "Round 0 parts the final states from the others. Each later round splits the classes whose states lead to different classes, until none splits.",
      notRegular: "The language may still be regular: only this grammar's rules were judged.",
      tryExample: "Try a regular grammar",
      rightLinear: "Right-linear grammar",
      toPushdown: "Build its pushdown automaton",
    },
    pushdown: {
      construction: "Construction",
      constructions: { "top-down": "Top-down", "bottom-up": "Bottom-up", greibach: "From Greibach form" },
      ideas: {
        "top-down":
          "The stack holds what is still to be derived: a variable on top is expanded, and a terminal is matched with the input.",
        "bottom-up":
          "The stack holds what has been recognised: terminals are shifted onto it, and a right side on top is reduced to its variable.",
        greibach: "Each rule begins with a terminal, so one move reads it and expands the variable on top.",
      },
      greibachForm: "Greibach normal form",
      leftmost: "Leftmost derivation",
      rightmost: "Rightmost derivation, which the run finds from its end",
      purposes: {
        "push-start": "Push the start variable",
        expand: "Expand by {rule}",
        "read-and-expand": "Read and expand by {rule}",
        match: "Match {symbol}",
        "accept-at-bottom": "Nothing is left to derive: accept",
        shift: "Shift {symbol}",
        reduce: "Reduce by {rule}",
        "accept-start": "Only the start variable is left: accept",
      },
    },
    typed: {
      label: "Automaton, a transition a line",
      word: "Word to run",
      help: "Write δ(q0, a) = q1, or δ(q0, a, Z) = (q0, AZ) with a stack. Plain d and lambda will do for δ and λ. Open, at the top of the page, reads JFLAP files.",
      examples: { pushdown: "A pushdown example", finite: "A finite example" },
      labels: { start: "start", final: "final", stack: "stack" },
      origin: "Origin",
      kept: "As before",
      added: "New",
      show: "Show",
      parts: { run: "Run", grammar: "Grammar", convert: "Convert" },
      grammar: "Its grammar",
      finiteGrammar:
        "Each state is a variable. A transition gives a rule that writes its symbol, and a final state a rule that ends the word.",
      triplesIdea:
        "The variable {triple} derives the words that take the automaton from {p} to {q} while popping {top}. Useless triples are left out, and the rest get short names.",
      variable: "Variable",
      meaning: "Stands for",
      origins: "Where each rule comes from",
      prepared:
        "The construction needs acceptance by empty stack and one symbol popped by each move, so it works on an equivalent automaton with more states.",
      rule: "Rule",
      startRule: "The start: empty the stack, in any state",
      converted: {
        "empty-stack":
          "The same language by empty stack. A new marker under the stack keeps it from emptying early, and from a final state a new state pops everything.",
        "final-state":
          "The same language by final state. A new marker under the stack shows when it would be empty, and leads to a new final state.",
      },
      notes: {
        "assumed-start": "With no “start:” line, {detail} is taken as the start.",
        "assumed-bottom": "With no “stack:” line, the stack is taken to start as {detail}.",
        "no-final-state": "No state is final, so it accepts nothing. Add a line such as “final: q1”.",
        "final-never-entered": "No transition leads to the final state {detail}.",
        "jflap-by-final-state":
          "JFLAP files do not say how they accept. If not by final state, change the “accept:” line to “empty stack”.",
        "jflap-by-empty-stack": "The file has no final state, so it is taken to accept by empty stack.",
        "jflap-state-renamed": "Several states were named {detail}, so the later ones are renamed.",
        "jflap-odd-range":
          "JFLAP reads {detail} as the range from its first character to its last, and so it is read here.",
        "jflap-string-split":
          "JFLAP reads “{detail}” as a string, so it is read a symbol at a time, through new states.",
        "jflap-typed-empty":
          "To JFLAP a typed {detail} is a symbol. If the empty word was meant, remove the quotes around it.",
      },
    },
  },
  es: {
    kinds: { finite: "Autómata finito", pushdown: "Autómata con pila" },
    states: { one: "1 estado", other: "{count} estados" },
    moves: { one: "1 transición", other: "{count} transiciones" },
    size: "{states} y {moves}.",
    tooLarge: "Es demasiado grande para dibujarlo; estas son sus transiciones.",
    labelKey: "La etiqueta {label} lee {read}, desapila {pop} y apila {push}, con la cima a la izquierda.",
    stackStart: "La pila empieza con {bottom}.",
    acceptsBy: { "final-state": "Acepta por estado final.", "empty-stack": "Acepta por pila vacía." },
    acceptance: "Acepta por",
    acceptances: { "final-state": "Estado final", "empty-stack": "Pila vacía" },
    deterministic: "Determinista: nunca puede elegir entre dos transiciones.",
    nondeterministic: "No determinista.",
    clash: "{first} y {second} pueden aplicarse a la vez.",
    emptyMove: "{first} cambia de estado sin leer.",
    moreClashes: "Más conflictos",
    transitions: "Transiciones",
    transition: "Transición",
    number: "N.º",
    purpose: "Qué hace",
    state: "Estado",
    tableKey: "→ señala el estado inicial, y * los finales.",
    save: "Guardar para JFLAP",
    edit: "Editar este autómata",
    renamed:
      "En JFLAP cada símbolo es un carácter y la pila empieza con Z, así que el archivo renombra {renamings}.",
    chooseAcceptance:
      "El archivo no puede indicarlo: elige «Empty Stack» cuando JFLAP pregunte cómo aceptar.",
    run: {
      title: "Ejecución",
      step: "Paso",
      unread: "Por leer",
      stack: "Pila",
      move: "Se llega por",
      accepted: "Acepta {word}.",
      rejected: "Rechaza {word}.",
      furthest: "Ninguna ejecución acepta la palabra, y ninguna lee más que esta.",
      attempt: "Ninguna ejecución acepta la palabra. De las probadas, esta es la que más lee.",
      begins: "La ejecución empieza en {state}, con {bottom} en la pila.",
      finiteBegins: "Antes de leer, puede estar en {states}.",
      finiteStep: "Tras leer {symbol}, puede estar en {states}.",
      singleStep: "Tras leer {symbol}, está en {states}.",
      singleBegins: "La ejecución empieza en {states}.",
      stuck: "Ninguna transición lee {symbol} desde ahí.",
      endsFinal: "Se ha leído la palabra y se llega a un estado final.",
      endsElsewhere: "Se ha leído la palabra, pero no se llega a un estado final.",
      someRows: "Pasos {first} a {last} de {all}.",
    },
    finite: {
      form: "Autómata",
      forms: { direct: "De las reglas", deterministic: "Determinista", minimal: "Mínimo" },
      ideas: {
        right:
          "Cada variable es un estado, y una regla {rule} es una transición de {a} a {b}. Una regla que termina la palabra lleva a un estado final, o hace final al suyo.",
        left: "Cada variable es un estado, y una regla {rule} es una transición de {b} a {a}. Las reglas sin variable salen de un estado inicial nuevo, y el axioma es el estado final.",
        deterministic:
          "Por la construcción de subconjuntos: cada estado representa el conjunto de estados en que podría estar el primer autómata. El conjunto vacío es un sumidero.",
        minimal:
          "Se unen los estados del autómata determinista que ninguna palabra distingue. Ningún autómata determinista completo para este lenguaje tiene menos.",
      },
      standsFor: "Representa",
      rounds: "Clases de estados, pasada a pasada",
      round: "Pasada",
      classes: "Clases",
      roundsIdea:
        "La pasada 0 separa los estados finales de los demás. Cada pasada siguiente divide las clases cuyos estados llevan a clases distintas, hasta que ninguna se divide.",
      notRegular:
        "Aun así, el lenguaje podría ser regular: solo se han examinado las reglas de esta gramática.",
      tryExample: "Probar con una gramática regular",
      rightLinear: "Gramática lineal por la derecha",
      toPushdown: "Construir su autómata con pila",
    },
    pushdown: {
      construction: "Construcción",
      constructions: { "top-down": "Descendente", "bottom-up": "Ascendente", greibach: "Desde la FNG" },
      ideas: {
        "top-down":
          "La pila guarda lo que falta por derivar: la variable de la cima se expande, y el terminal se empareja con la entrada.",
        "bottom-up":
          "La pila guarda lo ya reconocido: los terminales se desplazan a ella, y una parte derecha en la cima se reduce a su variable.",
        greibach:
          "Cada regla empieza por un terminal, así que una sola transición lo lee y expande la variable de la cima.",
      },
      greibachForm: "Forma normal de Greibach",
      leftmost: "Derivación por la izquierda",
      rightmost: "Derivación por la derecha, que la ejecución recorre desde el final",
      purposes: {
        "push-start": "Apilar el axioma",
        expand: "Expandir por {rule}",
        "read-and-expand": "Leer y expandir por {rule}",
        match: "Emparejar {symbol}",
        "accept-at-bottom": "No queda nada por derivar: aceptar",
        shift: "Desplazar {symbol}",
        reduce: "Reducir por {rule}",
        "accept-start": "Solo queda el axioma: aceptar",
      },
    },
    typed: {
      label: "Autómata, una transición por línea",
      word: "Palabra de entrada",
      help: "Escribe δ(q0, a) = q1, o δ(q0, a, Z) = (q0, AZ) si hay pila. Valen f y lambda en lugar de δ y λ. Con Abrir se leen archivos de JFLAP.",
      examples: { pushdown: "Un ejemplo con pila", finite: "Un ejemplo finito" },
      labels: { start: "inicial", final: "finales", stack: "pila" },
      origin: "Origen",
      kept: "Como antes",
      added: "Nueva",
      show: "Mostrar",
      parts: { run: "Ejecución", grammar: "Gramática", convert: "Convertir" },
      grammar: "Su gramática",
      finiteGrammar:
        "Cada estado es una variable. Cada transición da una regla que escribe su símbolo, y cada estado final, una regla que termina la palabra.",
      triplesIdea:
        "La variable {triple} deriva las palabras que llevan al autómata de {p} a {q} desapilando {top}. Se omiten las ternas inútiles, y las demás reciben nombres cortos.",
      variable: "Variable",
      meaning: "Representa",
      origins: "De dónde sale cada regla",
      prepared:
        "La construcción necesita aceptación por pila vacía y que cada transición desapile un símbolo, así que parte de un autómata equivalente con más estados.",
      rule: "Regla",
      startRule: "El axioma: vaciar la pila, en cualquier estado",
      converted: {
        "empty-stack":
          "El mismo lenguaje por pila vacía. Una marca nueva en el fondo impide que se vacíe antes de tiempo, y desde un estado final otro nuevo lo desapila todo.",
        "final-state":
          "El mismo lenguaje por estado final. Una marca nueva en el fondo indica cuándo quedaría vacía la pila, y lleva a un estado final nuevo.",
      },
      notes: {
        "assumed-start": "Al no haber línea «inicial:», se toma {detail} como estado inicial.",
        "assumed-bottom": "Al no haber línea «pila:», se supone que la pila empieza con {detail}.",
        "no-final-state":
          "Ningún estado es final, así que no acepta nada. Añade una línea como «finales: q1».",
        "final-never-entered": "Ninguna transición lleva al estado final {detail}.",
        "jflap-by-final-state":
          "Los archivos de JFLAP no indican cómo aceptan. Si no es por estado final, pon «pila vacía» en la línea «acepta:».",
        "jflap-by-empty-stack":
          "El archivo no tiene estados finales, así que se supone que acepta por pila vacía.",
        "jflap-state-renamed": "Varios estados se llamaban {detail}, así que se han renombrado los últimos.",
        "jflap-odd-range":
          "JFLAP lee {detail} como el intervalo de su primer carácter al último, y así se lee aquí.",
        "jflap-string-split":
          "JFLAP lee «{detail}» como una cadena, así que se lee símbolo a símbolo, con estados nuevos.",
        "jflap-typed-empty":
          "Para JFLAP, un {detail} tecleado es un símbolo. Si querías la palabra vacía, quítale las comillas.",
      },
    },
  },
});
