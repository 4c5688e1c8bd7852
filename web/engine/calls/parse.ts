import { type FlatCells, nestedCells } from "../flat-cells.ts";
import { type FlatTree, nestedTree } from "../flat-tree.ts";
import { packedWord } from "../packed-word.ts";
import type { Grammar, Send, Span, Tree, Word } from "../types.ts";
import type { TransformOptions } from "./transform.ts";

export interface Split {
  /** A stretch that is no terminal counts as one symbol, which no rule derives. */
  symbols: string[];
  /** The first such stretch, and its index in `symbols`. */
  unknown: (Span & { index: number }) | null;
  /** Whether the text splits into terminals in another way too. */
  ambiguous: boolean;
}

export interface Rejection {
  /** The length of the longest prefix that begins some word of the language. */
  position: number;
  /** The terminals that can follow that prefix. */
  expected: string[];
  /** Whether that prefix is itself in the language. */
  canEnd: boolean;
  emptyLanguage: boolean;
}

export interface Recognition {
  /** Null when unknown. */
  accepted: boolean | null;
  /** Given for a rejected word when `explain` is set, unless finding it would take far longer than the verdict. */
  rejection?: Rejection;
}

export interface RecogniseOptions {
  /** Only "search" and "auto", the default, take a grammar that is not context-free. */
  algorithm?: "auto" | "cyk" | "earley" | "ghr" | "search";
  explain?: boolean;
}

export interface CykResult {
  accepted: boolean;
  /** The grammar used, in Chomsky form. */
  grammar: Grammar;
  /** False when that is the given grammar. */
  converted: boolean;
  /** `table[length - 1][start - 1]` holds the variables that derive that part of the word. */
  table: string[][][];
}

/** A table at a glance, for a word too long to list its cells. */
export interface CykMap extends Omit<CykResult, "table"> {
  /** `shades[length - 1][start - 1]` is "0" for an empty cell, "2" for one with the start variable, or else "1". */
  shades: string[];
}

/** Both count from 1. */
export interface CykCell {
  start: number;
  length: number;
}

/** So many starts and lengths, from a cell on. */
export interface CykBlock extends CykCell {
  starts: number;
  lengths: number;
}

/** A cell's working in short. A split is the length of its left part. */
export interface CykSources {
  variables: string[];
  /** Each rule that matches, with the first split at which it does; 0 for A → a. */
  rules: { rule: number; split: number }[];
  /** Every split at which some rule matches. */
  splits: number[];
}

/** Why a cell holds what it does. Rules are indexes into the rules of the grammar used. */
export interface CykWorking {
  /** For each length of the left part, from 1: the pairs BC it gives, and the rules A → BC among them. */
  splits: { pairs: [string, string][]; rules: number[] }[];
  /** The pairs of all splits, each once. */
  pairs: [string, string][];
  /** Every rule that puts a variable in the cell; A → a for a cell of length 1. */
  rules: number[];
}

export type CykOptions = Pick<TransformOptions, "freshStart">;

export interface EarleyItem {
  /** An index into `grammar.rules`. */
  rule: number;
  dot: number;
  origin: number;
  /** Given when `explain` is set. */
  reason?: {
    operation: "start" | "predict" | "scan" | "complete";
    /** The items that first made it, as [set, index]. For "complete": the waiting item, then the finished one. */
    sources: [number, number][];
    /** Whether the tree chosen by `tree` uses it. */
    inTree: boolean;
  };
}

export interface EarleyResult {
  accepted: boolean;
  /** A set for each position from 0 to the word's length. An item comes after its sources. */
  sets: EarleyItem[][];
}

/** Some items of one set; by default, all. */
export interface EarleyStretch {
  set: number;
  offset?: number;
  limit?: number;
}

/** An item with its reason, and with its sources themselves, since they may be in a set that was not asked for. */
export interface CitingEarleyItem extends Required<EarleyItem> {
  cited: EarleyItem[];
}

export interface EarleyOptions {
  explain?: boolean;
  /** The number of a tree as `trees` counts them, from 0, which is the default. */
  tree?: number | string;
}

export interface Trees<Shape = Tree> {
  /** A decimal number or "infinite". */
  count: string;
  trees: Shape[];
  /** With infinitely many: the rules, in order, by which some A ⇒⁺ A within a tree of this word. */
  cycle?: number[];
}

export interface TreesOptions {
  /** How many trees to skip; a decimal string or bigint for any size. */
  offset?: number | string | bigint;
  /** How many trees to give at most. The default is 10. */
  limit?: number;
}

export function parseCalls(send: Send) {
  const parse = <Result>(call: string, grammar: Grammar, word: Word, rest: object) =>
    send<Result>(call, { grammar, ...packedWord(word), ...rest });

  return {
    /** How a typed word is cut into the grammar's terminals. */
    split: (grammar: Grammar, word: string) => send<Split>("split", { grammar, word }),

    recognise: (grammar: Grammar, word: Word, options?: RecogniseOptions) =>
      parse<Recognition>("recognise", grammar, word, { options }),

    /** A verdict for each word. */
    recogniseAll: (grammar: Grammar, words: Word[]) =>
      send<(boolean | null)[]>("recogniseAll", { grammar, words }),

    cyk: async (grammar: Grammar, word: Word, options?: CykOptions): Promise<CykResult> => {
      const found = await parse<Omit<CykResult, "table"> & { table: FlatCells }>("cyk", grammar, word, {
        options,
      });
      return { ...found, table: nestedCells(found.table) };
    },

    cykWorking: (grammar: Grammar, word: Word, cell: CykCell, options?: CykOptions) =>
      parse<CykWorking>("cykWorking", grammar, word, { cell, options }),

    cykMap: (grammar: Grammar, word: Word, options?: CykOptions) =>
      parse<CykMap>("cykMap", grammar, word, { options }),

    /** A block of the table, by length and then by start, as far as the triangle has it. */
    cykCells: async (grammar: Grammar, word: Word, block: CykBlock, options?: CykOptions) =>
      nestedCells(await parse<FlatCells>("cykCells", grammar, word, { block, options })),

    cykSources: (grammar: Grammar, word: Word, cell: CykCell, options?: CykOptions) =>
      parse<CykSources>("cykSources", grammar, word, { cell, options }),

    earley: (grammar: Grammar, word: Word, options?: EarleyOptions) =>
      parse<EarleyResult>("earley", grammar, word, { options }),

    /** How many items each set has. */
    earleySizes: (grammar: Grammar, word: Word, options?: Pick<EarleyOptions, "tree">) =>
      parse<{ accepted: boolean; sizes: number[] }>("earleySizes", grammar, word, { options }),

    /** The items of each stretch. */
    earleyItems: (
      grammar: Grammar,
      word: Word,
      stretches: EarleyStretch[],
      options?: Pick<EarleyOptions, "tree">,
    ) => parse<CitingEarleyItem[][]>("earleyItems", grammar, word, { stretches, options }),

    trees: async (grammar: Grammar, word: Word, options?: TreesOptions): Promise<Trees> => {
      const exact =
        typeof options?.offset === "bigint" ? { ...options, offset: `${options.offset}` } : options;
      const found = await parse<Trees<FlatTree>>("trees", grammar, word, { options: exact });
      return { ...found, trees: found.trees.map(nestedTree) };
    },
  };
}
