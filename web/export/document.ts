// What every format is written from: a result as plain blocks of styled text.
import type { Tree } from "../engine/types.ts";
import type { Language } from "../messages/catalogue.ts";
import type { Listed } from "../ui/grammar-listing.ts";
import type { Graph } from "../ui/graph-layout.ts";

export interface Style {
  /** Missing for prose. */
  font?: "math" | "variable" | "terminal";
  script?: "sub" | "sup";
  mark?: "strong" | "emphasis" | "underlined" | "added" | "removed" | "marked" | "small";
}

export interface Run extends Style {
  text: string;
}

export type Line = Run[];

/** A space that keeps the items of a row apart. */
export const wideSpace = "\u2003";

export interface Cell {
  lines: Line[];
  header: boolean;
}

export interface Table {
  kind: "table";
  /** What the menu calls it. */
  name: string;
  caption: Line;
  /** "plain" only aligns its text, as a grammar's listing does. */
  look: "plain" | "ruled" | "grid";
  /** All of one length. A cell that spans stands in each of its places. */
  rows: Cell[][];
  /** How many of the first rows are headings. */
  headRows: number;
}

export type Picture =
  | { kind: "tree"; name: string; tree: Tree; emptySymbol: string }
  | { kind: "graph"; name: string; graph: Graph };

export type Block =
  | { kind: "heading"; level: number; line: Line }
  | { kind: "paragraph"; lines: Line[]; derivation?: boolean }
  | { kind: "list"; start?: number; items: Block[][] }
  | { kind: "page-break" }
  | Table
  | Picture;

export interface Document {
  language: Language;
  blocks: Block[];
  /** The grammars listed in it. */
  grammars: Listed[];
}

/** Splits a sequence into stretches with the same key. */
export function stretches<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const found: [Key, Item[]][] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), found.at(-1)];
    if (last && last[0] === key) last[1].push(item);
    else found.push([key, [item]]);
  }
  return found;
}

/** Every block, those within lists too. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.kind === "list" ? allBlocks(block.items.flat()) : [block]));
}

/** A row's lines, with each cell that spans given only in its first place. */
export function rowLines({ rows }: Table, row: number): Line[][] {
  return (rows[row] ?? []).map((cell, column) =>
    cell === rows[row]?.[column - 1] || cell === rows[row - 1]?.[column] ? [] : cell.lines,
  );
}
