// Counts of trees can have thousands of digits, so they stay strings and bigints.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fill, type Language, plural } from "../messages/catalogue.ts";
import { treeMessages } from "../messages/trees.ts";
import { fieldValue, iconButton } from "./controls.ts";

/** Digits in groups of three, which also lets a long number wrap. */
function grouped(count: string): string {
  const lead = count.length % 3 || 3;
  return count.length < 5 ? count : count.slice(0, lead) + count.slice(lead).replace(/\d{3}/g, "\u2009$&");
}

export function treeCount(count: string, language: Language): string {
  const messages = treeMessages[language];
  return count === "infinite"
    ? messages.infinite
    : fill(plural(messages.count, count), { count: grouped(count) });
}

/** The number of a tree, from 0, as a position holds it. */
export function treeNumber(position: string | undefined, otherwise = 0n): bigint {
  return position !== undefined && /^\d+$/.test(position) ? BigInt(position) : otherwise;
}

export function lastTreeUpTo(wanted: bigint, count: string): bigint {
  return count === "infinite" || wanted < BigInt(count) ? wanted : BigInt(count) - 1n;
}

/** Previous, next, and a box for the number of any tree. Precondition: there is a tree. */
export function treePager(
  language: Language,
  tree: bigint,
  count: string,
  go: (tree: string) => void,
): TemplateResult {
  const messages = treeMessages[language];
  const goTo = (wanted: bigint) => go(`${lastTreeUpTo(wanted < 0n ? 0n : wanted, count)}`);
  const typed = (event: Event) => goTo(treeNumber(fieldValue(event).replace(/\s/g, ""), tree + 1n) - 1n);
  const shown = `${tree + 1n}`;
  const total = count === "infinite" ? "∞" : count.length > 12 ? "…" : grouped(count);
  return html`<span class="pager">
    ${iconButton("previous", messages.previous, () => goTo(tree - 1n), tree > 0n)}
    <label>${messages.tree}
      <input inputmode="numeric" size=${Math.min(shown.length + 1, 20)} .value=${live(shown)} @change=${typed} />
    </label>
    ${fill(messages.of, { total })}
    ${iconButton("next", messages.next, () => goTo(tree + 1n), lastTreeUpTo(tree + 1n, count) > tree)}
  </span>`;
}
