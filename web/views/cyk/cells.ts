// The cells of a CYK table, their order of filling and their names.
import { html, type TemplateResult } from "lit";
import type { Settings } from "../../state/settings.ts";

/** The part of the word with this start and length, both from 1. */
export interface Cell {
  start: number;
  length: number;
}

/** By length, then by start. */
export function fillingOrder(wordLength: number): Cell[] {
  const cells: Cell[] = [];
  for (let length = 1; length <= wordLength; length++) {
    for (let start = 1; start + length - 1 <= wordLength; start++) cells.push({ start, length });
  }
  return cells;
}

/** A cell's place in the order of filling, from 0. */
export function placeOf({ start, length }: Cell, wordLength: number): number {
  return ((length - 1) * (2 * wordLength - length + 2)) / 2 + start - 1;
}

/** The inverse of `placeOf`. */
export function cellAtPlace(place: number, wordLength: number): Cell {
  let length = 1;
  while (length < wordLength && placeOf({ start: 1, length: length + 1 }, wordLength) <= place) length++;
  return { start: place - placeOf({ start: 1, length }, wordLength) + 1, length };
}

export function isInTable({ start, length }: Cell, wordLength: number): boolean {
  return start >= 1 && length >= 1 && start + length - 1 <= wordLength;
}

/** The two cells that meet when a cell is split after `leftLength` symbols. */
export function partsOf({ start, length }: Cell, leftLength: number): [Cell, Cell] {
  return [
    { start, length: leftLength },
    { start: start + leftLength, length: length - leftLength },
  ];
}

export function cellIndexes({ start, length }: Cell, settings: Settings): string {
  return `${start},${settings.cellIndex === "end" ? start + length - 1 : length}`;
}

export function cellName(cell: Cell, settings: Settings): TemplateResult {
  return html`<var>${settings.cellLetter}<sub>${cellIndexes(cell, settings)}</sub></var>`;
}
