// The steps of a construction as a worked solution: a heading for each stage, a sentence for each step.
import { html, nothing, type TemplateResult } from "lit";
import type { Step } from "../engine/calls/transform.ts";
import type { Rule } from "../engine/types.ts";
import type { Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { type RuleTone, toned } from "./grammar-listing.ts";
import type { Notation } from "./notation.ts";
import { phrase } from "./phrase.ts";

export interface StepWording {
  stages: Record<string, { title: string; idea: string }>;
  steps: Record<string, string>;
}

export interface StepText {
  wording: StepWording;
  notation: Notation;
  language: Language;
}

const mostRules = 60;

export function stepSentence(
  { code, symbols, round, because }: Step,
  { wording, notation }: StepText,
): unknown {
  return phrase(wording.steps[code] ?? code, {
    symbol: notation.form(symbols.slice(0, 1)),
    second: notation.form(symbols.slice(1, 2)),
    list: notation.list(symbols),
    others: notation.set(symbols.slice(1)),
    symbols: notation.set(symbols),
    round,
    because: because[0] && notation.rule(because[0]),
    empty: notation.empty,
  });
}

function stepRules(step: Step, { notation, language }: StepText): unknown {
  const messages = commonMessages[language];
  const row = (label: string, rules: Rule[], tone?: RuleTone) =>
    rules.length
      ? html`<dt>${label}</dt><dd>${rules.slice(0, mostRules).map((rule, index) => html`<span>${toned(notation.rule(rule), tone)}${index + 1 < rules.length ? html`<span class="unseen">,</span>` : nothing}</span> `)}
          ${rules.length > mostRules ? "…" : nothing}</dd>`
      : nothing;
  if (!step.because.length && !step.removed.length && !step.added.length) return nothing;
  return html`<dl class="step-rules">
    ${row(messages.because, step.because)}${row(messages.removed, step.removed, "removed")}${row(messages.added, step.added, "added")}
  </dl>`;
}

/** Steps `first` to `end`, from 0 and without `end`. `current` counts from 1, as the stepper does. */
export function stepList(
  steps: readonly Step[],
  text: StepText,
  { first = 0, end = steps.length, current = 0, go = (_: number) => {} } = {},
): TemplateResult {
  const { wording, notation } = text;
  const stages: { stage: string; first: number; items: TemplateResult[] }[] = [];
  steps.slice(first, end).forEach((step, offset) => {
    const number = first + offset + 1;
    if (stages.at(-1)?.stage !== step.stage) stages.push({ stage: step.stage, first: number, items: [] });
    stages.at(-1)?.items.push(
      html`<li aria-current=${number === current ? "step" : nothing} @click=${() => go(number)}>
        <p>${stepSentence(step, text)}</p>${stepRules(step, text)}
      </li>`,
    );
  });
  return html`<div class="step-list">${stages.map(({ stage, first, items }) => {
    const { title = stage, idea = "" } = wording.stages[stage] ?? {};
    const holes = { empty: notation.empty };
    return html`<section>
      <h3>${phrase(title, holes)}</h3>
      <p class="faint">${phrase(idea, holes)}</p>
      <ol start=${first}>${items}</ol>
    </section>`;
  })}</div>`;
}
