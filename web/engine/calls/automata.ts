import type { Grammar, Send } from "../types.ts";

/** A `read` of `null` is a λ move. */
export interface FiniteMove {
  from: string;
  read: string | null;
  to: string;
}

export interface FiniteAutomaton {
  kind: "finite";
  states: string[];
  terminals: string[];
  start: string;
  final: string[];
  moves: FiniteMove[];
}

/**
 * A regular language: a right- or left-linear grammar, an expression, or an automaton as data or as typed
 * lines. An expression's `alphabet` names terminals of several letters, and says what Σ stands for.
 */
export type Regular =
  Grammar | { regex: string; alphabet?: string[] } | { automaton: FiniteAutomaton | string };

export function automataCalls(_send: Send) {
  return {};
}
