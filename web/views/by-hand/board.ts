// A grammar in which each variable on a right side is a button that substitutes it.
import { html, nothing, type TemplateResult } from "lit";
import type { Grammar, Rule } from "../../engine/types.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { transformMessages } from "../../messages/transform.ts";
import type { Notation } from "../../ui/notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";

const mostRules = 200;
const mostSymbols = 40;

export function board(
  grammar: Grammar,
  notation: Notation,
  language: Language,
  substitute: (rule: number, position: number) => void,
): TemplateResult {
  const { arrow } = notation.settings;
  const body = ({ left, right }: Rule, index: number) => {
    if (!right.length || right.length > mostSymbols) return notation.form(right);
    const rule = [...left, arrow, ...right].join(" ");
    return html`<span class="body">${right.map((symbol, position) => {
      if (notation.isTerminal(symbol)) return notation.symbol(symbol);
      const label = fill(transformMessages[language].byHand.substitute, {
        symbol,
        place: position + 1,
        rule,
      });
      return html`<button type="button" aria-label=${label} title=${label} @click=${() => substitute(index, position)}>${notation.symbol(symbol)}</button>`;
    })}</span>`;
  };

  const shown = grammar.rules.slice(0, mostRules).map((rule, index) => ({ rule, index }));
  const lines = new Map<string, { left: string[]; bodies: unknown[] }>();
  const isStart = ({ left }: Rule) => Number(left.length === 1 && left[0] === grammar.start);
  for (const { rule, index } of shown.toSorted((a, b) => isStart(b.rule) - isStart(a.rule))) {
    const key = JSON.stringify(rule.left);
    const line = lines.get(key) ?? { left: rule.left, bodies: [] };
    line.bodies.push(body(rule, index));
    lines.set(key, line);
  }

  const messages = commonMessages[language];
  const hidden = grammar.rules.length - shown.length;
  return html`<table role="presentation" class="math">${[...lines.values()].map(
    ({ left, bodies }) =>
      html`<tr><td>${notation.form(left)}</td><td>${arrow}</td><td>${joined(bodies, html`<span class="bar"> | </span>`)}</td></tr>`,
  )}</table>
    ${lines.size ? nothing : html`<p>${phrase(messages.noRules, { start: notation.symbol(grammar.start) })}</p>`}
    ${hidden ? html`<p class="faint">${fill(messages.andMore, { count: hidden })}</p>` : nothing}`;
}
