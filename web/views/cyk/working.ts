// A cell's working as the lectures write it: X₁,₃ = X₁,₁·X₂,₂ ∪ X₁,₂·X₃,₁ = {AS, AB} → {S}.
import { html, nothing, type TemplateResult } from "lit";
import type { CykResult, CykWorking } from "../../engine/calls/parse.ts";
import { cykMessages } from "../../messages/cyk.ts";
import type { State } from "../../state/state.ts";
import { type Notation, setOf } from "../../ui/notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";
import { type Cell, cellName, partsOf } from "./cells.ts";

export interface Explained {
  cell: Cell;
  working: CykWorking;
  result: CykResult;
  word: readonly string[];
  notation: Notation;
}

const mostPairs = 60;

function variablesIn({ result }: Explained, { start, length }: Cell): string[] {
  return result.table[length - 1]?.[start - 1] ?? [];
}

function pairSet({ notation }: Explained, pairs: readonly string[][]): TemplateResult {
  const shown: unknown[] = pairs.slice(0, mostPairs).map((pair) => notation.string(pair));
  return setOf(pairs.length > mostPairs ? [...shown, "…"] : shown);
}

function ruleList({ result, notation }: Explained, indexes: readonly number[]): unknown {
  return notation.rules(indexes.flatMap((index) => result.grammar.rules[index] ?? []));
}

export function workingLine({ settings, lang }: State, explained: Explained): TemplateResult {
  const { cell, working, word, notation } = explained;
  const name = cellName(cell, settings);
  const outcome = notation.set(variablesIn(explained, cell));
  if (cell.length === 1) {
    const messages = cykMessages[lang];
    const symbol = notation.terminal(word[cell.start - 1] ?? "");
    const why = working.rules.length ? messages.byRules : messages.byNoRule;
    return html`<p class="formula"><span class="math">${name} = ${outcome}</span>&emsp;<span class="why">${phrase(why, { symbol, rules: ruleList(explained, working.rules) })}</span></p>`;
  }
  const products = working.splits.map((_, index) => {
    const [left, right] = partsOf(cell, index + 1).map((part) => cellName(part, settings));
    return html`<span class="product"><span class="left">${left}</span>·<span class="right">${right}</span></span>`;
  });
  return html`<p class="formula math">
    ${name} = ${joined(products, " ∪ ")} = ${pairSet(explained, working.pairs)} → ${outcome}
  </p>`;
}

/** A row for each way of splitting the cell's part of the word. */
export function splitTable(
  { lang }: State,
  explained: Explained,
  point: (split: number | undefined) => void,
): unknown {
  const { cell, working, word, notation } = explained;
  if (!working.splits.length) return nothing;
  const messages = cykMessages[lang];
  const rows = working.splits.map(({ pairs, rules }, index) => {
    const both = (shown: (part: Cell) => unknown) => {
      const [left, right] = partsOf(cell, index + 1).map(shown);
      return html`<span class="left">${left}</span> · <span class="right">${right}</span>`;
    };
    return html`<tr tabindex="0" @pointerenter=${() => point(index)} @focus=${() => point(index)}
      @pointerleave=${() => point(undefined)} @blur=${() => point(undefined)}>
      <th scope="row" class="math">${both(({ start, length }) => notation.word(word.slice(start - 1, start - 1 + length)))}</th>
      <td class="math">${both((part) => notation.set(variablesIn(explained, part)))} = ${pairSet(explained, pairs)}</td>
      <td>${rules.length ? ruleList(explained, rules) : html`<span class="faint">${messages.noRule}</span>`}</td>
    </tr>`;
  });
  return html`<table class="ruled splits">
    <thead><tr>${[messages.split, messages.pairs, messages.rules].map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}
