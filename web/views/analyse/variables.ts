// The marking of variables, and their recursion.

import { html, nothing } from "lit";
import type { ContextFreeReport } from "../../engine/calls/language.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { phrase } from "../../ui/phrase.ts";
import { followedDerivation, type Page } from "./page.ts";

const mostRounds = 30;

export function marking(
  page: Page,
  report: ContextFreeReport,
  kind: keyof ContextFreeReport["rounds"],
): unknown {
  const { grammar, notation, language } = page;
  const messages = page.messages.symbols;
  const rounds = report.rounds[kind];
  const marked = new Set(report[kind]);
  const unmarked = grammar.variables.filter((variable) => !marked.has(variable));
  const rows = rounds.slice(0, mostRounds).map((marks, round) => {
    const rules = marks.flatMap(({ rule }) => rule ?? []);
    return html`<tr>
      <th scope="row">${round + 1}</th>
      <td>${notation.list(marks.flatMap(({ variables }) => variables))}</td>
      <td>${rules.length ? notation.rules(rules) : messages.start}</td>
    </tr>`;
  });
  const hidden = rounds.length - mostRounds;
  return html`<div class="marking">
    <h3>${messages[kind].name}: ${notation.set(report[kind])}</h3>
    <p class="faint">${phrase(messages[kind].meaning, { empty: notation.empty })}</p>
    ${rows.length ? html`<table class="ruled">${columnHeads([messages.round, messages.marked, messages.because])}<tbody>${rows}</tbody></table>` : nothing}
    ${hidden > 0 ? html`<p class="faint">${fill(commonMessages[language].andMore, { count: hidden })}</p>` : nothing}
    ${rows.length && unmarked.length ? html`<p>${phrase(messages.unmarked, { variables: notation.list(unmarked) })}</p>` : nothing}
  </div>`;
}

export function markingSection(page: Page, report: ContextFreeReport): unknown {
  const kinds = ["nullable", "generating", "reachable"] as const;
  return html`<div class="markings">${kinds.map((kind) => marking(page, report, kind))}</div>`;
}

export function recursionSection(page: Page, { recursion }: ContextFreeReport): unknown {
  const { notation } = page;
  const messages = page.messages.recursion;
  const rows = (["left", "right", "selfEmbedding"] as const).map((kind) => {
    const { variables, derivations } = recursion[kind];
    return html`<tr>
      <th scope="row">${messages[kind]}</th>
      <td>${variables.length ? notation.list(variables) : html`<span class="faint">${messages.none}</span>`}</td>
      <td>${derivations.map((forms) => followedDerivation(forms, notation))}</td>
    </tr>`;
  });
  return html`<table class="ruled">${columnHeads([messages.kind, messages.variables, messages.derivations])}<tbody>${rows}</tbody></table>
    ${recursion.selfEmbedding.variables.length ? nothing : html`<p>${messages.regular}</p>`}`;
}
