// One exercise to answer. Whoever shows it keeps the answer; it keeps only the last check and the help given.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Answer, CheckResult, Exercise } from "../engine/calls/exercise.ts";
import { Job } from "../ui/job.ts";
import { Part } from "../ui/part.ts";
import { answerForm } from "./inputs/answer-form.ts";
import { type Desk, rememberEntry } from "./inputs/desk.ts";
import { type Checked, checkAnswer, report } from "./report.ts";
import { sceneOf } from "./scene.ts";
import { workedSolution } from "./solution.ts";
import { givensOf, samplesOf, taskOf } from "./statement.ts";

let players = 0;

@customElement("derivo-exercise")
export class ExercisePlayer extends Part {
  @property({ attribute: false }) exercise!: Exercise;
  @property({ attribute: false }) answer?: Answer;
  @property({ attribute: false }) onAnswer: (answer: Answer) => void = () => {};
  @property({ attribute: false }) onResult: (result: CheckResult, answer: Answer | undefined) => void =
    () => {};
  /** The lecturer's own words for the task. */
  @property({ attribute: false }) wording?: string;
  /** The most that the student may ask for. */
  @property({ attribute: false }) help: "solution" | "hints" | "none" = "solution";
  /** Tells this exercise's events from those of others. */
  @property({ attribute: false }) name?: string;

  @state() private asked?: { answer?: Answer };
  @state() private opened: number[] = [];
  @state() private solving = false;
  private helped = { hints: 0, sawSolution: false };
  /** A new report may be below the fold. */
  private unseen = false;
  /** The exercise as first given. An equal one in its place changes nothing. */
  private shown!: Exercise;
  private readonly group = `exercise-${players++}`;

  private readonly samples = new Job(this, () => [this.shown], samplesOf);

  private readonly checking = new Job(
    this,
    () => [this.shown, this.asked],
    async (engine, exercise, asked) =>
      asked && this.announced(await checkAnswer(engine, exercise, asked.answer)),
  );

  private readonly solution = new Job(
    this,
    () => [this.shown, this.solving, this.language, this.settings],
    async (engine, exercise, solving, _language, _settings) =>
      solving ? workedSolution(this.workspace, exercise, engine) : undefined,
  );

  protected override willUpdate(): void {
    if (this.exercise === this.shown || JSON.stringify(this.exercise) === JSON.stringify(this.shown)) return;
    this.shown = this.exercise;
    this.asked = undefined;
    this.solving = false;
    this.helped = { hints: 0, sawSolution: false };
  }

  protected override updated(): void {
    if (!this.unseen || this.checking.pending) return;
    this.unseen = false;
    this.querySelector(".report")?.scrollIntoView({ block: "nearest" });
  }

  private announced(checked: Checked): Checked {
    const { exercise, answer, result } = checked;
    if (exercise !== this.shown) return checked;
    this.opened = [];
    this.unseen = true;
    this.onResult(result, answer);
    this.workspace.announce("checked", { name: this.name, exercise, answer, ...result, ...this.helped });
    return checked;
  }

  private readonly check = (answer = this.answer) => {
    this.asked = { answer };
  };

  private readonly checkOnControlEnter = {
    capture: true,
    handleEvent: (event: KeyboardEvent) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      this.check();
    },
  };

  override render(): TemplateResult {
    const { workspace, shown, answer } = this;
    const checked = this.asked && this.checking.value?.exercise === shown ? this.checking.value : undefined;
    const desk: Desk = {
      ...sceneOf(workspace.state, shown),
      workspace,
      answer,
      checked: checked?.answer,
      faults: checked?.result.correct === false ? checked.result.feedback : [],
      write: (written) => this.onAnswer(written),
      check: this.check,
    };
    const { messages } = desk;
    const toggleSolution = () => {
      this.solving = !this.solving;
      this.helped.sawSolution = true;
    };
    const changed = checked && JSON.stringify(checked.answer) !== JSON.stringify(answer);
    return html`${taskOf(workspace, shown, this.wording)}
      <div class="work ${"grammar" in shown ? "on-grammar" : ""}">
        <div class="stack givens">${givensOf(workspace, shown, this.samples.value, this.help === "solution")}</div>
        <div class="stack answer" @focusin=${rememberEntry} @keydown=${this.checkOnControlEnter}>
          ${keyed(shown, answerForm(desk, shown, this.group))}
          <div class="toolbar screen-only">
            <button type="button" class="primary" @click=${() => this.check()}>${messages.check}</button>
            ${this.help === "solution" ? html`<button type="button" class="link" aria-expanded=${this.solving} @click=${toggleSolution}>${this.solving ? messages.hideSolution : messages.showSolution}</button>` : nothing}
          </div>
          <div class="report" aria-live="polite">
            ${this.asked ? this.checking.render(this.language, () => checked && this.report(checked)) : nothing}
            ${changed ? html`<p class="faint">${messages.changed}</p>` : nothing}
          </div>
        </div>
      </div>
      ${this.solving ? html`<div class="stack solution"><h2>${messages.solution}</h2>${this.solution.render(this.language, (worked) => worked)}</div>` : nothing}`;
  }

  private report(checked: Checked): TemplateResult {
    const open = (fault: number) => {
      this.opened = Object.assign([...this.opened], { [fault]: (this.opened[fault] ?? 0) + 1 });
      this.helped.hints++;
    };
    return report(
      this.workspace.state,
      checked,
      this.help === "none" ? undefined : { opened: this.opened, open },
    );
  }
}
