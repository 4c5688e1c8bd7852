import type { Grammar, Rule, Send } from "../types.ts";

export type Transformation =
  | "remove-self-rules"
  | "remove-unreachable"
  | "remove-non-generating"
  | "remove-empty-rules"
  | "remove-unit-rules"
  | "clean"
  | "well-formed"
  | "fresh-start"
  | "fresh-start-by-copy"
  | "isolate-terminals"
  | "split-long-rules"
  | "chomsky"
  | "remove-left-recursion"
  | "left-factor"
  | "substitute"
  | "greibach"
  | "left-linear"
  | "right-linear"
  | "phrase-structure";

export interface TransformOptions {
  /** Whether a language that has λ keeps it, as a rule of the start. The default is "keep". */
  emptyWord?: "keep" | "drop";
  /** When to add a new start. The default, "if-needed": λ is kept and the start is on a right side. */
  freshStart?: "if-needed" | "if-recursive" | "never";
  /** A → β | βZ with Z → α | αZ, which is the default; or A → βA' with A' → αA' | λ. */
  leftRecursion?: "without-empty" | "with-empty";
  /** The default is "from-chomsky". */
  greibachMethod?: "from-chomsky" | "from-well-formed";
  /** The order of the variables, for "greibach" and "remove-left-recursion". It may leave some out. */
  order?: string[];
  /** For "substitute": an index into `grammar.rules`. The default is the first rule with a variable. */
  rule?: number;
  /** For "substitute": an index into that rule's right side. The default is its first variable. */
  position?: number;
}

/** Applying each step's `removed`, `added` and `start` in order turns the given grammar into the result. */
export interface Step {
  /** The part of the method, such as "unit-rules". */
  stage: string;
  /** What happened and why. */
  code: string;
  /** The symbols that the step is about. */
  symbols: string[];
  /** The rules that justify it. */
  because: Rule[];
  removed: Rule[];
  added: Rule[];
  /** The round of marking, from 1. */
  round?: number;
  /** The new start. */
  start?: string;
}

export interface Transformed {
  grammar: Grammar;
  steps: Step[];
}

/** The rule `from → label to`, or `from → to label`. Null is λ, as a node or as a label. */
export interface LinearEdge {
  from: string;
  to: string | null;
  label: string | null;
}

export interface TransformResult extends Transformed {
  /** Given by "left-linear" and "right-linear" when the variables change sides. */
  graphs?: { before: LinearEdge[]; after: LinearEdge[] };
}

export function transformCalls(send: Send) {
  return {
    transform: (grammar: Grammar, name: Transformation, options?: TransformOptions) =>
      send<TransformResult>("transform", { grammar, name, options }),
  };
}
