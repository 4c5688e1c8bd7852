import { catalogue } from "./catalogue.ts";

export const decidableMessages = catalogue({
  en: {
    further: "Look further",
    why: "Why can this be unknown?",
    intro:
      "A problem is decidable if one algorithm answers it, and stops, for every grammar of the kind. An undecidable one can still be settled for many particular grammars: Derivo then gives a word or names a proof, and otherwise says how far it looked.",
    problem: "Problem",
    regular: "Regular",
    contextFree: "Context-free",
    decidable: "Decidable",
    undecidable: "Undecidable",
    problems: {
      membership: {
        name: "Membership",
        regular: "Run the automaton.",
        contextFree: "CYK or Earley, in cubic time.",
      },
      emptiness: {
        name: "Emptiness",
        regular: "See whether a final state is reachable.",
        contextFree: "See whether the start is generating.",
      },
      finiteness: {
        name: "Finiteness",
        regular: "Look for a cycle through useful states.",
        contextFree: "Look for a cycle in the graph of a well-formed grammar.",
      },
      equal: {
        name: "Equality",
        regular: "Compare the minimal automata.",
        contextFree: "Universality is a special case. It is decidable for deterministic languages.",
      },
      subset: {
        name: "Inclusion",
        regular: "Intersect the first with the complement of the second.",
        contextFree:
          "Two inclusions would decide equality. It is decidable if the second language is regular.",
      },
      disjoint: {
        name: "Disjointness",
        regular: "Test the product automaton for emptiness.",
        contextFree:
          "It would solve Post’s correspondence problem. It is decidable if one language is regular.",
      },
      universal: {
        name: "Universality",
        regular: "Test the complement for emptiness.",
        contextFree: "A grammar can generate all the words that are not accepting runs of a Turing machine.",
      },
      ambiguity: {
        name: "Ambiguity",
        regular: "Look for two accepting paths in the automaton’s product with itself.",
        contextFree:
          "It would solve Post’s correspondence problem. An LL(1) or LR(1) table proves a grammar unambiguous.",
      },
    },
    twoTrees: "Has some word two trees?",
    beyond:
      "For type 1, membership is decidable, since no derivation of a word passes through a longer form; the other problems are not. For type 0, not even membership is: a search will find a derivation if there is one, but may otherwise never end.",
  },
  es: {
    further: "Ampliar la búsqueda",
    why: "¿Por qué no siempre se sabe?",
    intro:
      "Un problema es decidible si un mismo algoritmo lo responde, y termina, para toda gramática de esa clase. Uno indecidible puede resolverse aun así para muchas gramáticas concretas: Derivo da entonces una palabra o nombra una demostración y, si no, dice hasta dónde ha buscado.",
    problem: "Problema",
    regular: "Regulares",
    contextFree: "Independientes del contexto",
    decidable: "Decidible",
    undecidable: "Indecidible",
    problems: {
      membership: {
        name: "Pertenencia",
        regular: "Ejecuta el autómata.",
        contextFree: "CYK o Earley, en tiempo cúbico.",
      },
      emptiness: {
        name: "Vacuidad",
        regular: "Mira si hay un estado final accesible.",
        contextFree: "Mira si el axioma es generativo.",
      },
      finiteness: {
        name: "Finitud",
        regular: "Busca un ciclo entre estados útiles.",
        contextFree: "Busca un ciclo en el grafo de una gramática bien formada.",
      },
      equal: {
        name: "Igualdad",
        regular: "Compara los autómatas mínimos.",
        contextFree: "La universalidad es un caso particular. Es decidible para lenguajes deterministas.",
      },
      subset: {
        name: "Inclusión",
        regular: "Interseca el primero con el complementario del segundo.",
        contextFree:
          "Dos inclusiones decidirían la igualdad. Es decidible si el segundo lenguaje es regular.",
      },
      disjoint: {
        name: "Intersección vacía",
        regular: "Mira si el autómata producto acepta algo.",
        contextFree:
          "Resolvería el problema de correspondencia de Post. Es decidible si un lenguaje es regular.",
      },
      universal: {
        name: "Universalidad",
        regular: "Mira si el complementario es vacío.",
        contextFree:
          "Una gramática puede generar todas las palabras que no son cómputos de aceptación de una máquina de Turing.",
      },
      ambiguity: {
        name: "Ambigüedad",
        regular: "Busca dos caminos de aceptación en el producto del autómata consigo mismo.",
        contextFree:
          "Resolvería el problema de correspondencia de Post. Una tabla LL(1) o LR(1) demuestra que la gramática no es ambigua.",
      },
    },
    twoTrees: "¿Hay una palabra con dos árboles?",
    beyond:
      "En el tipo 1 la pertenencia es decidible, pues ninguna derivación de una palabra pasa por una forma más larga; los demás problemas no lo son. En el tipo 0 ni siquiera lo es la pertenencia: una búsqueda encuentra la derivación si existe, pero si no, puede no terminar nunca.",
  },
});
