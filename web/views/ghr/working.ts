// How one cell of GHR's matrix is filled: its formula, and the reason for each item.

import { html, nothing, type TemplateResult } from "lit";
import type { GhrItem } from "../../engine/calls/derivation.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { ghrMessages } from "../../messages/ghr.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { joined, phrase } from "../../ui/phrase.ts";
import { cellName, dotted, type Matrix, type MatrixCell } from "./matrix.ts";

const mostRows = 100;
const mostProducts = 3;

function formula(
  { word, notation, grammar }: Matrix,
  { row, column }: MatrixCell,
  language: Language,
): unknown {
  const messages = ghrMessages[language];
  if (row === column) {
    return html`${messages.predict}(${column ? fill(messages.column, { column }) : notation.set([grammar.start])})`;
  }
  const products = Array.from({ length: column - row - 1 }, (_, offset) => row + 1 + offset).map(
    (k) => html`${cellName(row, k)} × ${cellName(k, column)}`,
  );
  const scan = html`${cellName(row, column - 1)} × {${notation.terminal(word[column - 1] ?? "")}}`;
  const chain = html`${cellName(row, row)} ∗ ${cellName(row, column)}`;
  const some = products.length > mostProducts ? [products[0], "…", products.at(-1)] : products;
  return joined([scan, ...some, chain], " ∪ ");
}

function reason(matrix: Matrix, item: GhrItem, language: Language): unknown {
  const messages = ghrMessages[language];
  const [source, finished] = item.sources.map(([column, index], side) => {
    const cited = matrix.columns[column]?.[index] as GhrItem;
    const text = html`<span class=${side ? "right" : "left"}>${dotted(matrix, cited)}</span>`;
    return phrase(messages.inCell, { item: text, cell: cellName(cited.row, column) });
  });
  const passed = matrix.grammar.rules[item.rule]?.right.slice(item.dot - 1, item.dot) ?? [];
  return phrase(messages.why[item.operation], { source, finished, symbol: matrix.notation.form(passed) });
}

export function cellWorking(matrix: Matrix, cell: MatrixCell, language: Language): TemplateResult {
  const messages = ghrMessages[language];
  const count = cell.items.length - mostRows;
  const rows = cell.items
    .slice(0, mostRows)
    .map(
      (item) =>
        html`<tr><th scope="row">${dotted(matrix, item)}</th><td>${reason(matrix, item, language)}</td></tr>`,
    );
  return html`<p class="math">${cellName(cell.row, cell.column)} = ${formula(matrix, cell, language)}</p>
    ${
      rows.length
        ? html`<table class="ruled">${columnHeads([messages.item, messages.reason])}<tbody>${rows}</tbody></table>`
        : html`<p class="faint">${messages.nothingHere}</p>`
    }
    ${count > 0 ? html`<p class="faint">${fill(commonMessages[language].andMore, { count })}</p>` : nothing}`;
}
