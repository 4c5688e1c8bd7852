// The table of FIRST and FOLLOW, and the LL(1) table, for some of the variables.
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { LlCell, LlRow } from "../../engine/calls/predictive.ts";
import { llMessages } from "../../messages/ll.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { scroller } from "../../ui/controls.ts";
import { setOf } from "../../ui/notation.ts";
import { columnsFor, moveAmongButtons } from "../../ui/parsing-tables/columns.ts";
import { conflictMark } from "../../ui/parsing-tables/conflicts.ts";
import type { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import type { CellAddress } from "../../ui/parsing-tables/trace.ts";
import { type SetKind, whyCell, whyMember, whyNullable } from "./reasons.ts";

/** A member or a cell is named by its part, its row and its place there, as in "follow.2.0". */
export type Spot = `${SetKind | "cell"}.${number}.${number}`;

export interface Pointing {
  /** The number of the first row. */
  offset: number;
  spot?: string;
  stepCell?: CellAddress;
  conflict?: number;
  point: (spot?: Spot) => void;
  pin: (spot: Spot, conflict?: number) => void;
}

/** Missing unless the spot is in these rows. λ comes after the terminals of FIRST. */
export function whySpot(notation: TableNotation, rows: LlRow[], offset: number, spot = ""): unknown {
  const [part, number, place] = spot.split(".");
  const row = rows[Number(number) - offset];
  if (!row) return undefined;
  if (part !== "first" && part !== "follow") {
    const cell = row.cells[Number(place)];
    return cell && whyCell(notation, row.variable, cell);
  }
  const member = row[part][Number(place)];
  if (member) return whyMember(notation, part, row.variable, member);
  return part === "first" && row.nullableBy !== null ? whyNullable(notation, row) : undefined;
}

function pointable(pointing: Pointing | undefined, spot: Spot, content: unknown, conflict?: number): unknown {
  if (!pointing) return content;
  return html`<button type="button" class=${pointing.spot === spot ? "current" : ""}
    tabindex=${spot.endsWith(".0") ? 0 : -1} @click=${() => pointing.pin(spot, conflict)}
    @pointermove=${() => pointing.point(spot)} @pointerleave=${() => pointing.spot === spot && pointing.point()}
    @focus=${() => pointing.point(spot)} @blur=${() => pointing.point()}>${content}</button>`;
}

export function setsTable(notation: TableNotation, rows: LlRow[], pointing?: Pointing): TemplateResult {
  const messages = llMessages[notation.language];
  const set = (kind: SetKind, row: LlRow, index: number) => {
    const members = row[kind].map(({ lookahead }) =>
      lookahead === null ? notation.lookahead(null) : notation.list([lookahead]),
    );
    if (kind === "first" && row.nullableBy !== null) members.push(notation.empty);
    const number = (pointing?.offset ?? 0) + index;
    return setOf(members.map((member, place) => pointable(pointing, `${kind}.${number}.${place}`, member)));
  };
  return scroller(
    messages.sets,
    html`<table class="ruled first-follow" @keydown=${moveAmongButtons}>
      ${columnHeads([messages.variable, messages.first, messages.follow])}
      <tbody>${rows.map(
        (row, index) => html`<tr><th scope="row">${notation.symbol(row.variable)}</th>
          <td>${set("first", row, index)}</td><td>${set("follow", row, index)}</td></tr>`,
      )}</tbody>
    </table>`,
  );
}

export function llTable(notation: TableNotation, rows: LlRow[], pointing?: Pointing): TemplateResult {
  const { grammar, language } = notation;
  const messages = llMessages[language];
  const used = rows.flatMap(({ cells }) => cells.map(({ lookahead }) => lookahead));
  const columns = columnsFor(grammar, [...grammar.terminals, null], used);

  const filled = (variable: string, spot: Spot, { lookahead, entries, conflict }: LlCell) => {
    const { row, lookahead: next } = pointing?.stepCell ?? {};
    const classes = {
      conflict: conflict !== undefined,
      chosen: conflict !== undefined && conflict === pointing?.conflict,
      current: pointing?.spot ? pointing.spot === spot : row === variable && next === lookahead,
    };
    const rules = entries.map(
      ({ rule }, index) => html`${index ? html`<br />` : nothing}${notation.rule(notation.ruleAt(rule))}`,
    );
    const content = html`${conflictMark(notation, conflict)}${rules}`;
    return html`<td class=${classMap(classes)}>${pointable(pointing, spot, content, conflict)}</td>`;
  };
  const line = ({ variable, cells }: LlRow, index: number) => {
    const number = (pointing?.offset ?? 0) + index;
    const drawn = new Map(
      cells.map((cell, place) => [cell.lookahead, filled(variable, `cell.${number}.${place}`, cell)]),
    );
    return html`<tr><th scope="row">${notation.symbol(variable)}</th>
      ${columns.map((column) => drawn.get(column) ?? html`<td></td>`)}</tr>`;
  };
  return scroller(
    messages.table,
    html`<table class="parsing-table" @keydown=${moveAmongButtons}>
      <thead><tr><th scope="col">${messages.variable}</th>
        ${columns.map((column) => html`<th scope="col">${notation.lookahead(column)}</th>`)}</tr></thead>
      <tbody>${rows.map(line)}</tbody>
    </table>`,
  );
}
