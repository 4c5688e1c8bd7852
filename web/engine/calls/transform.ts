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
  | "chomsky";

export interface TransformOptions {
  /** Whether a language that has λ keeps it, as a rule of the start. The default is "keep". */
  emptyWord?: "keep" | "drop";
  /** When to add a new start. The default, "if-needed": λ is kept and the start is on a right side. */
  freshStart?: "if-needed" | "if-recursive" | "never";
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

export function transformCalls(send: Send) {
  return {
    transform: (grammar: Grammar, name: Transformation, options?: TransformOptions) =>
      send<Transformed>("transform", { grammar, name, options }),
  };
}
