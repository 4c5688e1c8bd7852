import { catalogue } from "./catalogue.ts";

export const exampleMessages = catalogue({
  en: {
    title: "Examples",
    groups: {
      membership: {
        title: "Membership",
        examples: {
          cykClassic: "CYK on baaba",
          cykSmall: "CYK on aab",
          cykExercise: "CYK on bbab",
          cykRepeated: "CYK on aaaaa",
          cykBinary: "CYK on 0010",
          earleyRejects: "Earley rejects baa",
          expressions: "Earley on (a+b)*a",
          wordList: "aⁿbⁿ, with a list of words",
        },
      },
      trees: {
        title: "Trees and ambiguity",
        examples: {
          phrases: "Subtrees and phrases",
          numbers: "The tree of 235",
          regular: "The tree of 1000",
          decimals: "Decimal numbers",
          ambiguousDecimal: "Two trees for 0.2",
          twoTrees: "Two trees for 11",
          ambiguousSum: "Ambiguous sums and products",
          danglingElse: "The dangling else",
          threeTrees: "Three trees for aabbab",
          brackets: "Infinitely many trees",
        },
      },
      normalForms: {
        title: "Cleaning and normal forms",
        examples: {
          unreachable: "Unreachable symbols",
          useless: "Useless symbols",
          emptyAndUnit: "λ rules and unit rules",
          chomsky: "Chomsky normal form",
          leftRecursion: "Left recursion",
          greibachSmall: "Greibach normal form",
          greibachLarger: "Greibach, with four variables",
          greibachEmptyWord: "Greibach, with the empty word",
        },
      },
      properties: {
        title: "Questions about a language",
        examples: {
          finite: "A finite language",
          infinite: "An infinite language",
          cycle: "A cycle in the graph",
          empty: "An empty language",
          equivalent: "Two equivalent grammars",
          different: "Two grammars that differ",
          againstSet: "A grammar against a set",
        },
      },
      closure: {
        title: "Closure and pumping",
        examples: {
          union: "The union of two languages",
          intersectRegular: "Intersection with a*b*",
          intersection: "Intersection is not closed",
          pumping: "Pumping a word",
          pumpingGame: "aⁿbⁿcⁿ in the pumping game",
        },
      },
      rewriting: {
        title: "Words and rewriting",
        examples: {
          keywords: "The length of IFTHENELSEEND",
          camel: "From CAMELLO to CABALLO",
          tuple: "Deriving 101 by hand",
        },
      },
      hierarchy: {
        title: "The Chomsky hierarchy",
        examples: {
          typeZero: "A grammar of type 0",
          shrinking: "A shrinking rule",
          typeOne: "A grammar of type 1",
          typeTwo: "A grammar of type 2",
          typeThree: "A grammar of type 3",
          anbncn: "aⁿbⁿcⁿ, by exhaustive search",
          phraseStructure: "Phrase-structure form",
        },
      },
      automata: {
        title: "Regular grammars and automata",
        examples: {
          linear: "From right- to left-linear",
          minimal: "A minimal automaton",
          pushdown: "A pushdown automaton for aⁿbⁿ",
          fromPushdown: "From automaton to grammar",
        },
      },
      parsers: {
        title: "Other parsers",
        examples: {
          ll: "LL(1) expressions",
          llConflicts: "LL(1) conflicts",
          slr: "SLR(1) expressions",
          lalr: "LALR(1), but not SLR(1)",
          ghr: "Graham–Harrison–Ruzzo",
        },
      },
    },
  },
  es: {
    title: "Ejemplos",
    groups: {
      membership: {
        title: "Pertenencia",
        examples: {
          cykClassic: "CYK con baaba",
          cykSmall: "CYK con aab",
          cykExercise: "CYK con bbab",
          cykRepeated: "CYK con aaaaa",
          cykBinary: "CYK con 0010",
          earleyRejects: "Earley rechaza baa",
          expressions: "Earley con (a+b)*a",
          wordList: "aⁿbⁿ, con una lista de palabras",
        },
      },
      trees: {
        title: "Árboles y ambigüedad",
        examples: {
          phrases: "Subárboles y frases",
          numbers: "El árbol de 235",
          regular: "El árbol de 1000",
          decimals: "Números decimales",
          ambiguousDecimal: "Dos árboles para 0.2",
          twoTrees: "Dos árboles para 11",
          ambiguousSum: "Sumas y productos ambiguos",
          danglingElse: "El else ambiguo",
          threeTrees: "Tres árboles para aabbab",
          brackets: "Infinitos árboles",
        },
      },
      normalForms: {
        title: "Limpieza y formas normales",
        examples: {
          unreachable: "Símbolos inaccesibles",
          useless: "Símbolos inútiles",
          emptyAndUnit: "Reglas λ y de redenominación",
          chomsky: "Forma normal de Chomsky",
          leftRecursion: "Recursividad por la izquierda",
          greibachSmall: "Forma normal de Greibach",
          greibachLarger: "Greibach, con cuatro variables",
          greibachEmptyWord: "Greibach, con la palabra vacía",
        },
      },
      properties: {
        title: "Preguntas sobre un lenguaje",
        examples: {
          finite: "Un lenguaje finito",
          infinite: "Un lenguaje infinito",
          cycle: "Un ciclo en el grafo",
          empty: "Un lenguaje vacío",
          equivalent: "Dos gramáticas equivalentes",
          different: "Dos gramáticas no equivalentes",
          againstSet: "Una gramática y un conjunto",
        },
      },
      closure: {
        title: "Clausura y bombeo",
        examples: {
          union: "Unión de dos lenguajes",
          intersectRegular: "Intersección con a*b*",
          intersection: "La intersección no es cerrada",
          pumping: "Bombear una palabra",
          pumpingGame: "aⁿbⁿcⁿ en el juego del bombeo",
        },
      },
      rewriting: {
        title: "Palabras y reescritura",
        examples: {
          keywords: "Longitud de IFTHENELSEEND",
          camel: "De CAMELLO a CABALLO",
          tuple: "Derivar 101 a mano",
        },
      },
      hierarchy: {
        title: "Jerarquía de Chomsky",
        examples: {
          typeZero: "Una gramática de tipo 0",
          shrinking: "Una regla compresora",
          typeOne: "Una gramática de tipo 1",
          typeTwo: "Una gramática de tipo 2",
          typeThree: "Una gramática de tipo 3",
          anbncn: "aⁿbⁿcⁿ, por búsqueda exhaustiva",
          phraseStructure: "Estructura de frases",
        },
      },
      automata: {
        title: "Gramáticas regulares y autómatas",
        examples: {
          linear: "Gramáticas lineales equivalentes",
          minimal: "Un autómata mínimo",
          pushdown: "Autómata con pila para aⁿbⁿ",
          fromPushdown: "De autómata a gramática",
        },
      },
      parsers: {
        title: "Otros analizadores",
        examples: {
          ll: "Expresiones LL(1)",
          llConflicts: "Conflictos LL(1)",
          slr: "Expresiones SLR(1)",
          lalr: "LALR(1), pero no SLR(1)",
          ghr: "Graham–Harrison–Ruzzo",
        },
      },
    },
  },
});
