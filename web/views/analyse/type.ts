import { html, nothing } from "lit";
import type { Analysis, TypeReport } from "../../engine/calls/language.ts";
import { breachMessages } from "../../messages/breaches.ts";
import { fill } from "../../messages/catalogue.ts";
import { withValues } from "../../state/state.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { notice } from "../../ui/controls.ts";
import { phrase } from "../../ui/phrase.ts";
import { viewLink, whyUnknown } from "../../ui/undecided.ts";
import { judged } from "../../ui/verdict.ts";
import { claim, type Page } from "./page.ts";

type Shape = keyof TypeReport["obstacles"];

const transformations = {
  clean: "clean",
  wellFormed: "well-formed",
  chomsky: "chomsky",
  greibach: "greibach",
} as const;

export function typeName({ workspace, messages }: Page, report: TypeReport): string {
  return messages.type.names[
    workspace.state.settings.typeOne === "context" ? report.typeByContext : report.type
  ];
}

function pattern({ notation }: Page, shape: Shape): unknown {
  const { arrow, emptySymbol } = notation.settings;
  if (shape === "inContext")
    return html`<span class="math rule"><var>xAy</var> ${arrow} <var>xvy</var></span>`;
  const [a, b] = [html`<code>a</code>`, html`<var>B</var>`];
  const pair = shape === "rightLinear" ? [a, b] : [b, a];
  return html`<span class="math rule"><var>A</var> ${arrow} ${pair} | ${a} | ${emptySymbol}</span>`;
}

function row({ messages }: Page, name: string, holds: boolean, evidence: unknown): unknown {
  const answer = html`<span class="unseen screen-only">${holds ? messages.type.yes : messages.type.no} </span>${name}`;
  return html`<tr><th scope="row">${judged(holds, answer)}</th><td>${evidence}</td></tr>`;
}

function shapeRows(page: Page, report: TypeReport): unknown {
  const { messages, notation, workspace } = page;
  const typeOne: Shape[] = ["nonShrinking", "inContext"];
  if (workspace.state.settings.typeOne === "context") typeOne.reverse();
  const shapes: Shape[] =
    report.type < 2 ? [...typeOne, "contextFree"] : ["contextFree", "rightLinear", "leftLinear"];
  return shapes.map((shape) => {
    const rule = report.obstacles[shape];
    const { name, holds, fails } = messages.type.shapes[shape];
    const holes = {
      rule: rule && notation.rule(rule),
      shape: pattern(page, shape),
      v: html`<var>v</var>`,
      empty: notation.empty,
    };
    return row(page, name, !rule, phrase(rule ? fails : holds, holes));
  });
}

function formRows(page: Page, { breaches }: Analysis): unknown {
  if (!breaches) return nothing;
  const { workspace, language, messages, notation } = page;
  return (Object.keys(transformations) as (keyof typeof transformations)[]).map((form) => {
    const breach = breaches[form];
    const { name, holds } = messages.type.forms[form];
    if (!breach) return row(page, name, true, holds);
    const fault = phrase(breachMessages[language][breach.reason] ?? breach.reason, {
      rule: notation.rule(breach.rule),
      symbol: notation.form([breach.symbol]),
    });
    const choices = withValues(workspace.state.choices, { transform: transformations[form] });
    const convert = viewLink(
      workspace,
      messages.type.convert,
      { view: "transform", choices },
      fill(messages.type.convertTo, { form: name }),
    );
    return row(page, name, false, html`${fault} ${convert}`);
  });
}

export function typeSection(page: Page, report: Analysis): unknown {
  const { workspace, notation } = page;
  const messages = page.messages.type;
  const otherwise = messages.otherDefinition[workspace.state.settings.typeOne];
  const remark =
    report.type !== report.typeByContext
      ? phrase(otherwise, { shape: pattern(page, "inContext") })
      : report.type < 3
        ? html`<span class="faint">${messages.ofGrammar}</span>`
        : nothing;
  const inTheWay = report.obstacles.contextFree;
  return html`${claim(typeName(page, report), remark)}
    <table class="ruled properties">
      ${columnHeads([messages.property, messages.evidence])}
      <tbody>${shapeRows(page, report)}${formRows(page, report)}</tbody>
    </table>
    ${inTheWay ? notice(html`${phrase(messages.beyond, { rule: notation.rule(inTheWay) })} ${whyUnknown(workspace, "emptiness")}`) : nothing}`;
}
