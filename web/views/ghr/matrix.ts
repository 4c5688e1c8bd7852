// GHR's matrix as a table, with a row for each start and a column for each end.
import { html, nothing, type TemplateResult } from "lit";
import type { GhrItem } from "../../engine/calls/derivation.ts";
import type { Grammar, Rule } from "../../engine/types.ts";
import { moveFocusInGrid } from "../../ui/grid-keys.ts";
import type { Notation } from "../../ui/notation.ts";

export interface MatrixCell {
  row: number;
  column: number;
  items: GhrItem[];
}

export interface Matrix {
  grammar: Grammar;
  word: readonly string[];
  columns: GhrItem[][];
  /** In the order they are filled. */
  cells: MatrixCell[];
  notation: Notation;
}

interface Pointing {
  filled: number;
  focus?: MatrixCell;
  point?: (place?: number) => void;
  pin?: (place: number) => void;
}

/** A column goes upwards from above its diagonal, and the diagonal comes last. */
export const placeOf = (row: number, column: number): number =>
  (column * (column + 1)) / 2 + (row === column ? column : column - 1 - row);

export function cellsOf(columns: GhrItem[][]): MatrixCell[] {
  const cells: MatrixCell[] = [];
  columns.forEach((items, column) => {
    for (let row = 0; row <= column; row++) cells[placeOf(row, column)] = { row, column, items: [] };
    for (const item of items) cells[placeOf(item.row, column)]?.items.push(item);
  });
  return cells;
}

export const cellName = (row: number | string, column: number | string): TemplateResult =>
  html`<var>t<sub>${row},${column}</sub></var>`;

export function dotted({ grammar, notation }: Matrix, { rule, dot }: GhrItem): TemplateResult {
  return notation.dottedRule(grammar.rules[rule] as Rule, dot);
}

/** Without `pin` it is for paper: no buttons, and every item. */
export function matrixTable(
  matrix: Matrix,
  label: string,
  { filled, focus, point, pin }: Pointing,
): TemplateResult {
  const { word, columns, cells, notation } = matrix;
  const mostItems = pin ? 16 : Number.POSITIVE_INFINITY;
  const sides = new Map<GhrItem | undefined, string>();
  for (const { sources } of focus?.items ?? []) {
    sources.forEach(([column, index], side) => {
      const source = columns[column]?.[index];
      if (column !== focus?.column || source?.row !== focus.row) sides.set(source, side ? "right" : "left");
    });
  }

  const cellAt = (row: number, column: number) => {
    const place = placeOf(row, column);
    const cell = row <= column ? cells[place] : undefined;
    if (!cell) return html`<td class="void"></td>`;
    const shown = cell.items
      .slice(0, mostItems)
      .map((item) =>
        pin
          ? html`<span class="item ${sides.get(item)}">${dotted(matrix, item)}</span> `
          : html`<div class="item">${dotted(matrix, item)}</div>`,
      );
    const content = html`${shown}${cell.items.length > mostItems ? "…" : nothing}${shown.length ? nothing : html`<span class="faint math">∅</span>`}`;
    if (!pin) return html`<td>${content}</td>`;
    return html`<td class="${cell === focus ? "focus" : ""} ${row === column ? "diagonal" : ""}"
      @pointerenter=${() => point?.(place)} @click=${() => pin(place)}>
      <button type="button" tabindex=${cell === (focus ?? cells[0]) ? 0 : -1} @focus=${() => place < filled && pin(place)}>
        <span class="unseen">${cellName(row, column)}</span>${place < filled ? content : nothing}
      </button></td>`;
  };

  const isRead = (column: number) => focus && column > focus.row && column <= focus.column;
  return html`<table class="ghr-matrix grid" aria-label=${label} @keydown=${moveFocusInGrid} @pointerleave=${() => point?.()}>
    <thead><tr><td class="void"></td>${columns.map((_, column) => {
      const symbol = column ? notation.terminal(word[column - 1] ?? "") : nothing;
      return html`<th scope="col">${isRead(column) ? html`<mark class="lit">${symbol}</mark>` : symbol} <small>${column}</small></th>`;
    })}</tr></thead>
    <tbody>${columns.map((_, row) => html`<tr><th scope="row"><small>${row}</small></th>${columns.map((_, column) => cellAt(row, column))}</tr>`)}</tbody>
  </table>`;
}
