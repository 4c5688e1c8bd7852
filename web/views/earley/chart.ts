// Earley's sets as tables, a row for each item with the operation and the items that made it.
import { html, nothing, type TemplateResult } from "lit";
import type { CitingEarleyItem, EarleyItem } from "../../engine/calls/parse.ts";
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

type Item = EarleyItem & Partial<CitingEarleyItem>;

export interface Chart {
  grammar: Grammar;
  word: readonly string[];
  /** The sets that were fetched, each with its items from `offset` on. */
  sets: ReadonlyMap<number, { offset: number; items: Item[] }>;
  sizes: number[];
  /** How many items come before each set. */
  before: number[];
  notation: Notation;
}

export interface Pointing {
  /** How many items are made. */
  made: number;
  /** The items of the tree are starred. */
  onPaper?: boolean;
  focus?: Address;
  point?: (place: number | undefined) => void;
  pin?: (place: number) => void;
}

export const itemNumber = ([set, index]: Address): string => `${set}.${index + 1}`;

/** For a chart that was fetched whole. */
export function everySet(sets: EarleyItem[][]): Pick<Chart, "sets" | "sizes"> {
  return {
    sets: new Map(sets.map((items, set) => [set, { offset: 0, items }])),
    sizes: sets.map(({ length }) => length),
  };
}

export function itemAt({ sets }: Chart, [set, index]: Address): Item | undefined {
  const stretch = sets.get(set);
  return stretch?.items[index - stretch.offset];
}

/** A → α•β, or the record (i, j, A, α, β). */
export function itemText(
  { settings }: State,
  chart: Pick<Chart, "grammar" | "notation">,
  item: EarleyItem,
  set: number,
): TemplateResult {
  const rule = chart.grammar.rules[item.rule] as Rule;
  if (settings.earleyItems === "dotted") return chart.notation.dottedRule(rule, item.dot);
  const forms = [rule.left, rule.right.slice(0, item.dot), rule.right.slice(item.dot)];
  const fields = [item.origin, set, ...forms.map((form) => chart.notation.form(form))];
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
  const { offset: first = 0, items = [] } = chart.sets.get(set) ?? {};
  const sources = focus ? (itemAt(chart, focus)?.reason?.sources.map(itemNumber) ?? []) : [];
  const focusIndex = focus?.[0] === set ? focus[1] : undefined;

  const inTree = onPaper ? "*" : html`<span class="unseen">${messages.inTree}</span>`;
  const rows = items.map((item, offset) => {
    const { origin, reason } = item;
    const address = [set, first + offset] as const;
    const place = (chart.before[set] ?? 0) + address[1];
    const role =
      address[1] === focusIndex ? "focus" : ["left", "right"][sources.indexOf(itemNumber(address))];
    return html`<tr class="${role} ${reason?.inTree ? "in-tree" : ""} ${place < made ? "" : "ahead"}"
      @pointerenter=${() => point?.(place)} @click=${() => pin?.(place)}>
      <th scope="row">${itemNumber(address)}${reason?.inTree ? inTree : nothing}</th>
      <td><button type="button" tabindex=${address[1] === (focusIndex ?? first) ? 0 : -1}
        @focus=${() => pin?.(place)}>${itemText(state, chart, item, set)}</button></td>
      ${dotted ? html`<td class="origin">${origin}</td>` : nothing}
      <td class="reason">${reason && messages.operations[reason.operation]} ${reason?.sources.map(itemNumber).join(", ")}</td>
    </tr>`;
  });

  const read = notation.word(word.slice(Math.max(0, set - 8), set));
  const unread = notation.word(word.slice(set, set + 8));
  const titles = [messages.number, messages.item, ...(dotted ? [messages.origin] : []), messages.madeBy];
  const hidden = (chart.sizes[set] ?? 0) - rows.length;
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
