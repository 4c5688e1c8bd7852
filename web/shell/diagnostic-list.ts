// What the reader says about a text, the gravest first.
import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic, Overrides } from "../engine/calls/notation.ts";
import type { Span } from "../engine/types.ts";
import { fill, type Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { panelMessages } from "../messages/panels.ts";
import { diagnosticText, type ReadText } from "./editor.ts";

const mostDiagnostics = 5;
const gravity = { error: 0, warning: 1, note: 2 };

/** Precondition: it overrides one thing. */
export function overrideText({ start, notation, meanings = {} }: Overrides, language: Language): string {
  const messages = panelMessages[language];
  const [symbol, meaning] = Object.entries(meanings)[0] ?? [];
  if (symbol && meaning)
    return fill(messages.readSymbolAs, { symbol: symbol.trim() || "␣", meaning: messages.meanings[meaning] });
  return notation
    ? fill(messages.readTextAs, { notation: messages.notations[notation] })
    : fill(messages.startAt, { symbol: start ?? "" });
}

export function diagnosticList(
  reading: ReadText | undefined,
  language: Language,
  select: (span: Span) => void,
  /** Without it, no other reading is offered. */
  override?: (overrides: Overrides) => void,
): TemplateResult {
  const messages = panelMessages[language];
  const all = reading?.text.trim() ? reading.diagnostics : [];
  const shown = all.toSorted((a, b) => gravity[a.severity] - gravity[b.severity]).slice(0, mostDiagnostics);
  const hidden = all.length - shown.length;
  const item = (diagnostic: Diagnostic) => {
    const { severity, line, column } = diagnostic;
    return html`<li class=${severity}>
      <button type="button" class="link" @click=${() => select(diagnostic)}>
        ${fill(messages.place, { severity: messages.severity[severity], line, column })}</button>
      ${diagnosticText(diagnostic, language)}
      ${
        override &&
        diagnostic.otherReadings.map(
          (other) => html`<button type="button" class="other-reading"
        @click=${() => override(other)}>${overrideText(other, language)}</button>`,
        )
      }
    </li>`;
  };
  const list = html`<ul class="diagnostics">
    ${shown.map(item)}
    ${hidden ? html`<li>${fill(commonMessages[language].andMore, { count: hidden })}</li>` : nothing}
  </ul>`;
  return html`<div aria-live="polite">${all.length ? list : nothing}</div>`;
}
