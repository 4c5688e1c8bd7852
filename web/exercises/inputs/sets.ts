// The answers that are typed sets: one set of variables, or FIRST and FOLLOW.
import { html, type TemplateResult } from "lit";
import type { VariableSetKind } from "../../engine/calls/exercise.ts";
import { llMessages } from "../../messages/ll.ts";
import { type Desk, entryBox, faultAt, partOf, symbolKeys, textIn, toneOf } from "./desk.ts";

const columns = ["first", "follow"] as const;

export function variablesInput(desk: Desk, kind: VariableSetKind): TemplateResult {
  const { grammar, notation, messages, answer, write } = desk;
  const label = messages.sets[kind];
  return html`<label class="field one-entry"><span>${label}</span>
      ${entryBox(desk, { label, text: textIn(answer), order: 0, capitals: true, write })}</label>
    ${symbolKeys(
      desk,
      grammar.variables.map((name) => [name, notation.symbol(name)]),
    )}
    <p class="faint">${messages.setAdvice}</p>`;
}

export function lookaheadInput(desk: Desk): TemplateResult {
  const { state, grammar, notation } = desk;
  const titles = llMessages[state.lang];
  const written = (column: string) =>
    Object.fromEntries(grammar.variables.map((name) => [name, textIn(partOf(desk.answer, column, name))]));
  const sets = { first: written("first"), follow: written("follow") };
  const entries = (name: string, index: number) =>
    columns.map((column, number) => {
      const fault = faultAt(desk, [number, index], column, name);
      return html`<td class="entry-cell ${toneOf(fault)}">${entryBox(desk, {
        label: `${titles[column]}(${name})`,
        text: sets[column][name] ?? "",
        fault,
        order: number * grammar.variables.length + index,
        capitals: false,
        write: (text) => desk.write({ ...sets, [column]: { ...sets[column], [name]: text } }),
      })}</td>`;
    });
  return html`<table class="lookaheads">
      <thead><tr>${[titles.variable, titles.first, titles.follow].map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
      <tbody>${grammar.variables.map(
        (name, index) => html`<tr><th scope="row">${notation.form([name])}</th>${entries(name, index)}</tr>`,
      )}</tbody>
    </table>
    ${symbolKeys(desk, [
      ...grammar.terminals.map((name) => [name, notation.terminal(name)] as const),
      [state.settings.emptySymbol, notation.empty],
      [notation.end, notation.end],
    ])}`;
}
