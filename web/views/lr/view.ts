import { html, nothing, type TemplateResult } from "lit";
import type { LrMethod, LrRow, LrState, ParsingTable } from "../../engine/calls/predictive.ts";
import type { Grammar } from "../../engine/types.ts";
import { fill } from "../../messages/catalogue.ts";
import { lrMessages } from "../../messages/lr.ts";
import { segmented } from "../../ui/controls.ts";
import { graphDrawing } from "../../ui/graph-drawing.ts";
import type { Graph, GraphEdge, GraphNode } from "../../ui/graph-layout.ts";
import { Job, sharedEngine } from "../../ui/job.ts";
import { rowsInWindow, tableKey } from "../../ui/parsing-tables/columns.ts";
import { chosenConflict, tableVerdict } from "../../ui/parsing-tables/conflicts.ts";
import { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import {
  type CellAddress,
  cellOfStep,
  type Run,
  stepExplanation,
  traceHandout,
  traceTable,
} from "../../ui/parsing-tables/trace.ts";
import { followRow } from "../../ui/row-scroller.ts";
import { allWindows, type RowWindow, windowHolding, windowPager } from "../../ui/row-window.ts";
import { stepper } from "../../ui/stepper.ts";
import { View } from "../view.ts";
import { itemGraph, stateList } from "./automaton.ts";
import { lrConflictCard } from "./conflict.ts";
import { lrTable } from "./table.ts";

/** Weakest first. */
const methodNames = { lr0: "LR(0)", slr1: "SLR(1)", lalr1: "LALR(1)", lr1: "LR(1)" };
const methods = Object.keys(methodNames) as LrMethod[];
const anyNumber = Number.MAX_SAFE_INTEGER;

interface Rows extends ParsingTable<LrRow>, RowWindow {
  grammar: Grammar;
  method: LrMethod;
  /** Only when the automaton is on show. */
  states?: LrState[];
  graph?: Graph;
}

export default class LrView extends View {
  /** A state that was asked for, and takes the focus once its window has come. */
  private awaited?: number;

  private readonly table = new Job(
    this,
    () => [this.input.grammar, this.method, this.shown, this.offset, this.settings.arrow],
    async (engine, grammar, method, shown, wanted, _arrowInGraph): Promise<Rows> => {
      const limit = rowsInWindow(grammar);
      const fetched = async (offset: number) => {
        const window = { offset, limit };
        return { ...(await engine.lrTable(grammar, { method, ...window })), ...window, grammar, method };
      };
      let rows = await fetched(wanted);
      const last =
        shown === "table"
          ? Math.max(0, rows.rowCount - limit)
          : windowHolding(rows.rowCount - 1, limit).offset;
      if (wanted > last) rows = await fetched(last);
      if (shown === "table") return rows;
      const { states } = await engine.lrStates(grammar, { method, offset: rows.offset, limit: rows.limit });
      return {
        ...rows,
        states,
        graph: states.length === rows.rowCount ? itemGraph(this.notation(grammar), states) : undefined,
      };
    },
  );

  private readonly conflict = new Job(
    this,
    () => [this.input.grammar, this.method, this.at("conflict", anyNumber) ?? 0],
    async (engine, grammar, method, wanted) => {
      const table = await engine.lrTable(grammar, { method, limit: 0 });
      const chosen = await chosenConflict(table, wanted, (number) =>
        engine.lrConflict(grammar, number, { method }),
      );
      return { grammar, chosen };
    },
  );

  private readonly run = new Job(
    this,
    () => [this.input, this.method],
    async (engine, { grammar, split: { symbols: word } }, method): Promise<Run> => ({
      ...(await engine.lrTrace(grammar, word, { method })),
      kind: "lr",
      grammar,
      word,
    }),
  );

  /** Asked only about a grammar that has shown a conflict. */
  private readonly classes = new Job(
    this,
    () => [this.table.value?.conflictCount ? this.table.value.grammar : null],
    async (engine, grammar) => grammar && { grammar, classes: (await engine.predictive(grammar)).classes },
  );

  private get method(): LrMethod {
    return this.choice("lr", ["slr1", ...methods]);
  }

  private get shown(): "table" | "automaton" {
    return this.choice("lr-show", ["table", "automaton"]);
  }

  /** Until a row is chosen, the table shows that of the conflict chosen. */
  private get offset(): number {
    const following = this.workspace.state.position.conflict && this.conflict.value?.chosen?.conflict.row;
    const row = this.at("row", anyNumber) ?? (following || 0);
    return this.shown === "table" ? row : windowHolding(row, rowsInWindow(this.input.grammar)).offset;
  }

  override render(): TemplateResult {
    const messages = lrMessages[this.language];
    return html`<div class="toolbar">
        ${segmented({
          label: messages.method,
          options: methods,
          chosen: this.method,
          name: (method) => methodNames[method],
          choose: (lr) => this.choose({ lr }),
        })}
        ${segmented({
          label: messages.show,
          options: ["table", "automaton"] as const,
          chosen: this.shown,
          name: (part) => messages.parts[part],
          choose: (part) => this.choose({ "lr-show": part }, { restart: false }),
        })}
      </div>
      ${this.table.render(this.language, (table) => this.show(table))}`;
  }

  protected override updated(): void {
    const table = this.table.value;
    if (table) followRow(this, Math.min(this.offset, table.rowCount - table.limit));
    const card = this.awaited === undefined ? null : this.querySelector<HTMLElement>(".item-set.lit");
    if (!card) return;
    card.focus();
    this.awaited = undefined;
  }

  override async handout(): Promise<unknown> {
    const { grammar } = this.input;
    const { method } = this;
    const messages = lrMessages[this.language];
    const notation = this.notation(grammar);
    const engine = sharedEngine();
    const table = await engine.lrTable(grammar, { method });
    const states = this.shown === "automaton" && (await engine.lrStates(grammar, { method })).states;
    const { graph } = this.table.value ?? {};
    const [title, drawn] = [this.titleOf("table", method), this.titleOf("automaton", method)];
    const chosen = this.conflict.value?.chosen;
    return html`<h2>${methodNames[method]}</h2> ${tableVerdict(notation, methodNames[method], table)}
      ${chosen ? lrConflictCard(notation, chosen) : nothing}
      ${states ? html`<h3>${drawn}</h3>${graph && graphDrawing({ graph, title: drawn, language: this.language })}${stateList(notation, states, 0)}` : nothing}
      <h3>${title}</h3>
      ${allWindows(table.rowCount, rowsInWindow(grammar)).map(({ offset, limit }) => lrTable(notation, title, table.rows.slice(offset, offset + limit), offset))}
      ${tableKey(notation, messages.key)} ${this.run.value ? traceHandout(notation, this.run.value) : nothing}`;
  }

  private notation(grammar: Grammar): TableNotation {
    return new TableNotation(this.workspace.state, grammar);
  }

  private titleOf(part: "table" | "automaton", method: LrMethod): string {
    return fill(lrMessages[this.language][part], { method: methodNames[method] });
  }

  private stepOf({ steps }: Run): number {
    return this.at("step", steps.length - 1) ?? steps.length - 1;
  }

  private show(table: Rows): TemplateResult {
    const messages = lrMessages[this.language];
    const notation = this.notation(table.grammar);
    const run = this.run.value;
    const stepCell = run && cellOfStep(run, this.stepOf(run));
    const title = this.titleOf(table.states ? "automaton" : "table", table.method);
    const go = (row: number) => this.moveTo({ row });
    const goToConflict = (conflict: number) => this.moveTo({ conflict, row: undefined });
    const marks = {
      stepCell,
      scrolling: table.rowCount > table.limit ? { last: table.rowCount - table.limit, go } : undefined,
      conflict: this.conflict.value?.chosen?.number,
      explain: (conflict: number) => {
        this.moveTo({ conflict, row: table.offset });
        this.querySelector(".conflict-card")?.scrollIntoView({ block: "nearest" });
      },
    };
    return html`${tableVerdict(notation, methodNames[table.method], table, this.advice(table))}
      ${this.conflict.render(this.language, ({ grammar, chosen }) => (chosen ? lrConflictCard(this.notation(grammar), chosen, goToConflict) : nothing))}
      <h3>${title}</h3>
      ${windowPager(this.language, { ...table, label: messages.states, count: table.rowCount, firstNumber: 0, go })}
      ${
        table.states
          ? this.automaton(table, table.states, title, stepCell)
          : html`${lrTable(notation, title, table.rows, table.offset, marks)} ${tableKey(notation, messages.key)}`
      }
      ${this.run.render(this.language, (shown) => this.trace(shown))}`;
  }

  /** For a table with conflicts, the first method that has none. */
  private advice({ grammar, conflictCount }: Rows): string {
    const messages = lrMessages[this.language];
    const known = this.classes.value;
    if (!conflictCount || known?.grammar !== grammar) return "";
    const enough = methods.find((method) => known.classes[method]);
    if (enough) return fill(messages.stronger, { method: methodNames[enough] });
    return known.classes.lr1 === false && this.method !== "lr1" ? messages.noMethod : "";
  }

  private automaton(
    { grammar, graph, offset }: Rows,
    states: LrState[],
    title: string,
    stepCell?: CellAddress,
  ) {
    const unfolded = this.at("state", anyNumber);
    const lit = unfolded ?? (stepCell?.row as number | undefined);
    const open = (state: number) => {
      this.awaited = state;
      this.moveTo({ state, row: state });
    };
    const tone = (part: GraphNode | GraphEdge) => {
      if (!("id" in part)) return undefined;
      return Number(part.id) === lit ? "lit" : states[Number(part.id)]?.conflictCount ? "second" : undefined;
    };
    const { language } = this;
    return html`${graph ? graphDrawing({ graph, title, language, tone }) : html`<p class="faint">${lrMessages[language].tooLarge}</p>`}
      ${stateList(this.notation(grammar), states, offset, { lit, unfolded, open })}`;
  }

  private trace(run: Run): TemplateResult {
    const notation = this.notation(run.grammar);
    const step = this.stepOf(run);
    const go = (to: number) => this.moveTo({ step: to, row: cellOfStep(run, to).row ?? 0, state: undefined });
    return html`${traceTable(notation, run, step)}
      <div class="dock">
        ${stepper(this.language, { step, last: run.steps.length - 1, go })}
        <p class="explanation" aria-live="polite">${stepExplanation(notation, run, step)}</p>
      </div>`;
  }
}
