// A student's work on a sheet, as it is stored and handed in. It holds neither exercises nor marks.
import type { Answer } from "../engine/calls/exercise.ts";
import { field, invalid, isFields, isList, isText, isWithin, parseRecord, recordText } from "./record.ts";

export interface Entry {
  /** The key of its task. */
  readonly exercise: string;
  /** Its shape is unknown until the engine has taken it. A blank can be right, as the empty set. */
  readonly answer?: Answer;
  /** The student has pressed Check since last changing it. */
  readonly checked: boolean;
}

export interface Work {
  /** The sheet's id, and its title for a person to know it by. */
  readonly sheet: string;
  readonly title: string;
  readonly variant: number;
  readonly student: string;
  readonly answers: readonly Entry[];
}

export const longestName = 120;

function entryFrom(value: unknown): Entry {
  if (!isFields(value)) throw invalid("bad-record-field", "answers");
  const answer = (value.answer ?? undefined) as Answer | undefined;
  return { exercise: field(value, "exercise", isText), answer, checked: value.checked === true };
}

export function parseWork(text: string): Work {
  const fields = parseRecord(text, "derivo-answers");
  return {
    sheet: field(fields, "sheet", isText),
    title: field(fields, "title", isText, "").slice(0, longestName),
    variant: field(fields, "variant", isWithin(1, Infinity), 1),
    student: field(fields, "student", isText, "").slice(0, longestName),
    answers: field(fields, "answers", isList).map(entryFrom),
  };
}

export const workText = (work: Work) => recordText("derivo-answers", work);

export const entryFor = ({ answers }: Work, key: string) => answers.find(({ exercise }) => exercise === key);

/** The new entries take the place of any for the same tasks. */
export function withEntries(work: Work, entries: readonly Entry[]): Work {
  const keys = new Set(entries.map(({ exercise }) => exercise));
  return { ...work, answers: [...work.answers.filter(({ exercise }) => !keys.has(exercise)), ...entries] };
}
