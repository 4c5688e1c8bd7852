// Scrolls through a table of which only one window of rows exists. The table stays put in its frame, an
// empty strip gives the scroll bar its length, and the distance scrolled says which row comes first.
import { html, type TemplateResult } from "lit";

const pixelsPerRow = 28;

export interface RowScrolling {
  /** The row that comes first when the table is scrolled to its end. */
  last: number;
  go: (row: number) => void;
}

export function rowScroller(label: string, table: unknown, { last, go }: RowScrolling): TemplateResult {
  const scrolled = ({ target }: Event) => {
    const frame = target as HTMLElement;
    const row = Math.min(Math.max(0, Math.round(frame.scrollTop / pixelsPerRow)), last);
    if (frame.dataset.row === `${row}`) return;
    frame.dataset.row = `${row}`;
    go(row);
  };
  return html`<div class="scroller row-scroller" role="group" tabindex="0" aria-label=${label} @scroll=${scrolled}>
    ${table}<div class="strip" .style=${`height: ${last * pixelsPerRow}px`}></div>
  </div>`;
}

/** For `updated`: moves the scroll bar to a row that was reached some other way. */
export function followRow(view: Element, row: number): void {
  const frame = view.querySelector<HTMLElement>(".row-scroller");
  if (!frame || frame.dataset.row === `${row}`) return;
  frame.dataset.row = `${row}`;
  frame.scrollTop = row * pixelsPerRow;
}
