// What the table, its details and the spreadsheet say of a mark.
import { nothing } from "lit";
import { feedbackSentence, verdictText } from "../../exercises/feedback.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { markingMessages } from "../../messages/marking.ts";
import { panelMessages } from "../../messages/panels.ts";
import { type Mark, passes, type Row } from "../../sheets/marks.ts";
import { diagnosticText } from "../../shell/editor.ts";
import type { State } from "../../state/state.ts";
import { refusalText } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";

export const resultOf = (mark: Mark) => (mark && "result" in mark ? mark.result : undefined);

/** A file that the engine could not mark in full is for the lecturer to look at, and has not failed. */
export function outcomeOf({ marks }: Row): "passed" | "failed" | "unmarked" {
  if (!marks.length || marks.some((mark) => mark && "fault" in mark)) return "unmarked";
  return marks.every(passes) ? "passed" : "failed";
}

export function verdictOf(mark: Mark, language: Language): string {
  const messages = markingMessages[language];
  if (!mark) return messages.noAnswer;
  if ("fault" in mark) return messages.notMarked;
  return passes(mark) ? verdictText(language, mark.result) : messages.wrong;
}

export function counterexampleOf(mark: Mark, { settings }: State): unknown {
  const { correct, witness } = resultOf(mark) ?? {};
  if (correct !== false || !witness) return nothing;
  return new Notation(settings, { variables: [], terminals: witness }).word(witness);
}

/** Why it is wrong, or why it was not marked. */
export function reasonOf(mark: Mark, state: State): unknown {
  if (!mark || passes(mark)) return nothing;
  return "result" in mark
    ? feedbackSentence(state, mark.exercise, mark.result)
    : refusalText(mark.fault, state.lang);
}

/** Why the file as a whole was not marked. */
export function causeOf({ fault, diagnostic }: Row, language: Language): string {
  if (!diagnostic) return fault ? refusalText(fault, language) : "";
  const { place, severity } = panelMessages[language];
  const { line, column } = diagnostic;
  return `${fill(place, { severity: severity.error, line, column })} ${diagnosticText(diagnostic, language)}`;
}

export function notesOf({ signed, strays }: Row, language: Language): string[] {
  const messages = markingMessages[language];
  return [
    ...(signed ? [fill(messages.signed, { name: signed })] : []),
    ...(strays ? [fill(messages.strays, { count: strays })] : []),
  ];
}
