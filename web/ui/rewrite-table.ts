// A derivation in a grammar of any type, a row for each form, with what the next rule rewrites and keeps.

import { html, nothing, type TemplateResult } from "lit";
import type { RewriteChain, SearchOutcome } from "../engine/calls/derivation.ts";
import type { Grammar, Rule } from "../engine/types.ts";
import { fill, type Language, plural } from "../messages/catalogue.ts";
import { derivationMessages } from "../messages/derivations.ts";
import { columnHeads } from "./column-heads.ts";
import type { Notation } from "./notation.ts";
import { joined } from "./phrase.ts";

const symbolsAround = 40;

export function counted(what: "forms" | "steps", count: number, language: Language): string {
  return fill(plural(derivationMessages[language][what], count), { count: count.toLocaleString(language) });
}

/** How far a search went before it gave up, and whether going on would decide. */
export function gaveUpSentence({ bounded, visited }: SearchOutcome, language: Language): string {
  const messages = derivationMessages[language];
  return fill(bounded ? messages.gaveUp : messages.mayNotEnd, { forms: counted("forms", visited, language) });
}

function markedForm(
  form: string[],
  { position, context }: RewriteChain["steps"][number],
  rule: Rule,
  notation: Notation,
) {
  const end = position + rule.left.length;
  const [from, to] = [position + context[0], end - context[1]];
  const [first, last] = [Math.max(0, position - symbolsAround), end + symbolsAround];
  const row = (parts: unknown[]) => joined(parts.filter(Boolean), notation.gap);
  const part = (start: number, stop: number) =>
    start < Math.min(stop, form.length) && notation.string(form.slice(start, stop));
  const rewritten = html`<u>${part(from, to)}</u>`;
  const left =
    to - from < rule.left.length
      ? html`<mark class="context">${row([part(position, from), rewritten, part(to, end)])}</mark>`
      : rewritten;
  return html`<span class="math">${row([first > 0 && "…", part(first, position), left, part(end, last), last < form.length && "…"])}</span>`;
}

/** A derivation of more than `mostRows` forms shows its two ends. */
export function rewriteTable(
  { forms, steps }: RewriteChain,
  grammar: Grammar,
  notation: Notation,
  language: Language,
  mostRows = 200,
): TemplateResult {
  const messages = derivationMessages[language].table;
  const row = (index: number) => {
    const [form = [], step] = [forms[index], steps[index]];
    const rule = step && grammar.rules[step.rule];
    return html`<tr><th scope="row">${index}</th>
      <td>${step && rule ? markedForm(form, step, rule, notation) : notation.form(form)}</td>
      <td>${rule ? notation.rule(rule) : nothing}</td></tr>`;
  };
  const indexes = [...forms.keys()];
  const rows =
    forms.length <= mostRows
      ? indexes.map(row)
      : [
          indexes.slice(0, mostRows / 2).map(row),
          html`<tr><td colspan="3">⋮</td></tr>`,
          indexes.slice(-mostRows / 2).map(row),
        ];
  const hasContext = steps.some(({ context }) => context.some(Boolean));
  return html`<section class="rewrites">
    <h3>${messages.title}</h3>
    ${steps.length ? html`<p class="faint">${hasContext ? messages.contextLegend : messages.legend}</p>` : nothing}
    <table class="ruled">
      ${columnHeads([messages.step, messages.form, messages.rule])}
      <tbody>${rows}</tbody>
    </table>
  </section>`;
}
