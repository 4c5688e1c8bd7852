// Marks one student's file. The exercises always come from the lecturer's sheet, and the verdicts from the engine.
import type { Answer, CheckResult, Exercise, ExerciseKind } from "../engine/calls/exercise.ts";
import type { Diagnostic } from "../engine/calls/notation.ts";
import type { Engine } from "../engine/engine.ts";
import { entryFor, parseWork } from "./answers.ts";
import { formatOf, invalid, pastLimit } from "./record.ts";
import { type Sheet, type Task, tasksOf } from "./sheet.ts";
import { type Submission, studentIn } from "./submissions.ts";

export interface Reference {
  /** A lone exercise is a sheet without an id. */
  sheet: Sheet;
  /** The index of the exercise that a file with only a grammar answers, if there is one. */
  target?: number;
}

export type Mark =
  | { exercise: Exercise; answer?: Answer; result: CheckResult }
  | { fault: unknown }
  /** The file answers other exercises but not this one, or an earlier version of it. */
  | undefined;

export interface Row {
  path: string;
  student: string;
  /** The name typed into saved answers, where the course site gives another. */
  signed?: string;
  variant?: number;
  /** How many saved answers are to exercises that the sheet does not have. */
  strays?: number;
  /** The text of a file with only a grammar. */
  text?: string;
  /** One for each exercise. None at all if there is a `fault` or a `diagnostic`. */
  marks: Mark[];
  fault?: unknown;
  diagnostic?: Diagnostic;
}

/** The engine's budgets end nearly every job far sooner. */
const longestSeconds = 20;

const grammarKinds: readonly ExerciseKind[] = [
  "write-grammar",
  "clean",
  "remove-empty-rules",
  "remove-unit-rules",
  "remove-left-recursion",
  "chomsky",
  "greibach",
];
export const takesGrammar = (kind: ExerciseKind) => grammarKinds.includes(kind);

export const passes = (mark: Mark) => mark !== undefined && "result" in mark && mark.result.correct !== false;

/** What a student typed into a course site's own box arrives as a page. Parsing it runs and fetches nothing. */
function typedText(markup: string): string {
  const { body } = new DOMParser().parseFromString(markup, "text/html");
  for (const other of body.querySelectorAll("h1, script, style")) other.remove();
  for (const block of body.querySelectorAll("p, div, br, li, tr")) block.after("\n");
  return (body.textContent ?? "").replaceAll("\u00a0", " ").trim();
}

export class Marker {
  private readonly exercises = new Map<string, Promise<Exercise>>();
  /** A class gives the same answer many times. */
  private readonly results = new Map<string, CheckResult>();

  constructor(
    private readonly reference: Reference,
    /** An engine that gives up at this signal. */
    private readonly engineUntil: (signal: AbortSignal) => Engine,
  ) {}

  async mark(submission: Submission): Promise<Row> {
    const { path } = submission;
    const student = studentIn(path) ?? path.replace(/^.*?\.zip\//i, "").replace(/\.\w+$/, "");
    const row: Row = { path, student, marks: [] };
    if ("fault" in submission) return { ...row, fault: submission.fault };
    try {
      const decoded = (await this.ask((engine) => engine.decode(submission.bytes))).text;
      const text = /\.html?$/i.test(path) ? typedText(decoded) : decoded;
      return { ...row, ...(await (formatOf(text) ? this.markWork(text, row) : this.markGrammar(text))) };
    } catch (fault) {
      return { ...row, fault };
    }
  }

  private async markWork(text: string, row: Row): Promise<Partial<Row>> {
    const work = parseWork(text);
    const { sheet } = this.reference;
    const { variant } = work;
    const signed = work.student.trim();
    const student = studentIn(row.path) ?? (signed || row.student);
    const names = { student, ...(signed && signed !== student && { signed }) };
    const tasks = tasksOf(sheet, variant);
    const found = tasks.filter(({ key }) => entryFor(work, key)).length;
    if (!found && !sheet.id) return { ...names, fault: invalid("answers-need-sheet", work.title) };
    if (!found && work.sheet !== sheet.id) return { ...names, fault: invalid("other-sheet", work.title) };
    if (variant > sheet.variants) return { ...names, fault: invalid("other-variant", variant) };
    const marks: Mark[] = [];
    for (const task of tasks) {
      const entry = entryFor(work, task.key);
      marks.push(entry && (await this.check(task, entry.answer)));
    }
    return { ...names, variant, strays: work.answers.length - found, marks };
  }

  private async markGrammar(source: string): Promise<Partial<Row>> {
    const { sheet, target } = this.reference;
    const { grammar, diagnostics, notation } = await this.ask((engine) => engine.read(source));
    const isXml = notation === "jflap";
    if (!grammar) {
      const diagnostic = diagnostics.find(({ severity }) => severity === "error");
      return { diagnostic, text: isXml ? undefined : source };
    }
    const text = isXml ? (await this.ask((engine) => engine.write(grammar))).trimEnd() : source;
    const task = tasksOf(sheet, 1)[target ?? -1];
    if (!task) return { text, fault: invalid("no-grammar-exercise") };
    // As text, it is read just as it would be if the student had typed it into the exercise.
    const mark = await this.check(task, isXml ? grammar : source);
    return { text, marks: sheet.exercises.map((_, index) => (index === target ? mark : undefined)) };
  }

  private async check({ key: place, recipe }: Task, answer?: Answer): Promise<Mark> {
    try {
      const made = this.exercises.get(place) ?? this.ask((engine) => engine.exercise(recipe));
      this.exercises.set(place, made);
      const exercise = await made;
      const key = `${place} ${JSON.stringify(answer)}`;
      const result = this.results.get(key) ?? (await this.ask((engine) => engine.check(exercise, answer)));
      this.results.set(key, result);
      return { exercise, answer, result };
    } catch (fault) {
      return { fault };
    }
  }

  private async ask<Result>(call: (engine: Engine) => Promise<Result>): Promise<Result> {
    const patience = new AbortController();
    const timer = setTimeout(
      () => patience.abort(pastLimit("marking-too-slow", longestSeconds)),
      longestSeconds * 1000,
    );
    return call(this.engineUntil(patience.signal)).finally(() => clearTimeout(timer));
  }
}
