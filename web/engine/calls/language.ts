import { type FlatTree, nestedTree } from "../flat-tree.ts";
import type { Grammar, Rule, Send, Tree } from "../types.ts";
import type { Regular } from "./automata.ts";

/** The first rule that keeps a grammar from a normal form, why, and the symbol at fault. */
export interface Breach {
  rule: Rule;
  reason: string;
  symbol: string;
}

/** The variables that a round marks, with the rule for each. The start is reachable without one. */
export type MarkingRound = { variables: string[]; rule: Rule | null }[];

/** A sentential form, with the place of the variable being followed. A leap is ⇒*, not ⇒. */
export interface FollowedForm {
  form: string[];
  place: number;
  leap: boolean;
}

export interface VariableGraph {
  /** Only the useful ones. */
  variables: string[];
  arcs: { from: string; to: string; onCycle: boolean }[];
  /** Whether there is any cycle, even one that adds no letters. */
  cyclic: boolean;
  /** A ⇒⁺ αAβ along the marked cycle; null in a finite language. */
  pump: FollowedForm[] | null;
}

export interface TypeReport {
  /** With type 1 for grammars that never shrink. */
  type: 0 | 1 | 2 | 3;
  /** With type 1 for rules xAy → xvy. */
  typeByContext: 0 | 1 | 2 | 3;
  /** The first rule that lacks each shape. */
  obstacles: Record<"nonShrinking" | "inContext" | "contextFree" | "rightLinear" | "leftLinear", Rule | null>;
}

export interface ContextFreeReport {
  empty: boolean;
  finite: boolean;
  nullable: string[];
  generating: string[];
  reachable: string[];
  rounds: Record<"nullable" | "generating" | "reachable", MarkingRound[]>;
  breaches: Record<"clean" | "wellFormed" | "chomsky" | "greibach", Breach | null>;
  /** The first few variables of each kind have a derivation. */
  recursion: Record<
    "left" | "right" | "selfEmbedding",
    { variables: string[]; derivations: FollowedForm[][] }
  >;
  graph: VariableGraph;
  /** Null if the language is empty or infinite. Lengths stop at 2⁵³. */
  longestLength: number | null;
}

/** A grammar of type 0 or 1 has null for all but its type. */
export type Analysis = TypeReport & (ContextFreeReport | Record<keyof ContextFreeReport, null>);

export interface Emptiness {
  empty: boolean;
  shortestLength?: number;
  /** Missing if it is too long, as is its tree. */
  shortest?: string[];
  trees: Tree[];
  /** The trees of each depth that repeat no variable on a path. A variable yet to grow has no `children`. */
  levels: { tree: Tree; finished: boolean }[][];
  /** False if the trees became too many before the method ended. */
  levelsComplete: boolean;
}

export interface SearchOptions {
  /** Multiplies the budget; from 1, the default, to 256. */
  effort?: number;
  /** Try all the words up to this length, and no further, under a far larger budget. */
  maxLength?: number;
}

export interface AmbiguityReport {
  verdict: "ambiguous" | "unambiguous" | "unknown";
  /** A shortest word with two trees. */
  witness?: string[];
  trees: Tree[];
  proof?: "finite" | "ll1" | "lr1";
  /** No word up to this length has two trees; -1 if λ has. */
  checkedUpTo: number;
}

export type ComparedLanguage = Regular | { setBuilder: string };
export type CompareQuestion = "equal" | "subset" | "superset" | "disjoint" | "universal";
export type CompareProof =
  "finite" | "same-grammar" | "automaton" | "envelope" | "simple-grammars" | "induction";

/** The search for one kind of word: the word, a proof that there is none, or neither. */
export interface WordFinding {
  word?: string[];
  /** False if it was found at random. */
  shortest?: boolean;
  /** Its tree, if its side is a grammar. */
  trees: Tree[];
  proof?: CompareProof;
  checkedUpTo: number;
}

export interface Comparison {
  /** Questions other than "equal" are answered "yes" or "no". */
  verdict: "equal" | "different" | "yes" | "no" | "unknown";
  witness?: string[];
  proof?: CompareProof;
  /** The answer is yes for the words up to this length; -1 if the witness is λ. */
  checkedUpTo: number;
  /** How many longer words were tried. */
  randomWords: number;
  /** The terminals of both. */
  alphabet: string[];
  onlyA?: WordFinding;
  onlyB?: WordFinding;
  shared?: WordFinding;
}

type WithFlatTrees<Result> = Omit<Result, "trees"> & { trees?: FlatTree[] };

function withTrees<Result extends { trees?: FlatTree[] }>(
  result: Result,
): Omit<Result, "trees"> & { trees: Tree[] } {
  return { ...result, trees: (result.trees ?? []).map(nestedTree) };
}

const findings = ["onlyA", "onlyB", "shared"] as const;
type FindingName = (typeof findings)[number];

export function languageCalls(send: Send) {
  return {
    analyse: (grammar: Grammar, options?: { freshStart?: "if-needed" | "if-recursive" | "never" }) =>
      send<Analysis>("analyse", { grammar, options }),

    async emptiness(grammar: Grammar): Promise<Emptiness> {
      type Flat = WithFlatTrees<Omit<Emptiness, "levels">> & {
        levels: (FlatTree & { finished: boolean })[][];
      };
      const flat = await send<Flat>("emptiness", { grammar });
      const levels = flat.levels.map((level) =>
        level.map((tree) => ({ tree: nestedTree(tree), finished: tree.finished })),
      );
      return { ...withTrees(flat), levels };
    },

    /** Shortest first, then alphabetically. `complete` says that no word within `maxLength` follows. */
    words: (grammar: Grammar, options?: { maxLength?: number; limit?: number; offset?: number }) =>
      send<{ words: string[][]; complete: boolean }>("words", { grammar, options }),

    /** By length from 0, as far as the budget goes. `total` is null unless those are all the words. */
    wordCounts: (grammar: Grammar, options?: { maxLength?: number }) =>
      send<{ counts: number[]; total: number | null }>("wordCounts", { grammar, options }),

    randomWords: (grammar: Grammar, options?: { length?: number; count?: number; seed?: number }) =>
      send<{ words: string[][] }>("randomWords", { grammar, options }),

    ambiguity: async (grammar: Grammar, options?: SearchOptions): Promise<AmbiguityReport> =>
      withTrees(await send<WithFlatTrees<AmbiguityReport>>("ambiguity", { grammar, options })),

    /** "subset" asks whether a ⊆ b. "universal" asks whether a has every word, and ignores b. */
    async compare(
      a: ComparedLanguage,
      b: ComparedLanguage | null,
      options?: SearchOptions & { question?: CompareQuestion },
    ): Promise<Comparison> {
      type Flat = Omit<Comparison, FindingName> & Partial<Record<FindingName, WithFlatTrees<WordFinding>>>;
      const flat = await send<Flat>("compare", { a, b, options });
      const nested = findings.flatMap((name) => (flat[name] ? [[name, withTrees(flat[name])]] : []));
      return { ...flat, ...Object.fromEntries(nested) };
    },
  };
}
