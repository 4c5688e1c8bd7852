import { html, nothing, type TemplateResult } from "lit";
import type { Notation } from "./notation.ts";

/** Symbols `from` to `to`, from 0 and without `to`. An empty stretch marks the gap there. */
export interface Mark {
  from: number;
  to: number;
  tone?: "lit" | "bad";
}

const mostShown = 80;

/** A word as a row of tiles. Of a long word it shows the part around the mark. */
export function wordStrip(word: readonly string[], notation: Notation, mark?: Mark): TemplateResult {
  const first = Math.max(0, Math.min((mark?.from ?? 0) - mostShown / 2, word.length - mostShown));
  const end = Math.min(word.length, first + mostShown);
  const tone = mark?.tone ?? "lit";
  const gapAt = (index: number) =>
    mark?.from === index && mark.to === index ? html`<mark class="gap ${tone}"></mark>` : nothing;
  const tiles = word.slice(first, end).map((symbol, offset) => {
    const index = first + offset;
    const shown = notation.terminal(symbol);
    const marked = mark && index >= mark.from && index < mark.to;
    return html`${gapAt(index)}${marked ? html`<mark class=${tone}>${shown}</mark>` : html`<span>${shown}</span>`}`;
  });
  return html`<span class="word-strip">
    ${first > 0 ? "…" : nothing}${word.length || mark?.tone === "bad" ? tiles : notation.empty}${end < word.length ? "…" : gapAt(end)}
  </span>`;
}
