// The Examples menu. Their names are in messages/examples.ts.
import type { exampleMessages } from "../messages/examples.ts";
import type { ViewEntry } from "../views/contents.ts";
import type { State, Values } from "./state.ts";

type Names = (typeof exampleMessages)["en"];

export interface Example {
  view: ViewEntry["id"];
  /** An example that needs no grammar leaves the working grammar and word alone. */
  text?: string;
  word?: string;
  choices?: Values;
}

function on(view: Example["view"], text: string, word: string, choices: Values = {}): Required<Example> {
  return { view, text, word, choices };
}

const transformed = (transform: string, text: string, word: string) =>
  on("transform", text, word, { transform });

const sideBySide = { pair: "yes" };
const digits = "0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9";
const decimals = `N → E | 0.D | E.D\nE → CE | C\nD → E\nC → ${digits}`;
const anbn = "S → aSb | λ";
const classic = "S → AB | BC\nA → BA | a\nB → CC | b\nC → AB | a";
const expressions = "S → T | S+T\nT → F | T*F\nF → a | b | (S)";
const finite = "S → AB\nA → BC | a\nB → CC | b\nC → a";
const leftRecursive = "S → AA | a\nA → AA | b";

export const openingExample = on("cyk", classic, "baaba");

export const exampleGroups: {
  [Group in keyof Names["groups"]]: Record<keyof Names["groups"][Group]["examples"], Example>;
} = {
  membership: {
    cykClassic: openingExample,
    cykSmall: on("cyk", "S → AB\nA → AA | a\nB → b", "aab"),
    cykExercise: on("cyk", "S → BA | AC\nA → CC | b\nB → AB | a\nC → BA | a", "bbab"),
    cykRepeated: on("cyk", classic, "aaaaa"),
    cykBinary: on("cyk", "S → AB | BC\nA → BA | 0\nB → CC | 1\nC → AB | 0", "0010"),
    earleyRejects: on("earley", classic, "baa"),
    expressions: on("earley", expressions, "(a+b)*a"),
    wordList: on("word-list", anbn, "aabb", { words: "λ\nab\naabb\naab\nabab\naaabbb" }),
  },
  trees: {
    phrases: on("trees", "S → aAS | a\nA → SbA | SS | ba", "aabbaa"),
    numbers: on("trees", `N → NC | C\nC → ${digits}`, "235"),
    regular: on("trees", "A → 1A | 0B\nB → 0B | 0", "1000"),
    decimals: on("trees", decimals, "1.2"),
    ambiguousDecimal: on("trees", decimals, "0.2", sideBySide),
    twoTrees: on("trees", "A → 1B | 11\nB → 1", "11", sideBySide),
    ambiguousSum: on("trees", "E → E + E | E * E | ( E ) | id", "id+id*id", sideBySide),
    danglingElse: on(
      "trees",
      "S → if C then S | if C then S else S | skip\nC → x | y",
      "if x then if y then skip else skip",
      sideBySide,
    ),
    threeTrees: on("trees", "S → bA | aB\nA → bAA | a | aS\nB → b | BS | aBB", "aabbab"),
    brackets: on("trees", "S → λ | (S) | SS", "(()())"),
  },
  normalForms: {
    unreachable: transformed("remove-unreachable", "S → aA\nA → Bc\nB → bA\nC → c", "abc"),
    useless: transformed("clean", "S → Be\nA → Ae | e\nB → Ce | Af\nC → Cf\nD → f", "efe"),
    emptyAndUnit: transformed("well-formed", "S → PQ | aSb | P\nP → aPQ | a\nQ → Qb | λ", "aab"),
    chomsky: transformed(
      "chomsky",
      "A → ABC | bA | aBb | a\nB → B | Ba | bAa | a\nC → C | c | Cb\nD → a\nE → FbB\nF → EaA",
      "aac",
    ),
    leftRecursion: transformed("remove-left-recursion", leftRecursive, "bbb"),
    greibachSmall: transformed("greibach", leftRecursive, "bbb"),
    greibachLarger: transformed("greibach", "S → AB | BC\nA → AB | a\nB → AA | CB | a\nC → a | b", "aab"),
    greibachEmptyWord: transformed("greibach", "S → aSb | SS | λ", "abab"),
  },
  properties: {
    finite: on("analyse", finite, "baaa"),
    infinite: on("analyse", `${finite} | AB`, "baaba"),
    cycle: on("analyse", "S → aB | aA\nA → abB\nB → bC | aA\nC → c", "abc"),
    empty: on("analyse", "S → aB | aA\nA → B | abB\nB → bC\nC → cC", "ab"),
    equivalent: on("compare", "S → aSbS | λ", "aabb", { cmpG: "S → aB | λ\nB → bS | aBbS" }),
    different: on("compare", "S → aSb | SS | λ", "abab", { cmpG: "S → aSb | bSa | SS | λ" }),
    againstSet: on("compare", anbn, "aabb", { cmp: "set", cmpS: "a^n b^n, n ≥ 1" }),
  },
  closure: {
    union: on("closure", anbn, "aabb", { operation: "union" }),
    intersectRegular: on("closure", "S → aSb | SS | λ", "aabb", { operation: "intersect-regular" }),
    intersection: on("closure", "S → AB\nA → aAb | ab\nB → cB | c", "aabbcc", {
      operation: "intersection",
      operand: "S → CD\nC → aC | a\nD → bDc | bc",
    }),
    pumping: on("pumping", "S → aSb | SS | c", "acbacb"),
    pumpingGame: { view: "pumping-game" },
  },
  rewriting: {
    keywords: {
      view: "calculator",
      choices: { sigma: "IF, THEN, ELSE, BEGIN, END", wordX: "IFTHENELSEEND", wordY: "BEGINEND" },
    },
    camel: on("derive", "V = {S, M, E}\nΣ = {A, B, C, L, O}\nS → CAMELLO\nME → BA", "CABALLO", {
      deriveFrom: "CAMELLO",
    }),
    tuple: on("derive", "G = ({0, 1}, {N, C}, N, P)\nP = {N ::= NC | C,\n     C ::= 0 | 1}", "101"),
  },
  hierarchy: {
    typeZero: on("analyse", "S → 0S0A\nSA → AS\n0A → 1", "01"),
    shrinking: on("analyse", "S → aaaaSbbbb\naSb → ab", "aaaabbbb"),
    typeOne: on("analyse", "S → aaaaSbbbb\naSb → abb", "aaaabbbbb"),
    typeTwo: on("analyse", `N → DN | D\nD → ${digits}`, "42"),
    typeThree: on("analyse", "S → aS | aA\nA → bA | b", "aab"),
    anbncn: on("search", "S → aSBC | aBC\nCB → BC\naB → ab\nbB → bb\nbC → bc\ncC → cc", "aabbcc"),
    phraseStructure: transformed("phrase-structure", "A → aABC | abC\nCB → BC\nbB → bb\nbC → b", "aabb"),
  },
  automata: {
    linear: on("linear", "S → bA\nA → aS | a", "baba"),
    minimal: on("finite-automaton", "S → aA | bB\nA → aA | b\nB → aB | b", "baab", { finite: "minimal" }),
    pushdown: on("pushdown", anbn, "aabb"),
    fromPushdown: { view: "from-automaton" },
  },
  parsers: {
    ll: on("ll", "E → T E'\nE' → + T E' | λ\nT → F T'\nT' → * F T' | λ\nF → ( E ) | id", "id+id*id"),
    llConflicts: on("ll", expressions, "a+b"),
    slr: on("lr", "E → E + T | T\nT → T * F | F\nF → ( E ) | id", "id+id*id"),
    lalr: on("lr", "S → L=R | R\nL → *R | a\nR → L", "*a=a"),
    ghr: on("ghr", anbn, "aabb"),
  },
};

export const allExamples: Example[] = Object.values(exampleGroups).flatMap(Object.values);

/** Whether the menu can bring back all that is typed or chosen here. */
export function isUneditedExample({ text, word, choices }: State): boolean {
  const typed = JSON.stringify(choices);
  return (
    allExamples.some((example) => example.text === text && example.word === word) &&
    allExamples.some((example) => JSON.stringify(example.choices ?? {}) === typed)
  );
}
