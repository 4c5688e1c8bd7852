import { type FlatTree, nestedTree } from "../flat-tree.ts";
import type { Grammar, Send, Tree, Word } from "../types.ts";

export interface GhrItem {
  /** An index into `grammar.rules`. */
  rule: number;
  dot: number;
  row: number;
  operation: "start" | "predict" | "scan" | "product" | "chain" | "nullable";
  /** The items that first made it, as [column, index]: the one whose dot moved, then any finished one. */
  sources: [number, number][];
}

export interface GhrResult {
  accepted: boolean;
  /** Cell t(i, j) holds the items of `columns[j]` whose row is i. An item comes after its sources. */
  columns: GhrItem[][];
}

/** A rule, as an index into `grammar.rules`, and where its left side begins in the form, from 0. */
export interface Rewrite {
  rule: number;
  position: number;
}

export interface RewriteChain {
  /** One more than the steps. */
  forms: string[][];
  /** `context` has the lengths of x and y for a rule xAy → xvy, and zeros for any other. */
  steps: (Rewrite & { context: [number, number] })[];
}

export interface SearchLimits {
  /** The search gives up after this many forms: 200,000 by default, and 2,000,000 at most. */
  maxForms?: number;
  /** Whether to drop forms whose terminals already disagree with the target. The default is true. */
  prune?: boolean;
}

export interface SearchOutcome {
  /** Null when the search gave up. */
  accepted: boolean | null;
  /** How many different forms it visited; 0 if a parser answered. */
  visited: number;
  /** Whether a longer search would be sure to end. */
  bounded: boolean;
  derivation?: RewriteChain;
}

export interface PrefixCost {
  length: number;
  visited: number;
  finished: boolean;
  /** How many times CYK tries a rule. Null unless the grammar is context-free. */
  cyk: number | null;
}

export interface SearchResult extends SearchOutcome {
  /** The grammar searched, whose rules the steps number. */
  grammar: Grammar;
  /** True when a context-free grammar was made well-formed, so that the search would end. */
  converted: boolean;
  /** Given when `growth` is set: the cost by length, for the word, its prefixes and, if it is short, its repetitions. */
  growth?: PrefixCost[];
}

export type DerivationOrder = "any" | "leftmost" | "rightmost";

export interface DeriveOptions {
  /** The first form, by default the start. Text is split into variables, terminals and other characters. */
  from?: Word;
  order?: DerivationOrder;
}

export interface GrowingTree extends Tree {
  children?: GrowingTree[];
  /** Set on a variable that has not been rewritten yet, and so has no `children`. */
  open?: true;
}

export interface Derived<Shape = GrowingTree> extends RewriteChain {
  /** The steps that can be taken from the last form. */
  moves: Rewrite[];
  /** Whether the last form has no variable. */
  isWord: boolean;
  /** For a context-free grammar and a first form of one symbol.  */
  tree?: Shape;
}

function withOpenVariables(root: GrowingTree, grammar: Grammar): GrowingTree {
  const variables = new Set(grammar.variables);
  const nodes = [root];
  for (const node of nodes) {
    for (const child of node.children ?? []) nodes.push(child);
    if (!node.children && variables.has(node.symbol)) node.open = true;
  }
  return root;
}

export function derivationCalls(send: Send) {
  return {
    ghr: (grammar: Grammar, word: Word) => send<GhrResult>("ghr", { grammar, word }),

    /** Looks for a derivation of the word, in a grammar of any type. */
    search: (grammar: Grammar, word: Word, options?: SearchLimits & { growth?: boolean }) =>
      send<SearchResult>("search", { grammar, word, options }),

    /** Whether the start, or `from`, derives a string of variables and terminals. */
    sentential: (grammar: Grammar, form: Word, options?: SearchLimits & Pick<DeriveOptions, "from">) =>
      send<SearchOutcome & { form: string[] }>("sentential", { grammar, form, options }),

    /** Takes the steps in turn, and stops before the first that cannot be taken. */
    derive: async (grammar: Grammar, steps: Rewrite[], options?: DeriveOptions): Promise<Derived> => {
      const { tree, ...derived } = await send<Derived<FlatTree>>("derive", { grammar, steps, options });
      return tree ? { ...derived, tree: withOpenVariables(nestedTree(tree), grammar) } : derived;
    },
  };
}
