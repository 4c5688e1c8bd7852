import { type FlatTree, nestedTree } from "../flat-tree.ts";
import type { Grammar, Send, Tree, Word } from "../types.ts";

/** Where v, w, x and y start in z = uvwxy, from 0. For the regular lemma, the last three are equal. */
export type PumpingSplit = [number, number, number, number];

export interface PumpOptions {
  /** Which of the word's trees, from 0. */
  tree?: number | string;
  /** Which of `repetitions`, from 0. */
  repetition?: number;
  /** The i of u vⁱ w xⁱ y. The default is 1. */
  exponent?: number;
}

export interface PumpedTree<Shape = Tree> {
  repetition: number;
  exponent: number;
  word: string[];
  tree: Shape;
  /** The i + 1 nodes of the repeated variable, outermost first, as places among the tree's variables in preorder. */
  repeated: number[];
  /** The recogniser's own verdict on the pumped word. */
  accepted: boolean;
}

export interface Pumping<Shape = Tree> {
  /** A constant of the lemma for this grammar. Its `value` is `null` past 10¹². */
  constant: { base: number; exponent: number; value: number | null; chomsky: boolean };
  accepted: boolean;
  /** The variables that repeat along a path of the tree: up to 50, shortest vwx first. */
  repetitions: { variable: string; split: PumpingSplit }[];
  /** Missing if there is no repetition. Then a word that has one may be suggested, unless the language is finite. */
  pumped?: PumpedTree<Shape>;
  suggestion?: string[];
  finite: boolean;
}

export type PumpingLemma = "context-free" | "regular";
/** The defender picks the constant and the split; the refuter picks the word and the exponent. */
export type PumpingSide = "refuter" | "defender";

/** The student's moves so far. A refuter who gives a constant makes the computer play that one. */
export interface PumpingMoves {
  lemma?: PumpingLemma;
  side?: PumpingSide;
  constant?: number;
  /** It may have powers, of numbers or of the constant: "a^n b^n c^n". */
  word?: string;
  split?: PumpingSplit;
  exponent?: number;
}

export interface PumpingCase {
  /** The blocks where vwx starts and ends. */
  first: number;
  last: number;
  splits: number;
  /** Together they break every split of the case. Empty if there is a survivor. */
  breaks: { exponent: number; splits: number; example: PumpingSplit; pumped: string[] }[];
  survivor?: PumpingSplit;
}

export interface PumpingReview {
  pumped: string[];
  /** A split survives if no exponent up to this one breaks it. */
  triedUpTo: number;
  /** One that breaks the split that was played. */
  breakingExponent?: number;
  /** The letter of each block of equal letters in the word. */
  blocks: string[];
  cases: PumpingCase[];
}

/** The legal moves of both players, up to the first that the student has yet to make. */
export interface PumpingGame {
  alphabet: string[];
  constant?: number;
  word?: string[];
  split?: PumpingSplit;
  exponent?: number;
  /** Why the student's next move was not allowed, as a refusal would say it. */
  fault?: { reason: string; details: string[] };
  /** The defender also wins if the computer finds no word to play. */
  winner?: PumpingSide;
  review?: PumpingReview;
}

export function pumpingCalls(send: Send) {
  return {
    pump: async (grammar: Grammar, word: Word, options?: PumpOptions): Promise<Pumping> => {
      const { pumped, ...rest } = await send<Pumping<FlatTree>>("pump", { grammar, word, options });
      return pumped ? { ...rest, pumped: { ...pumped, tree: nestedTree(pumped.tree) } } : rest;
    },

    /** The language is in set-builder form: "a^n b^n c^n, n >= 1". */
    pumpingGame: (language: string, moves?: PumpingMoves) =>
      send<PumpingGame>("pumpingGame", { language, moves }),

    /** Reads a language in set-builder form, and finds up to 8 of its first words. */
    setBuilder: (language: string) =>
      send<{ alphabet: string[]; firstWords: string[][] }>("setBuilder", { language }),
  };
}
