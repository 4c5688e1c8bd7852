import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { CykOptions, CykResult } from "../../engine/calls/parse.ts";
import type { Engine } from "../../engine/engine.ts";
import { fill } from "../../messages/catalogue.ts";
import { cykMessages } from "../../messages/cyk.ts";
import type { Input } from "../../state/workspace.ts";
import { dropdown, notice, scroller } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job, sharedEngine } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { stepper } from "../../ui/stepper.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { type Cell, cellName, fillingOrder, partsOf, placeOf } from "./cells.ts";
import { cykTable } from "./table.ts";
import { type Explained, splitTable, workingLine } from "./working.ts";

const longestDrawn = 60;
/** The working of every cell grows with the cube of the length. */
const longestWorkedOnPaper = 20;

interface Run {
  input: Input;
  options: CykOptions;
  result: CykResult;
  cells: Cell[];
}

async function explain(engine: Engine, run: Run, cell: Cell) {
  const { grammar, split } = run.input;
  return { run, cell, working: await engine.cykWorking(grammar, split.symbols, cell, run.options) };
}

export default class CykView extends View {
  @state() private pointedCell?: number;
  @state() private pointedSplit?: number;

  private readonly run = new Job(
    this,
    () => [this.input, this.settings.freshStart],
    async (engine, input, freshStart): Promise<Run | null> => {
      const word = input.split.symbols;
      if (word.length > longestDrawn) return null;
      const options = { freshStart };
      return {
        input,
        options,
        result: await engine.cyk(input.grammar, word, options),
        cells: fillingOrder(word.length),
      };
    },
  );

  private readonly working = new Job(
    this,
    () => [this.run.value, this.focusedCell()],
    async (engine, run, cell) => run && cell && explain(engine, run, cell),
  );

  override render(): unknown {
    const tooLong = fill(cykMessages[this.language].tooLong, { most: longestDrawn });
    return this.run.render(this.language, (run) => (run ? this.show(run) : notice(tooLong)));
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    if (!run) return this.render();
    const { cells, result } = run;
    const table = cykTable(this.workspace.state, {
      ...this.shown(run),
      table: result.table,
      filled: cells.length,
    });
    return html`${result.converted ? this.listing(run, []) : nothing}
      ${cells.length ? html`<h3>${cykMessages[this.language].table}</h3>${table}` : nothing}
      ${this.conclusion(run)} ${await this.everyWorking(run)}`;
  }

  private async everyWorking(run: Run): Promise<unknown> {
    const shown = this.shown(run);
    const messages = cykMessages[this.language];
    if (shown.word.length > longestWorkedOnPaper) {
      return html`<p class="faint">${fill(messages.workingLeftOut, { most: longestWorkedOnPaper })}</p>`;
    }
    const workings = await Promise.all(run.cells.map((cell) => explain(sharedEngine(), run, cell)));
    return workings.map(
      (
        working,
      ) => html`${working.cell.start === 1 ? html`<h3>${fill(messages.ofLength, { length: working.cell.length })}</h3>` : nothing}
        ${workingLine(this.workspace.state, { ...shown, ...working })}`,
    );
  }

  private filled({ cells }: Run): number {
    return this.at("step", cells.length) ?? cells.length;
  }

  /** The filled cell under the pointer, or else the one pinned, or else the last one filled. */
  private focusedCell(): Cell | undefined {
    const run = this.run.value;
    if (!run) return undefined;
    const last = this.filled(run) - 1;
    const pointed = this.pointedCell !== undefined && this.pointedCell <= last ? this.pointedCell : undefined;
    return run.cells[pointed ?? this.at("cell", last) ?? last];
  }

  private shown({ input, result }: Run) {
    return { result, word: input.split.symbols, notation: new Notation(this.settings, result.grammar) };
  }

  private show(run: Run): TemplateResult {
    const { state } = this.workspace;
    const messages = cykMessages[this.language];
    const shown = this.shown(run);
    const working = this.working.value;
    const explained = working?.run === run ? { ...shown, ...working } : undefined;
    const litRules =
      explained && (explained.working.splits[this.pointedSplit ?? -1] ?? explained.working).rules;
    if (!run.cells.length) {
      return html`<div class="beside">${this.conclusion(run)} ${this.listing(run, [])}</div>`;
    }

    const [filled, last] = [this.filled(run), run.cells.length];
    const table = cykTable(state, {
      ...shown,
      table: run.result.table,
      filled,
      focus: this.focusedCell(),
      sources: explained && this.sources(explained),
      point: (place) => (this.pointedCell = place),
      pin: (place) => {
        this.pointedCell = undefined;
        this.moveTo(place < filled ? { cell: place } : { step: place + 1, cell: undefined });
      },
    });
    return html`<div class="beside">
        <div>${table} ${filled === last ? this.conclusion(run) : nothing}</div>
        <div class="stack rules-used">${this.listing(run, litRules ?? [])} ${dropdown(settingPicker(this.workspace, "cykLayout"))}</div>
      </div>
      ${stepper(this.language, { step: filled, last, go: (step) => this.moveTo({ step, cell: undefined }) })}
      <div class="explanation">
        ${filled === 0 ? html`<p>${messages.idea}</p>` : nothing}
        ${explained && workingLine(state, explained)}
        ${
          explained?.working.splits.length
            ? scroller(
                messages.split,
                splitTable(state, explained, (split) => (this.pointedSplit = split)),
              )
            : nothing
        }
      </div>`;
  }

  /** Every split's two cells, those that yield a variable more strongly; or only the split pointed at. */
  private sources({ cell, working, word }: Explained): Map<number, string> {
    const classes = new Map<number, string>();
    working.splits.forEach(({ rules }, index) => {
      if (index !== (this.pointedSplit ?? index)) return;
      const strength = rules.length || index === this.pointedSplit ? "strong" : "";
      const [left, right] = partsOf(cell, index + 1);
      classes.set(placeOf(left, word.length), `left ${strength}`);
      classes.set(placeOf(right, word.length), `right ${strength}`);
    });
    return classes;
  }

  private listing(run: Run, litRules: readonly number[]): TemplateResult {
    const { grammar, converted } = run.result;
    const messages = cykMessages[this.language];
    const showSteps = () =>
      this.workspace.change({
        view: "transform",
        choices: { ...this.workspace.state.choices, transform: "chomsky" },
      });
    const link = html`<button type="button" class="link screen-only" @click=${showSteps}>${messages.seeSteps}</button>`;
    return html`${grammarListing(this.workspace, {
      title: converted ? messages.convertedGrammar : messages.grammarUsed,
      grammar,
      notation: this.shown(run).notation,
      tone: (_, index) => (litRules.includes(index) ? "lit" : undefined),
      adoptable: converted ? grammar : undefined,
    })}
    ${converted ? html`<p class="faint">${messages.converted} ${this.workspace.offers("transform") ? link : nothing}</p>` : nothing}`;
  }

  private conclusion(run: Run): TemplateResult {
    const { accepted, grammar } = run.result;
    const { word, notation } = this.shown(run);
    const messages = cykMessages[this.language];
    const sentences = word.length ? messages.conclusion : messages.emptyWord;
    const sentence = phrase(accepted ? sentences.accepted : sentences.rejected, {
      start: notation.symbol(grammar.start),
      cell: cellName({ start: 1, length: word.length }, this.settings),
      rule: notation.rule({ left: [grammar.start], right: [] }),
    });
    return html`<p class="conclusion">${judged(accepted, sentence)}</p>`;
  }
}
