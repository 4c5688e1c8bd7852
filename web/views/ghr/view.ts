import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { fill } from "../../messages/catalogue.ts";
import { ghrMessages } from "../../messages/ghr.ts";
import { notice, scroller } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { stepper } from "../../ui/stepper.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { cellName, cellsOf, type Matrix, matrixTable, placeOf } from "./matrix.ts";
import { cellWorking } from "./working.ts";

const longestShown = 30;

interface Run extends Omit<Matrix, "notation"> {
  accepted: boolean | null;
}

export default class GhrView extends View {
  @state() private pointed?: number;

  private readonly run = new Job(
    this,
    () => [this.input],
    async (engine, { grammar, split: { symbols: word } }): Promise<Run> => {
      const { accepted, columns } =
        word.length > longestShown
          ? { ...(await engine.recognise(grammar, word, { algorithm: "ghr" })), columns: [] }
          : await engine.ghr(grammar, word);
      return { grammar, word, accepted, columns, cells: cellsOf(columns) };
    },
  );

  override render(): unknown {
    return this.run.render(this.language, (run) => this.show(this.matrix(run)));
  }

  protected override updated(): void {
    this.followStep("td.focus");
  }

  override async handout(): Promise<unknown> {
    if (!this.run.value) return nothing;
    const matrix = this.matrix(this.run.value);
    const { cells } = matrix;
    return html`${cells.length ? matrixTable(matrix, ghrMessages[this.language].matrix, { filled: cells.length }) : nothing}
      ${this.conclusion(matrix)}
      ${cells.filter(({ items }) => items.length).map((cell) => cellWorking(matrix, cell, this.language))}`;
  }

  private matrix(run: Run): Run & Matrix {
    return { ...run, notation: new Notation(this.settings, run.grammar) };
  }

  private show(matrix: Run & Matrix): TemplateResult {
    const messages = ghrMessages[this.language];
    const { cells, word } = matrix;
    if (!cells.length) {
      return html`${this.conclusion(matrix)} ${notice(fill(messages.tooLong, { most: longestShown, length: word.length }))}`;
    }
    const step = this.at("step", cells.length);
    const filled = step ?? cells.length;
    const pinned = this.at("cell", filled - 1) ?? (step === undefined ? placeOf(0, word.length) : step - 1);
    const focus = cells[this.pointed !== undefined && this.pointed < filled ? this.pointed : pinned];
    const table = matrixTable(matrix, messages.matrix, {
      filled,
      focus,
      point: (place) => (this.pointed = place),
      pin: (place) => {
        this.pointed = undefined;
        this.moveTo(place < filled ? { cell: place } : { step: place + 1, cell: undefined });
      },
    });
    return html`${filled === cells.length ? this.conclusion(matrix) : nothing}
      ${scroller(messages.matrix, table)}
      <p class="faint">${phrase(messages.idea, { cell: cellName("i", "j") })} ${messages.legend}</p>
      <div class="dock">
        ${stepper(this.language, { step: filled, last: cells.length, go: (to) => this.moveTo({ step: to, cell: undefined }) })}
        ${scroller(messages.reason, focus ? cellWorking(matrix, focus, this.language) : nothing)}
      </div>`;
  }

  private conclusion({ accepted, grammar, word, notation }: Run & Matrix): TemplateResult {
    const messages = ghrMessages[this.language];
    const holes = { cell: cellName(0, word.length), start: notation.form([grammar.start]) };
    return html`<p class="conclusion">${judged(accepted, phrase(accepted ? messages.accepted : messages.rejected, holes))}</p>`;
  }
}
