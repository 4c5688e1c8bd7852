import type { Grammar, Send, Span } from "../types.ts";

export interface Diagnostic extends Span {
  severity: "error" | "warning" | "note";
  code: string;
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
  /** What the code's sentence mentions. */
  details: string[];
}

export interface Token extends Span {
  role: "variable" | "terminal" | "empty" | "punctuation" | "comment";
}

export interface Reading {
  /** Null when there is an error. */
  grammar: Grammar | null;
  diagnostics: Diagnostic[];
  /** In order and never overlapping. Empty unless asked for. */
  tokens: Token[];
}

export interface ReadOptions {
  /** Also say what each stretch of the text was taken for. */
  tokens?: boolean;
}

export interface WriteOptions {
  format?: "text";
  arrow?: "→" | "->" | "::=";
  emptySymbol?: "λ" | "ε";
}

export function notationCalls(send: Send) {
  return {
    read: (source: string | Uint8Array | ArrayBuffer, options?: ReadOptions) =>
      send<Reading>(
        "read",
        source instanceof ArrayBuffer || ArrayBuffer.isView(source)
          ? { bytes: Array.from(new Uint8Array(source)), options }
          : { text: source, options },
      ),

    /** Text that reads back as the same grammar. */
    write: (grammar: Grammar, options?: WriteOptions) => send<string>("write", { grammar, options }),
  };
}
