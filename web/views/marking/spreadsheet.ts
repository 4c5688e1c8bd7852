import { html, type TemplateResult } from "lit";
import { markingMessages } from "../../messages/marking.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { passes, type Reference, type Row } from "../../sheets/marks.ts";
import type { State } from "../../state/state.ts";
import { causeOf, counterexampleOf, notesOf, reasonOf, verdictOf } from "./verdicts.ts";

/** A line for each file, as a gradebook takes it. */
export function spreadsheet(state: State, { sheet }: Reference, rows: readonly Row[]): TemplateResult {
  const { lang } = state;
  const messages = markingMessages[lang];
  const perExercise = [messages.verdict, messages.counterexample, messages.reason];
  const headings = [
    ...[
      messages.student,
      messages.file,
      sheetMessages[lang].variant,
      messages.passed,
      messages.outOf,
      messages.notes,
    ],
    ...sheet.exercises.flatMap((_, index) =>
      perExercise.map((name) => (sheet.exercises.length > 1 ? `${name} ${index + 1}` : name)),
    ),
  ];
  const cells = (row: Row) => [
    row.student,
    row.path,
    row.variant,
    row.marks.length ? row.marks.filter(passes).length : "",
    sheet.exercises.length,
    [causeOf(row, lang), ...notesOf(row, lang)].join(" "),
    ...sheet.exercises.flatMap((_, index) => {
      const mark = row.marks[index];
      const verdict = row.marks.length ? verdictOf(mark, lang) : messages.notMarked;
      return [verdict, counterexampleOf(mark, state), reasonOf(mark, state)];
    }),
  ];
  return html`<table>
    <thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${cells(row).map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table>`;
}
