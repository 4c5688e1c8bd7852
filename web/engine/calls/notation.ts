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
  /** Where it reports a guess: each of these, added to the options, gives another reading. */
  otherReadings: Overrides[];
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
  /** What the text was taken to be written in. */
  notation: Exclude<InputNotation, "auto"> | "jflap";
}

export const inputNotations = [
  "auto",
  "plain",
  "letters",
  "words",
  "ebnf",
  "yacc",
  "nltk",
  "grammophone",
] as const;
export type InputNotation = (typeof inputNotations)[number];

export const symbolMeanings = ["variable", "terminal", "empty", "symbols", "or", "punctuation"] as const;
export type SymbolMeaning = (typeof symbolMeanings)[number];

/** What the user says in place of the reader's guesses. One that does not fit the text is ignored. */
export interface Overrides {
  start?: string;
  notation?: InputNotation;
  /** By name or sign. */
  meanings?: Record<string, SymbolMeaning>;
}

export interface ReadOptions extends Overrides {
  /** Also say what each stretch of the text was taken for. */
  tokens?: boolean;
}

export interface DecodedFile {
  text: string;
  /** The bytes were not Unicode, and were taken for Windows-1252. */
  guessed: boolean;
}

export type GrammarFormat = "text" | "bnf" | "latex" | "jflap" | "nltk" | "grammophone";

export interface WrittenGrammar {
  text: string;
  /** Of the names that the format cannot hold. */
  renamings: { from: string; to: string }[];
  notes: ("unused-symbols-left-out" | "start-rules-moved-first")[];
}

export interface WriteOptions {
  format?: GrammarFormat;
  arrow?: "→" | "->" | "::=";
  emptySymbol?: "λ" | "ε";
}

/** Just past the engine's limit on text, so a source cut here is refused without being copied whole. */
const longestSent = 2 ** 20 + 1;

/** Of a file past the limit, only the opening that says what it is. */
function fileFields(source: Uint8Array | ArrayBuffer) {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const isCut = bytes.byteLength >= longestSent;
  return {
    bytes: Array.from(new Uint8Array(bytes.buffer, bytes.byteOffset, isCut ? 16 : bytes.byteLength)),
    isCut,
  };
}

const isBytes = (source: unknown): source is Uint8Array | ArrayBuffer =>
  source instanceof ArrayBuffer || ArrayBuffer.isView(source);

export function notationCalls(send: Send) {
  return {
    read: (source: string | Uint8Array | ArrayBuffer, options?: ReadOptions) =>
      send<Reading>(
        "read",
        isBytes(source)
          ? { ...fileFields(source), options }
          : { text: typeof source === "string" ? source.slice(0, longestSent) : source, options },
      ),

    /** A file's text, whatever its encoding. Refuses any other file, saying what it is. */
    decode: (bytes: Uint8Array | ArrayBuffer) =>
      send<DecodedFile>("decode", isBytes(bytes) ? fileFields(bytes) : {}),

    /** Text that reads back as the same grammar, but for what `writeWithNotes` announces. */
    write: (grammar: Grammar, options?: WriteOptions) => send<string>("write", { grammar, options }),

    /** As `write`, with what the format made it change. */
    writeWithNotes: (grammar: Grammar, options?: WriteOptions) =>
      send<WrittenGrammar>("writeWithNotes", { grammar, options }),
  };
}
