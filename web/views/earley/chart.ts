// Earley's sets as tables, a row for each item with the operation and the items that made it.
import { html, nothing, type TemplateResult } from "lit";
import type { EarleyItem } from "../../engine/calls/parse.ts";
import type { Grammar, Rule } from "../../engine/types.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { earleyMessages } from "../../messages/earley.ts";
import type { State } from "../../state/state.ts";
import { moveFocusInGrid } from "../../ui/grid-keys.ts";
import type { Notation } from "../../ui/notation.ts";
import { joined } from "../../ui/phrase.ts";

/** An item's set and its index there. */
export type Address = readonly [number, number];

export interface Chart {
  grammar: Grammar;
  word: readonly string[];
  sets: EarleyItem[][];
  /** How many items come before each set. */
  before: number[];
  notation: Notation;
}

export interface Pointing {
  /** How many items are made. */
  made: number;
  /** Every item is shown, and those of the tree are starred. */
  onPaper?: boolean;
  focus?: Address;
  point?: (place: number | undefined) => void;
  pin?: (place: number) => void;
}

const mostRows = 150;

export const itemNumber = ([set, index]: Address): string => `${set}.${index + 1}`;

export function itemAt({ sets, grammar }: Chart, [set, index]: Address): { item: EarleyItem; rule: Rule } {
  const item = sets[set]?.[index] as EarleyItem;
  return { item, rule: grammar.rules[item.rule] as Rule };
}

/** A → α•β, or the record (i, j, A, α, β). */
export function itemText({ settings }: State, chart: Chart, address: Address): TemplateResult {
  const { item, rule } = itemAt(chart, address);
  if (settings.earleyItems === "dotted") return chart.notation.dottedRule(rule, item.dot);
  const forms = [rule.left, rule.right.slice(0, item.dot), rule.right.slice(item.dot)];
  const fields = [item.origin, address[0], ...forms.map((form) => chart.notation.form(form))];
  return html`<span class="math rule">(${joined(fields, ", ")})</span>`;
}

export function setName({ settings, lang }: State, set: number): unknown {
  return settings.earleyItems === "dotted"
    ? html`<var>E<sub>${set}</sub></var>`
    : fill(earleyMessages[lang].records, { set });
}

export function setTable(state: State, chart: Chart, set: number, pointing: Pointing): TemplateResult {
  const { made, onPaper, focus, point, pin } = pointing;
  const { word, notation } = chart;
  const messages = earleyMessages[state.lang];
  const dotted = state.settings.earleyItems === "dotted";
  const items = chart.sets[set] ?? [];
  const sources = focus ? (itemAt(chart, focus).item.reason?.sources.map(itemNumber) ?? []) : [];
  const focusIndex = focus?.[0] === set ? focus[1] : undefined;
  // A huge set shows the stretch that holds the item being explained.
  const first = Math.floor((focusIndex ?? 0) / mostRows) * mostRows;

  const inTree = onPaper ? "*" : html`<span class="unseen">${messages.inTree}</span>`;
  const rows = items
    .slice(first, onPaper ? undefined : first + mostRows)
    .map(({ origin, reason }, offset) => {
      const address = [set, first + offset] as const;
      const place = (chart.before[set] ?? 0) + address[1];
      const role =
        address[1] === focusIndex ? "focus" : ["left", "right"][sources.indexOf(itemNumber(address))];
      return html`<tr class="${role} ${reason?.inTree ? "in-tree" : ""} ${place < made ? "" : "ahead"}"
      @pointerenter=${() => point?.(place)} @click=${() => pin?.(place)}>
      <th scope="row">${itemNumber(address)}${reason?.inTree ? inTree : nothing}</th>
      <td><button type="button" tabindex=${address[1] === (focusIndex ?? 0) ? 0 : -1}
        @focus=${() => pin?.(place)}>${itemText(state, chart, address)}</button></td>
      ${dotted ? html`<td class="origin">${origin}</td>` : nothing}
      <td class="reason">${reason && messages.operations[reason.operation]} ${reason?.sources.map(itemNumber).join(", ")}</td>
    </tr>`;
    });

  const read = notation.word(word.slice(Math.max(0, set - 8), set));
  const unread = notation.word(word.slice(set, set + 8));
  const titles = [messages.number, messages.item, ...(dotted ? [messages.origin] : []), messages.madeBy];
  const hidden = items.length - rows.length;
  return html`<section class="earley-set">
    <h3><span class="math">${setName(state, set)}</span>
      <span class="math faint">${set > 8 ? "…" : ""}${set ? read : ""}<span class="dot">•</span>${set < word.length ? unread : ""}${set + 8 < word.length ? "…" : ""}</span>
    </h3>
    ${
      items.length
        ? html`<table @keydown=${moveFocusInGrid} @pointerleave=${() => point?.(undefined)}>
          <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
          <tbody>${rows}</tbody>
        </table>`
        : html`<p class="faint">${messages.emptySet}</p>`
    }
    ${hidden > 0 ? html`<p class="faint">${fill(commonMessages[state.lang].andMore, { count: hidden })}</p>` : nothing}
  </section>`;
}
