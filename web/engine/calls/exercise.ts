// Exercises, answers and recipes are plain JSON, kept in links and files: fields may be added, never changed.
import type { Grammar, Rule, Send, Word } from "../types.ts";
import type { DerivationOrder, Rewrite } from "./derivation.ts";
import type { PumpingLemma, PumpingMoves, PumpingSide } from "./pumping.ts";

export type VariableSetKind = "nullable" | "generating" | "reachable";
export type TransformKind =
  "clean" | "remove-empty-rules" | "remove-unit-rules" | "remove-left-recursion" | "chomsky" | "greibach";
export type DescribedLanguage = { regex: string } | { setBuilder: string };

export interface WriteGrammarExercise {
  kind: "write-grammar";
  reference: Grammar | DescribedLanguage;
  /** What the statement shows in place of the reference: another description, or only the first words. */
  shown?: DescribedLanguage | "words";
  form?: "chomsky" | "greibach";
  unambiguous?: boolean;
}

export type Exercise =
  | { kind: "cyk"; grammar: Grammar; word: string[] }
  | { kind: "earley"; grammar: Grammar; word: string[] }
  | { kind: VariableSetKind; grammar: Grammar }
  | { kind: "first-follow"; grammar: Grammar }
  | { kind: TransformKind; grammar: Grammar }
  | WriteGrammarExercise
  | { kind: "derive"; grammar: Grammar; word: string[]; order: DerivationOrder }
  | { kind: "ambiguous-word"; grammar: Grammar }
  | { kind: "type"; grammar: Grammar }
  | { kind: "pumping"; language: string; lemma: PumpingLemma; side: PumpingSide };

export type ExerciseKind = Exercise["kind"];

/** Names, or text such as "A, B", "AB" or "{A,B}". Blank is the empty set. */
export type TypedSet = string | string[];

/** What each kind takes as its answer. */
export interface Answers
  extends Record<VariableSetKind, TypedSet>,
    Record<TransformKind | "write-grammar", Grammar | string> {
  /** As `table[length - 1][start - 1]`. */
  cyk: TypedSet[][];
  /** As the `sets` of `earley`, in any order within a set. */
  earley: { rule: number; dot: number; origin: number }[][];
  /** By variable. FIRST may have λ or ε; FOLLOW may have $, # or ⊣ for the end of the input. */
  "first-follow": { first?: Record<string, TypedSet>; follow?: Record<string, TypedSet> };
  derive: Rewrite[];
  "ambiguous-word": Word;
  type: 0 | 1 | 2 | 3;
  pumping: PumpingMoves;
}

export type Answer = Answers[ExerciseKind];

export type Difficulty = "easy" | "medium" | "hard";

/** How to make an exercise: from a `seed`; or else on the given `grammar`, `regex` or `setBuilder`. */
export interface ExerciseRecipe {
  kind: ExerciseKind;
  /** From 0 to 2³² − 1. */
  seed?: number;
  /** The default is "easy". */
  difficulty?: Difficulty;
  /** The generator's version. The default is 1, and stays so: a seed always gives the same exercise. */
  generator?: 1;

  grammar?: Grammar | string;
  /** For "cyk", "earley" and "derive". */
  word?: Word;
  /** For "derive". The default is "leftmost". */
  order?: DerivationOrder;
  /** For "write-grammar". */
  regex?: string;
  /** For "write-grammar" and "pumping". */
  setBuilder?: string;
  form?: WriteGrammarExercise["form"];
  unambiguous?: boolean;
  /** For "write-grammar": show only the first words of the language. */
  hidden?: boolean;
  /** For "pumping". The default is "context-free". */
  lemma?: PumpingLemma;
}

/** A sentence of feedback, as a code and what it mentions. */
export interface Remark {
  code: string;
  /** The entry it is about: [start, length] of a cell, from 1; [set] or [set, index] of Earley's;
   * [0 for FIRST or 1 for FOLLOW, index of the variable]; [index of a step]. */
  at?: number[];
  symbols?: string[];
  word?: string[];
  rule?: Rule;
  numbers?: number[];
}

export interface Feedback extends Remark {
  /** The fault only follows from an earlier one. */
  consequent?: true;
  /** Each tells more than the one before, and the last gives this part of the answer away. */
  hints?: Remark[];
}

export interface CheckResult {
  /** Null is a pass without a proof: nothing is wrong up to the length `checkedUpTo`. */
  correct: boolean | null;
  /** The faults, first things first; or what there is to say of a pass. Never empty. */
  feedback: Feedback[];
  checkedUpTo?: number;
  /** A word that the answer gains, loses or derives in two ways. */
  witness?: string[];
  /** An answer typed as a grammar, as it was read. */
  grammar?: Grammar;
}

export function exerciseCalls(send: Send) {
  return {
    /** Refuses a grammar that does not suit the kind, saying why. */
    exercise: (recipe: ExerciseRecipe) => send<Exercise>("exercise", { recipe }),

    /** A wrong or missing answer is a result. Only a malformed exercise or answer is refused. */
    check: (exercise: Exercise, answer: Answer | null | undefined) =>
      send<CheckResult>("check", { exercise, answer }),

    /** An answer that passes, or null if the engine knows none, as for a language in set-builder form. */
    solve: (exercise: Exercise) => send<{ answer: Answer | null }>("solve", { exercise }),
  };
}
