/** An empty `right` is λ. */
export interface Rule {
  left: string[];
  right: string[];
}

export interface Grammar {
  start: string;
  variables: string[];
  terminals: string[];
  rules: Rule[];
}

/** A string is split into the grammar's terminals; an array is taken as it is. */
export type Word = string | string[];

/** A terminal has no `children`; a variable that used a λ rule has an empty list. */
export interface Tree {
  symbol: string;
  children?: Tree[];
}

/** A stretch of text, in the UTF-16 offsets of JavaScript's strings. */
export interface Span {
  from: number;
  to: number;
}

/** Sends a call to the C++ engine, whose handlers are in wasm/calls. */
export type Send = <Result>(call: string, request: object) => Promise<Result>;
