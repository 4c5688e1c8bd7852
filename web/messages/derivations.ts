// The search for a derivation, and derivations made by hand.
import { catalogue } from "./catalogue.ts";

export const derivationMessages = catalogue({
  en: {
    table: {
      title: "Derivation",
      step: "Step",
      form: "Sentential form",
      rule: "Next rule",
      legend: "The part that the next rule rewrites is underlined.",
      contextLegend:
        "The part that the next rule rewrites is underlined, and the context that it keeps is boxed.",
    },
    forms: { one: "{count} form", other: "{count} forms" },
    steps: { one: "{count} step", other: "{count} steps" },
    gaveUp: "The search gave up after {forms}. No rule shrinks, so a longer one would decide it.",
    mayNotEnd:
      "The search gave up after {forms}. Some rule shrinks, so a derivation could pass through forms of any length, and no search is sure to end.",
    search: {
      found: "Found a derivation of {steps}, after visiting {forms}.",
      exhausted:
        "There is no derivation. The search visited every form that could lead to the word: {forms}.",
      prune: "Drop forms whose terminals cannot match the word",
      further: "Search ten times further",
      converted:
        "This grammar has {empty} rules, which could keep a search from ending. So it was first made well-formed, which keeps its language.",
      searched: "Grammar searched",
      cost: "The cost, as the word grows",
      costIdea:
        "Each row is a search for a word of that length: the first symbols of yours, repeated if there are too few. It tries every derivation, shortest first, and skips forms it has seen. The bars are on a logarithmic scale, where exponential growth is a straight line.",
      cykIdea:
        "CYK's work is the number of times it tries a rule in Chomsky form, which grows only with the cube of the length.",
      length: "Length",
      own: "your word",
      visited: "Forms visited",
      cyk: "CYK's work",
      over: "over {count}",
    },
    derive: {
      from: "Start from",
      order: "Order",
      orders: { any: "Any order", leftmost: "Leftmost", rightmost: "Rightmost" },
      current: "Current form",
      place: "{symbol}, symbol {place}",
      hint: "Choose a place in the form, then a rule.",
      rules: "Rules that apply there",
      undo: "Undo step",
      restart: "Start again",
      isTheWord: "You have derived the word.",
      isAWord: "This form has only terminals: it is a word of the language.",
      stuck: "No rule applies to this form. Undo a step to try another way.",
      stuckInOrder: "No rule applies in this order. Undo a step, or allow any order.",
      finished: "No rule applies any more.",
      ask: "Is it a sentential form?",
      askFrom: "Can it be derived?",
      example: "Variables and terminals",
      yes: "Yes: {from} derives {form} in {steps}.",
      no: "No: {from} does not derive {form}.",
      show: "Show that derivation",
    },
  },
  es: {
    table: {
      title: "Derivación",
      step: "Paso",
      form: "Forma sentencial",
      rule: "Regla siguiente",
      legend: "Se subraya la parte que reescribe la regla siguiente.",
      contextLegend:
        "Se subraya la parte que reescribe la regla siguiente y se recuadra el contexto que conserva.",
    },
    forms: { one: "{count} forma", other: "{count} formas" },
    steps: { one: "{count} paso", other: "{count} pasos" },
    gaveUp:
      "La búsqueda se ha detenido tras {forms}. No hay reglas compresoras, así que una búsqueda más larga lo decidiría.",
    mayNotEnd:
      "La búsqueda se ha detenido tras {forms}. Hay reglas compresoras, así que una derivación podría pasar por formas de cualquier longitud y ninguna búsqueda tiene garantizado terminar.",
    search: {
      found: "Se ha encontrado una derivación de {steps}, tras visitar {forms}.",
      exhausted:
        "No hay ninguna derivación. La búsqueda ha visitado todas las formas que podrían llevar a la palabra: {forms}.",
      prune: "Descartar las formas cuyos terminales no encajan con la palabra",
      further: "Ampliar la búsqueda diez veces",
      converted:
        "Esta gramática tiene reglas {empty}, con las que la búsqueda podría no terminar. Por eso antes se ha dejado bien formada, lo que conserva su lenguaje.",
      searched: "Gramática usada",
      cost: "El coste, según crece la palabra",
      costIdea:
        "Cada fila es la búsqueda de una palabra de esa longitud: los primeros símbolos de la tuya, repetidos si no bastan. Prueba todas las derivaciones, empezando por las más cortas, y salta las formas ya vistas. Las barras están en escala logarítmica, en la que un crecimiento exponencial es una recta.",
      cykIdea:
        "El trabajo de CYK es el número de veces que prueba una regla en forma de Chomsky, que solo crece con el cubo de la longitud.",
      length: "Longitud",
      own: "tu palabra",
      visited: "Formas visitadas",
      cyk: "Trabajo de CYK",
      over: "más de {count}",
    },
    derive: {
      from: "Partir de",
      order: "Orden",
      orders: { any: "Libre", leftmost: "Por la izquierda", rightmost: "Por la derecha" },
      current: "Forma actual",
      place: "{symbol}, símbolo {place}",
      hint: "Elige un lugar de la forma y después una regla.",
      rules: "Reglas aplicables ahí",
      undo: "Deshacer el paso",
      restart: "Empezar de nuevo",
      isTheWord: "Has derivado la palabra.",
      isAWord: "Esta forma solo tiene terminales: es una palabra del lenguaje.",
      stuck: "No se puede aplicar ninguna regla a esta forma. Deshaz un paso para probar otro camino.",
      stuckInOrder: "En este orden no se puede aplicar ninguna regla. Deshaz un paso o elige el orden libre.",
      finished: "Ya no se puede aplicar ninguna regla.",
      ask: "¿Es una forma sentencial?",
      askFrom: "¿Se puede derivar?",
      example: "Variables y terminales",
      yes: "Sí: {from} deriva {form} en {steps}.",
      no: "No: {from} no deriva {form}.",
      show: "Mostrar esa derivación",
    },
  },
});
