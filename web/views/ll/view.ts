import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { LlConflict, LlRow, ParsingTable } from "../../engine/calls/predictive.ts";
import type { Grammar } from "../../engine/types.ts";
import { llMessages } from "../../messages/ll.ts";
import { Job, sharedEngine } from "../../ui/job.ts";
import { rowsInWindow, tableKey } from "../../ui/parsing-tables/columns.ts";
import {
  type ChosenConflict,
  chosenConflict,
  conflictCard,
  tableVerdict,
} from "../../ui/parsing-tables/conflicts.ts";
import { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import {
  cellOfStep,
  type Run,
  stepExplanation,
  traceHandout,
  traceTable,
} from "../../ui/parsing-tables/trace.ts";
import { phrase } from "../../ui/phrase.ts";
import { allWindows, type RowWindow, windowHolding, windowPager } from "../../ui/row-window.ts";
import { stepper } from "../../ui/stepper.ts";
import { View } from "../view.ts";
import { whyEntries } from "./reasons.ts";
import { bestRemedy, remedyOffer } from "./remedy.ts";
import { llTable, type Pointing, type Spot, setsTable, whySpot } from "./tables.ts";

type Rows = ParsingTable<LlRow> & RowWindow & { grammar: Grammar };

export default class LlView extends View {
  @state() private pointed?: Spot;

  private readonly table = new Job(
    this,
    () => [this.input.grammar, this.window.offset, this.window.limit],
    async (engine, grammar, offset, limit): Promise<Rows> => ({
      ...(await engine.llTable(grammar, { offset, limit })),
      grammar,
      offset,
      limit,
    }),
  );

  private readonly conflict = new Job(
    this,
    () => [this.input.grammar, this.at("conflict", Number.MAX_SAFE_INTEGER) ?? 0],
    async (engine, grammar, wanted) => {
      const table = await engine.llTable(grammar, { limit: 0 });
      return {
        grammar,
        chosen: await chosenConflict(table, wanted, (number) => engine.llConflict(grammar, number)),
      };
    },
  );

  private readonly run = new Job(
    this,
    () => [this.input],
    async (engine, { grammar, split: { symbols: word } }): Promise<Run> => ({
      ...(await engine.llTrace(grammar, word)),
      kind: "ll",
      grammar,
      word,
    }),
  );

  private readonly remedy = new Job(this, () => [this.input.grammar], bestRemedy);

  /** Until a row is chosen, the table shows that of the conflict chosen. */
  private get window(): RowWindow {
    const { grammar } = this.input;
    const last = grammar.variables.length - 1;
    const following = this.workspace.state.position.conflict && this.conflict.value?.chosen?.conflict.row;
    return windowHolding(this.at("row", last) ?? Math.min(following || 0, last), rowsInWindow(grammar));
  }

  override render(): unknown {
    return this.table.render(this.language, (table) => this.show(table));
  }

  override async handout(): Promise<unknown> {
    const { grammar } = this.input;
    const messages = llMessages[this.language];
    const notation = this.notation(grammar);
    const table = await sharedEngine().llTable(grammar);
    const windows = allWindows(table.rowCount, rowsInWindow(grammar));
    const chosen = this.conflict.value?.chosen;
    return html`${tableVerdict(notation, "LL(1)", table)} ${chosen ? this.card(notation, chosen) : nothing}
      <h3>${messages.sets}</h3>${setsTable(notation, table.rows)}
      <h3>${messages.table}</h3>
      ${windows.map(({ offset, limit }) => llTable(notation, table.rows.slice(offset, offset + limit)))}
      ${tableKey(notation, "")} ${this.run.value ? traceHandout(notation, this.run.value) : nothing}`;
  }

  private notation(grammar: Grammar): TableNotation {
    return new TableNotation(this.workspace.state, grammar);
  }

  private stepOf({ steps }: Run): number {
    return this.at("step", steps.length - 1) ?? steps.length - 1;
  }

  private show(table: Rows): TemplateResult {
    const messages = llMessages[this.language];
    const notation = this.notation(table.grammar);
    const run = this.run.value;
    const pointing: Pointing = {
      offset: table.offset,
      spot: this.pointed ?? this.workspace.state.position.spot,
      stepCell: run && cellOfStep(run, this.stepOf(run)),
      conflict: this.conflict.value?.chosen?.number,
      point: (spot) => (this.pointed = spot),
      pin: (spot, conflict) =>
        this.moveTo(conflict === undefined ? { spot } : { spot, conflict, row: table.offset }),
    };
    const go = (row: number) => this.moveTo({ row });
    const goToConflict = (conflict: number) => this.moveTo({ conflict, row: undefined, spot: undefined });
    const remedy = table.conflictCount > 0 && this.remedy.settled;
    return html`${tableVerdict(notation, "LL(1)", table)}
      ${this.conflict.render(this.language, ({ grammar, chosen }) => (chosen ? this.card(this.notation(grammar), chosen, goToConflict) : nothing))}
      ${remedy ? remedyOffer(this.workspace, remedy) : nothing}
      ${windowPager(this.language, { ...table, label: messages.variables, count: table.rowCount, firstNumber: 1, go })}
      <h3>${messages.sets}</h3>
      ${setsTable(notation, table.rows, pointing)}
      <h3>${messages.table}</h3>
      ${llTable(notation, table.rows, pointing)} ${tableKey(notation, messages.hint)}
      ${this.run.render(this.language, (shown) => traceTable(this.notation(shown.grammar), shown, this.stepOf(shown)))}
      ${this.dock(whySpot(notation, table.rows, table.offset, pointing.spot), run)}`;
  }

  private card(notation: TableNotation, chosen: ChosenConflict<LlConflict>, go?: (number: number) => void) {
    const { variable } = chosen.conflict;
    return conflictCard(notation, {
      ...chosen,
      situation: phrase(llMessages[this.language].competing, { variable: notation.symbol(variable) }),
      options: whyEntries(notation, variable, chosen.conflict),
      go,
    });
  }

  private dock(reason: unknown, run?: Run): TemplateResult {
    const go = (step: number) => {
      const row = run?.grammar.variables.indexOf(cellOfStep(run, step).row as string) ?? -1;
      this.moveTo({ step, spot: undefined, ...(row < 0 ? {} : { row }) });
    };
    return html`<div class="dock">
      ${run && stepper(this.language, { step: this.stepOf(run), last: run.steps.length - 1, go })}
      <p class="explanation" aria-live="polite">${reason ?? (run && stepExplanation(this.notation(run.grammar), run, this.stepOf(run)))}</p>
    </div>`;
  }
}
