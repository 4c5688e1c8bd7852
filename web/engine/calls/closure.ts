import type { Grammar, Send } from "../types.ts";
import type { FiniteAutomaton, Regular } from "./automata.ts";
import type { Transformed } from "./transform.ts";

export type ClosedOperation =
  | "union"
  | "concatenation"
  | "star"
  | "plus"
  | "power"
  | "reverse"
  | "morphism"
  | "inverse-morphism"
  | "substitution"
  | "intersect-regular"
  | "minus-regular";

/** Their results need not be context-free. */
export type UnclosedOperation = "intersection" | "complement" | "difference";

/** The first is a context-free grammar. Any other may be a regular expression or an automaton. */
export type ClosureOperands = (Grammar | Regular)[];

export interface CombineOptions {
  /** For "power". */
  exponent?: number;
  /**
   * The image of each symbol. A morphism or a substitution keeps a terminal that has none.
   * The result of "inverse-morphism" is over the keys.
   */
  map?: Record<string, string[]>;
  /** For "substitution": the terminal that each operand after the first replaces. The default is the terminals in order. */
  symbols?: string[];
}

export interface Combined extends Transformed {
  /** What the steps apply to: the first operand, with any variable renamed that another operand has as a terminal. */
  given: Grammar;
  /** The automaton of the triple construction, whose states number the new variables. */
  automaton?: FiniteAutomaton;
}

export interface CombinedWords {
  alphabet: string[];
  /** Shortest first. */
  words: string[][];
  /** Every word up to this length is listed. It is less than `maxLength` if the limit or the work ran out. */
  completeUpTo: number | null;
}

export interface CalculatorOptions {
  /** The letters between commas or spaces, such as "IF, THEN". By default each character is one. */
  alphabet?: string;
  /** The default is 2. */
  exponent?: number;
}

export interface CalculatedSet {
  /** `null` for an infinite set. */
  size: number | null;
  /** The first few, shortest first. */
  words: string[][];
}

export interface Calculated {
  alphabet: string[];
  /** Some word can be cut into letters in another way too. The longest letters were taken first. */
  ambiguous: boolean;
}

/** The power, reversal, prefixes and suffixes are those of x. */
export type CalculatedWords = Calculated &
  Record<"x" | "y" | "xy" | "yx" | "power" | "reversal", string[]> &
  Record<"prefixes" | "suffixes", CalculatedSet>;

/** The power, star, plus and reversal are those of A. */
export type CalculatedSets = Calculated &
  Record<"a" | "b" | "union" | "ab" | "ba" | "power" | "star" | "plus" | "reversal", CalculatedSet>;

export function closureCalls(send: Send) {
  return {
    combine: (name: ClosedOperation, operands: ClosureOperands, options?: CombineOptions) =>
      send<Combined>("combine", { name, operands, options }),

    /** By default, up to 100 words of up to 9 symbols. The complement is over the grammar's terminals. */
    combineWords: (
      name: UnclosedOperation,
      operands: ClosureOperands,
      options?: { maxLength?: number; limit?: number },
    ) => send<CombinedWords>("combineWords", { name, operands, options }),

    calculateWords: (x: string, y: string, options?: CalculatorOptions) =>
      send<CalculatedWords>("calculateWords", { x, y, options }),

    /** Sets are typed as "{a, ab, λ}" or "∅". */
    calculateSets: (a: string, b: string, options?: CalculatorOptions) =>
      send<CalculatedSets>("calculateSets", { a, b, options }),
  };
}
