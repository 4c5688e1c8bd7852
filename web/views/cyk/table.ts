// The triangular table, in any of the three layouts.
import { html, nothing, type TemplateResult } from "lit";
import { cykMessages } from "../../messages/cyk.ts";
import type { State } from "../../state/state.ts";
import { scroller } from "../../ui/controls.ts";
import { moveFocusInGrid } from "../../ui/grid-keys.ts";
import type { Notation } from "../../ui/notation.ts";
import { type Cell, cellIndexes, placeOf } from "./cells.ts";

export interface TablePicture {
  word: readonly string[];
  table: string[][][];
  notation: Notation;
  /** How many cells are filled. */
  filled: number;
  /** The cell being explained. */
  focus?: Cell;
  /** Classes for the cells it comes from, by their place in the order of filling. */
  sources?: ReadonlyMap<number, string>;
  point?: (place: number | undefined) => void;
  pin?: (place: number) => void;
  /** Draws each cell's <td> instead, as an exercise does. */
  cell?: (at: Cell) => TemplateResult;
}

export function cykTable({ settings, lang }: State, picture: TablePicture): TemplateResult {
  const { word, table, notation, filled, focus, sources, point, pin } = picture;
  const messages = cykMessages[lang];
  const numbers = word.map((_, index) => index + 1);
  const focusPlace = focus && placeOf(focus, word.length);

  const cell = (at: Cell) => {
    const variables = table[at.length - 1]?.[at.start - 1];
    if (!variables) return html`<td></td>`;
    if (picture.cell) return picture.cell(at);
    const place = placeOf(at, word.length);
    const content = variables.length ? notation.list(variables) : html`<span class="math faint">∅</span>`;
    return html`<td class="cell ${place === focusPlace ? "focus" : sources?.get(place)}">
      <button type="button" data-indexes=${cellIndexes(at, settings)} tabindex=${place === (focusPlace ?? 0) ? 0 : -1}
        aria-label=${place < filled ? nothing : messages.notFilled}
        @pointerenter=${() => point?.(place)} @focus=${() => place < filled && pin?.(place)} @click=${() => pin?.(place)}
      >${place < filled ? content : nothing}</button>
    </td>`;
  };
  const symbolHeader = (start: number, scope: "row" | "col") => {
    const covered = focus && start >= focus.start && start < focus.start + focus.length;
    return html`<th scope=${scope} class="symbol ${covered ? "covered" : ""}">
      <small>${start}</small> ${notation.terminal(word[start - 1] ?? "")}</th>`;
  };
  const lengthHeader = (length: number, scope: "row" | "col") =>
    html`<th scope=${scope} class="length">${length}</th>`;
  const corner = html`<th scope=${settings.cykLayout === "rows" ? "row" : "col"} class="corner">${messages.length}</th>`;

  let rows: TemplateResult;
  if (settings.cykLayout === "rows") {
    rows = html`<thead><tr>${corner}${numbers.map((length) => lengthHeader(length, "col"))}</tr></thead>
      <tbody>${numbers.map(
        (start) =>
          html`<tr>${symbolHeader(start, "row")}${numbers.map((length) => cell({ start, length }))}</tr>`,
      )}</tbody>`;
  } else {
    const wordRow = html`<tr>${corner}${numbers.map((start) => symbolHeader(start, "col"))}</tr>`;
    const byLength = numbers.map(
      (length) =>
        html`<tr>${lengthHeader(length, "row")}${numbers.map((start) => cell({ start, length }))}</tr>`,
    );
    rows =
      settings.cykLayout === "down"
        ? html`<thead>${wordRow}</thead><tbody>${byLength}</tbody>`
        : html`<tbody>${byLength.reverse()}</tbody><tfoot>${wordRow}</tfoot>`;
  }
  return scroller(
    messages.table,
    html`<table class="cyk-table grid ${word.length > 8 ? "dense" : ""}" aria-label=${messages.table}
      @keydown=${moveFocusInGrid} @pointerleave=${() => point?.(undefined)}>${rows}</table>`,
  );
}
