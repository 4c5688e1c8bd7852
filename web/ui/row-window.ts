// A long result is fetched and drawn one window of rows at a time, so its length costs the page nothing.
// The view keeps a row in its position, and shows the window that holds it.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { fill, type Language } from "../messages/catalogue.ts";
import { rowWindowMessages } from "../messages/row-window.ts";
import { fieldValue, iconButton } from "./controls.ts";

export interface RowWindow {
  offset: number;
  limit: number;
}

export function windowHolding(row: number, limit: number): RowWindow {
  return { offset: row - (row % limit), limit };
}

/** Every window of `count` rows, for a handout. */
export function allWindows(count: number, limit: number): RowWindow[] {
  return Array.from({ length: Math.ceil(count / limit) }, (_, index) => ({ offset: index * limit, limit }));
}

interface Pager extends RowWindow {
  /** What the rows are, such as "States". */
  label: string;
  count: number;
  /** The number that the first row goes by. */
  firstNumber: 0 | 1;
  go: (row: number) => void;
}

/** Nothing, when one window holds every row. */
export function windowPager(
  language: Language,
  { label, offset, limit, count, firstNumber, go }: Pager,
): unknown {
  if (count <= limit) return nothing;
  const messages = rowWindowMessages[language];
  const end = Math.min(offset + limit, count);
  const range = fill(messages.range, { first: offset + firstNumber, last: end - 1 + firstNumber, count });
  return html`<div class="stepper" role="group" aria-label=${label}>
    <span class="buttons">
      ${iconButton("previous", messages.previous, () => go(Math.max(0, offset - limit)), offset > 0)}
      ${iconButton("next", messages.next, () => go(end), end < count)}
    </span>
    <input type="range" min="0" max=${count - 1} step=${limit} .value=${live(`${offset}`)} aria-label=${label}
      aria-valuetext=${range} @change=${(event: Event) => go(Number(fieldValue(event)))} />
    <span class="place">${label} ${range}</span>
  </div>`;
}
