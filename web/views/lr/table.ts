// Some rows of the ACTION and GOTO table, and the rules that they reduce by.
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { LrAction, LrCell, LrRow } from "../../engine/calls/predictive.ts";
import { lrMessages } from "../../messages/lr.ts";
import { scroller } from "../../ui/controls.ts";
import { columnsFor } from "../../ui/parsing-tables/columns.ts";
import { conflictMark } from "../../ui/parsing-tables/conflicts.ts";
import type { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import type { CellAddress } from "../../ui/parsing-tables/trace.ts";
import { type RowScrolling, rowScroller } from "../../ui/row-scroller.ts";

export interface Marks {
  stepCell?: CellAddress;
  conflict?: number;
  explain: (conflict: number) => void;
  /** Only when there are more rows than these. */
  scrolling?: RowScrolling;
}

function actionCell(notation: TableNotation, state: number, cell: LrCell, marks?: Marks): TemplateResult {
  const { short } = lrMessages[notation.language];
  const target = (action: LrAction) => ("to" in action ? action.to : "rule" in action ? action.rule + 1 : "");
  const { lookahead, actions, conflict } = cell;
  const text = actions.map((action) => `${short[action.action]}${target(action)}`).join(" / ");
  const content = html`${conflictMark(notation, conflict)}${text}`;
  const classes = {
    conflict: conflict !== undefined,
    chosen: conflict !== undefined && conflict === marks?.conflict,
    current: marks?.stepCell?.row === state && marks.stepCell.lookahead === lookahead,
  };
  return html`<td class=${classMap(classes)}>${
    marks && conflict !== undefined
      ? html`<button type="button" @click=${() => marks.explain(conflict)}>${content}</button>`
      : content
  }</td>`;
}

function numberedRules(notation: TableNotation, rows: LrRow[]): unknown {
  const actions = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.actions));
  const rules = [...new Set(actions.flatMap((action) => ("rule" in action ? [action.rule] : [])))];
  return html`<ol class="numbered-rules" aria-label=${lrMessages[notation.language].rules}>
    ${rules.sort((a, b) => a - b).map((rule) => html`<li value=${rule + 1}>${notation.rule(notation.ruleAt(rule))}</li>`)}
  </ol>`;
}

export function lrTable(
  notation: TableNotation,
  title: string,
  rows: LrRow[],
  offset: number,
  marks?: Marks,
): TemplateResult {
  const { grammar, language } = notation;
  const messages = lrMessages[language];
  const usedLookaheads = rows.flatMap(({ cells }) => cells.map(({ lookahead }) => lookahead));
  const lookaheads = columnsFor(grammar, [...grammar.terminals, null], usedLookaheads);
  const usedVariables = rows.flatMap(({ gotos }) => gotos.map(({ symbol }) => symbol));
  const variables = columnsFor(grammar, grammar.variables, usedVariables);
  const edge = (index: number) => (index ? nothing : "first-goto");

  const line = ({ cells, gotos }: LrRow, index: number) => {
    const actions = new Map(
      cells.map((cell) => [cell.lookahead, actionCell(notation, offset + index, cell, marks)]),
    );
    const targets = new Map(gotos.map(({ symbol, to }) => [symbol, to]));
    return html`<tr><th scope="row">${offset + index}</th>
      ${lookaheads.map((lookahead) => actions.get(lookahead) ?? html`<td></td>`)}
      ${variables.map((variable, place) => html`<td class=${edge(place)}>${targets.get(variable)}</td>`)}</tr>`;
  };
  const group = (name: string, { length }: unknown[]) =>
    length ? html`<th colspan=${length}>${name}</th>` : nothing;
  const table = html`<table class="parsing-table">
    <thead>
      <tr><th scope="col" rowspan="2">${messages.state}</th>
        ${group(messages.action, lookaheads)}${group(messages.goto, variables)}</tr>
      <tr>${lookaheads.map((lookahead) => html`<th scope="col">${notation.lookahead(lookahead)}</th>`)}
        ${variables.map((variable, place) => html`<th scope="col" class=${edge(place)}>${notation.symbol(variable)}</th>`)}</tr>
    </thead>
    <tbody>${rows.map(line)}</tbody>
  </table>`;
  const framed = marks?.scrolling ? rowScroller(title, table, marks.scrolling) : scroller(title, table);
  return html`<div class="beside">${framed}${numberedRules(notation, rows)}</div>`;
}
