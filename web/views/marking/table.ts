// A row for each file. With one exercise it gives the reason too; with several, a column to each.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { markingMessages } from "../../messages/marking.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { type Mark, passes, type Reference, type Row } from "../../sheets/marks.ts";
import type { State } from "../../state/state.ts";
import type { Workspace } from "../../state/workspace.ts";
import { judged } from "../../ui/verdict.ts";
import { details, openFirstGrammar } from "./details.ts";
import { causeOf, counterexampleOf, reasonOf, resultOf, verdictOf } from "./verdicts.ts";

interface Opening {
  opened?: Row;
  open: (row?: Row) => void;
}

function signed(mark: Mark, content: unknown): unknown {
  return mark
    ? judged(resultOf(mark) ? passes(mark) : null, content)
    : html`<span class="faint">${content}</span>`;
}

/** A sign, with the counterexample of a wrong answer or the bound of an unproved one. */
function shortCell(mark: Mark, state: State): TemplateResult {
  const verdict = verdictOf(mark, state.lang);
  const { correct, checkedUpTo } = resultOf(mark) ?? {};
  const bound = correct === null ? html`<span class="faint">≤${checkedUpTo}</span>` : nothing;
  const content = html`<span class="unseen screen-only">${verdict}</span>${mark ? nothing : "–"}${bound}${counterexampleOf(mark, state)}`;
  return html`<td title=${verdict}>${signed(mark, content)}</td>`;
}

function cells(state: State, { sheet }: Reference, row: Row, columns: number): unknown {
  const { marks } = row;
  const [first] = marks;
  if (!marks.length)
    return html`<td colspan=${columns - 1} class="cause">${judged(null, causeOf(row, state.lang))}</td>`;
  const variant = sheet.variants > 1 ? html`<td>${row.variant}</td>` : nothing;
  if (marks.length > 1)
    return html`${variant}<td>${marks.filter(passes).length} / ${marks.length}</td>${marks.map((mark) => shortCell(mark, state))}`;
  return html`${variant}<td class="cause">${signed(first, verdictOf(first, state.lang))}</td>
    <td>${counterexampleOf(first, state)}</td><td class="cause reason">${reasonOf(first, state)}</td>`;
}

/** Without `opening`, it is for paper. */
export function marksTable(
  workspace: Workspace,
  reference: Reference,
  rows: readonly Row[],
  opening?: Opening,
): TemplateResult {
  const { state } = workspace;
  const messages = markingMessages[state.lang];
  const { exercises, variants } = reference.sheet;
  const headings = [
    messages.student,
    ...(variants > 1 ? [sheetMessages[state.lang].variant] : []),
    ...(exercises.length > 1
      ? [messages.passed, ...exercises.map((_, index) => index + 1)]
      : [messages.verdict, messages.counterexample, messages.reason]),
  ];
  const line = (row: Row) => {
    const isOpen = row === opening?.opened;
    const toggle = () => {
      opening?.open(isOpen ? undefined : row);
      if (!isOpen) openFirstGrammar(workspace, row);
    };
    const name = opening
      ? html`<button type="button" class="link" aria-expanded=${isOpen} @click=${toggle}>${row.student}</button>`
      : row.student;
    return html`<tr class=${isOpen ? "opened" : nothing}><th scope="row">${name}</th>
        ${guard([row, state.lang, state.settings], () => cells(state, reference, row, headings.length))}</tr>
      ${isOpen ? html`<tr class="details"><td colspan=${headings.length}>${details(workspace, row)}</td></tr>` : nothing}`;
  };
  return html`<table class="marks" aria-label=${messages.marks}>
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${repeat(rows, (row) => row, line)}</tbody>
    </table>
    ${exercises.length > 1 ? html`<p class="faint legend">${messages.legend}</p>` : nothing}`;
}
