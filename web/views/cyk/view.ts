import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { CykOptions, CykResult } from "../../engine/calls/parse.ts";
import type { Engine } from "../../engine/engine.ts";
import { fill } from "../../messages/catalogue.ts";
import { cykMessages } from "../../messages/cyk.ts";
import type { Input } from "../../state/workspace.ts";
import { dropdown, scroller } from "../../ui/controls.ts";
import { Job, sharedEngine } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { stepper } from "../../ui/stepper.ts";
import { View } from "../view.ts";
import { type Cell, fillingOrder, partsOf, placeOf } from "./cells.ts";
import type { MapRun } from "./map.ts";
import { conclusion, rulesUsed, type Summary } from "./summary.ts";
import { cykTable } from "./table.ts";
import { type Explained, splitTable, workingLine } from "./working.ts";

/** A longer word gets a map on screen. */
const longestDrawn = 24;
const longestOnPaper = 60;
/** The working of every cell grows with the cube of the length. */
const longestWorkedOnPaper = 20;

interface Run {
  input: Input;
  options: CykOptions;
  result: CykResult;
  cells: Cell[];
  /** A new table opens on its last cell, whose working comes with it so that both are painted at once. */
  last?: Pick<Explained, "cell" | "working">;
}

async function wholeTable(engine: Engine, input: Input, options: CykOptions): Promise<Run> {
  const [grammar, word] = [input.grammar, input.split.symbols];
  const cells = fillingOrder(word.length);
  const last = cells.at(-1);
  const [result, working] = await Promise.all([
    engine.cyk(grammar, word, options),
    // A working that is too large is no reason to lose the table.
    last && engine.cykWorking(grammar, word, last, options).catch(() => undefined),
  ]);
  return { input, options, result, cells, last: last && working && { cell: last, working } };
}

async function explain(engine: Engine, run: Run, cell: Cell) {
  if (cell === run.last?.cell) return { run, ...run.last };
  const { grammar, split } = run.input;
  return { run, cell, working: await engine.cykWorking(grammar, split.symbols, cell, run.options) };
}

export default class CykView extends View {
  @state() private pointedCell?: number;
  @state() private pointedSplit?: number;

  private readonly run = new Job(
    this,
    () => [this.input, this.settings.freshStart],
    async (engine, input, freshStart): Promise<Run | MapRun> => {
      const [word, options] = [input.split.symbols, { freshStart }];
      if (word.length <= longestDrawn) return wholeTable(engine, input, options);
      const [result] = await Promise.all([
        engine.cykMap(input.grammar, word, options),
        import("./long-word.ts"),
      ]);
      return { input, options, result };
    },
  );

  private readonly working = new Job(
    this,
    () => [this.tabled, this.focusedCell()],
    async (engine, run, cell) => run && cell && explain(engine, run, cell),
  );

  private get tabled(): Run | undefined {
    const run = this.run.value;
    return run && "cells" in run ? run : undefined;
  }

  override render(): unknown {
    return this.run.render(this.language, (run) =>
      "cells" in run
        ? this.show(run)
        : html`<derivo-cyk-long-word .workspace=${this.workspace} .run=${run}></derivo-cyk-long-word>`,
    );
  }

  override async handout(): Promise<unknown> {
    const latest = this.run.value;
    if (!latest) return this.render();
    if (latest.input.split.symbols.length > longestOnPaper) {
      const summary = this.shown<Summary["result"]>(latest);
      return html`${latest.result.converted ? rulesUsed(this.workspace, summary) : nothing}
        ${conclusion(this.workspace.state, summary)}
        <p class="faint">${fill(cykMessages[this.language].tableLeftOut, { most: longestOnPaper })}</p>`;
    }
    const run = this.tabled ?? (await wholeTable(sharedEngine(), latest.input, latest.options));
    const { cells, result } = run;
    const table = cykTable(this.workspace.state, {
      ...this.shown(run),
      table: result.table,
      filled: cells.length,
    });
    return html`${result.converted ? rulesUsed(this.workspace, this.shown(run)) : nothing}
      ${cells.length ? html`<h3>${cykMessages[this.language].table}</h3>${table}` : nothing}
      ${conclusion(this.workspace.state, this.shown(run))} ${await this.everyWorking(run)}`;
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
    const run = this.tabled;
    if (!run) return undefined;
    const last = this.filled(run) - 1;
    const pointed = this.pointedCell !== undefined && this.pointedCell <= last ? this.pointedCell : undefined;
    return run.cells[pointed ?? this.at("cell", last) ?? last];
  }

  private shown<Result extends Summary["result"]>({ input, result }: { input: Input; result: Result }) {
    return { result, word: input.split.symbols, notation: new Notation(this.settings, result.grammar) };
  }

  private show(run: Run): TemplateResult {
    const { state } = this.workspace;
    const messages = cykMessages[this.language];
    const shown = this.shown(run);
    const opening = this.focusedCell() === run.last?.cell ? run.last : undefined;
    const working = this.working.value?.run === run ? this.working.value : opening;
    const explained = working && { ...shown, ...working };
    const litRules =
      explained && (explained.working.splits[this.pointedSplit ?? -1] ?? explained.working).rules;
    if (!run.cells.length) {
      return html`<div class="beside">${conclusion(state, shown)} ${rulesUsed(this.workspace, shown)}</div>`;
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
        <div>${table} ${filled === last ? conclusion(state, shown) : nothing}</div>
        <div class="stack rules-used">${rulesUsed(this.workspace, shown, litRules)} ${dropdown(settingPicker(this.workspace, "cykLayout"))}</div>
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
}
