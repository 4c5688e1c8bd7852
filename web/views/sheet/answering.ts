// The student's side of one variant: an exercise at a time, and under it the way to hand the answers in.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Answer, CheckResult, Exercise } from "../../engine/calls/exercise.ts";
import type { Engine } from "../../engine/engine.ts";
import { Refusal } from "../../engine/errors.ts";
import "../../exercises/player.ts";
import { fill } from "../../messages/catalogue.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { type Entry, entryFor, parseWork, type Work, withEntries } from "../../sheets/answers.ts";
import { lasting } from "../../sheets/lasting.ts";
import { Progress, progressKey } from "../../sheets/progress.ts";
import { invalid, textOf } from "../../sheets/record.ts";
import { type Sheet, type Task, tasksOf } from "../../sheets/sheet.ts";
import { closableNotice, notice } from "../../ui/controls.ts";
import { icon } from "../../ui/icons.ts";
import { Job, refusalText } from "../../ui/job.ts";
import { Part } from "../../ui/part.ts";
import { handIn } from "./hand-in.ts";
import { introduction, sheetTitle } from "./paper.ts";

type Standing = "blank" | "begun" | "wrong" | "passed";

/** The exercises by the keys of their tasks, or why the engine refused them. */
type Made = Map<string, Exercise | Refusal>;

function refusal(fault: unknown): Refusal {
  if (fault instanceof Refusal) return fault;
  throw fault;
}

@customElement("derivo-answering")
export class Answering extends Part {
  @property({ attribute: false }) sheet!: Sheet;
  @property({ attribute: false }) variant = 1;
  /** Counts the times that the work was replaced as a whole. */
  @state() private loads = 0;
  @state() private remark?: { name: string; fault: unknown } | { said: "cleared" | "loaded"; before: Work };
  /** The engine's verdicts on this page. Stored ones are not believed. */
  private readonly passed = new Map<string, boolean>();
  private readonly malformed = new Set<string>();

  private readonly made = new Job(
    this,
    () => [this.sheet, this.loads],
    async (engine, _, loads) => {
      const exercises: Made = new Map();
      for (const { key, recipe } of this.tasks) {
        const exercise = await engine.exercise(recipe).catch(refusal);
        exercises.set(key, exercise);
        if (!(exercise instanceof Refusal)) await this.recheck(engine, key, exercise);
      }
      return { exercises, loads };
    },
  );

  private get tasks(): Task[] {
    return tasksOf(this.sheet, this.variant);
  }

  private get progress(): Progress {
    const { workspace, sheet, variant } = this;
    return lasting(this, progressKey(sheet, variant), () => new Progress(workspace.storage, sheet, variant));
  }

  /** An answer that comes from storage or a file is shown only if the engine takes its shape. */
  private async recheck(engine: Engine, key: string, exercise: Exercise): Promise<void> {
    const entry = entryFor(this.progress.work, key);
    const result = entry && (await engine.check(exercise, entry.answer).catch(refusal));
    this.malformed.delete(key);
    if (!(result instanceof Refusal)) this.passed.set(key, result !== undefined && result.correct !== false);
    else if (result.code === "invalid") this.malformed.add(key);
  }

  private entry(key: string): Entry | undefined {
    return this.malformed.has(key) ? undefined : entryFor(this.progress.work, key);
  }

  private standing(key: string): Standing {
    const [entry, passed] = [this.entry(key), this.passed.get(key)];
    if (!entry) return "blank";
    return !entry.checked || passed === undefined ? "begun" : passed ? "passed" : "wrong";
  }

  private change(edit: (work: Work) => Work): void {
    this.progress.change(edit);
    this.requestUpdate();
  }

  private replace(edit: (work: Work) => Work, said?: "cleared" | "loaded"): void {
    this.remark = said && { said, before: this.progress.work };
    this.change(edit);
    this.passed.clear();
    this.loads++;
  }

  private record(exercise: string, answer: Answer | undefined, checked = false): void {
    this.malformed.delete(exercise);
    this.remark = undefined;
    this.change((work) => withEntries(work, [{ exercise, answer, checked }]));
  }

  /** The student may have typed on while the engine worked. */
  private recordResult(key: string, { correct }: CheckResult, answer: Answer | undefined): void {
    if (JSON.stringify(answer) !== JSON.stringify(this.entry(key)?.answer)) return;
    this.passed.set(key, correct !== false);
    this.record(key, answer, true);
  }

  async open(file: Blob, name: string): Promise<void> {
    try {
      const saved = parseWork(await textOf(file));
      const entries = this.tasks.flatMap(({ key }) => entryFor(saved, key) ?? []);
      if (!entries.length && saved.sheet !== this.sheet.id) throw invalid("other-sheet", saved.title);
      if (saved.variant !== this.variant) throw invalid("other-variant", saved.variant);
      this.replace(
        (work) => withEntries({ ...work, student: saved.student || work.student }, entries),
        "loaded",
      );
    } catch (fault) {
      this.remark = { name, fault };
    }
  }

  override render(): unknown {
    const { sheet, variant, language, tasks, progress } = this;
    const messages = sheetMessages[language];
    const heading = html`<div class="sheet-head"><h2>${sheetTitle(sheet, variant, language)}</h2>${introduction(sheet)}</div>`;
    const index = this.at("item", tasks.length - 1) ?? 0;
    const task = tasks[index];
    if (!task) return html`${heading} ${notice(messages.noExercises)}`;
    const answers = tasks.flatMap(({ key }) => this.entry(key) ?? []);
    return html`${heading} ${this.contents(tasks, index)}
      ${this.made.render(language, ({ exercises, loads }) =>
        loads === this.loads
          ? keyed(`${task.key} ${loads}`, this.exercise(task, index, exercises.get(task.key)))
          : nothing,
      )}
      ${handIn({
        language,
        progress,
        work: { sheet: sheet.id, title: sheet.title, variant, student: progress.work.student, answers },
        sign: (student) => this.change((work) => ({ ...work, student })),
        open: (file) => this.open(file, file.name),
        clear: () => this.replace((work) => ({ ...work, student: "", answers: [] }), "cleared"),
      })}
      <div class="remarks screen-only" aria-live="polite">${this.remarkNotice()}</div>`;
  }

  private contents(tasks: readonly Task[], open: number): TemplateResult {
    const messages = sheetMessages[this.language];
    const standings = tasks.map(({ key }) => this.standing(key));
    const signs = { blank: nothing, begun: "…", wrong: icon("close"), passed: icon("tick") };
    const count = standings.filter((standing) => standing === "passed").length;
    return html`<nav class="contents screen-only" aria-label=${messages.exercises}>
      ${standings.map(
        (standing, item) =>
          html`<button type="button" class=${standing} aria-current=${item === open} @click=${() => this.moveTo({ item })}
            aria-label="${fill(messages.exercise, { number: item + 1 })}: ${messages.standings[standing]}">${item + 1}${signs[standing]}</button>`,
      )}
      <span class="faint">${fill(messages.score, { count, all: tasks.length })}</span>
    </nav>`;
  }

  private exercise({ key, wording }: Task, index: number, exercise?: Exercise | Refusal): unknown {
    const { workspace, sheet, language } = this;
    const messages = sheetMessages[language];
    if (!exercise) return nothing;
    const goOn = async () => {
      this.moveTo({ item: index + 1 });
      await new Promise(requestAnimationFrame);
      this.querySelector<HTMLElement>(".sheet-task > h3")?.focus();
    };
    const body =
      exercise instanceof Refusal
        ? notice(refusalText(exercise, language), "problem")
        : html`<derivo-exercise .workspace=${{ ...workspace, readOnly: true }} .exercise=${exercise} .answer=${this.entry(key)?.answer}
            .wording=${wording.trim() || undefined} .help=${sheet.help} .name=${`${sheet.id}/${this.variant}/${index + 1}`}
            .onAnswer=${(answer: Answer) => this.record(key, answer)}
            .onResult=${(result: CheckResult, answer?: Answer) => this.recordResult(key, result, answer)}></derivo-exercise>`;
    const next = html`<div class="toolbar"><button type="button" class="link" @click=${goOn}>${messages.next}</button></div>`;
    return html`<section class="stack sheet-task">
      <h3 tabindex="-1">${fill(messages.exercise, { number: index + 1 })}</h3>
      ${body} ${index + 1 < sheet.exercises.length ? next : nothing}
    </section>`;
  }

  private remarkNotice(): unknown {
    const { remark, language } = this;
    const messages = sheetMessages[language];
    const close = () => (this.remark = undefined);
    if (!remark) return nothing;
    if ("fault" in remark) {
      const cause = `${fill(messages.notOpened, { name: remark.name })} ${refusalText(remark.fault, language)}`;
      return closableNotice(language, cause, close, "problem");
    }
    const undo = html`<button type="button" class="link" @click=${() => this.replace(() => remark.before)}>${messages.undo}</button>`;
    return closableNotice(language, html`${messages.undoable[remark.said]} ${undo}`, close);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "derivo-answering": Answering;
  }
}
