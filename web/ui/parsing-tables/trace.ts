// A parser's run as the textbook's table of stack, input and action.

import { html, nothing, type TemplateResult } from "lit";
import type { Lookahead, TableStep, TableTrace } from "../../engine/calls/predictive.ts";
import type { Grammar } from "../../engine/types.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { tableMessages } from "../../messages/parsing-tables.ts";
import { columnHeads } from "../column-heads.ts";
import { scroller } from "../controls.ts";
import { joined, phrase } from "../phrase.ts";
import { windowHolding } from "../row-window.ts";
import { judged } from "../verdict.ts";
import type { TableNotation } from "./table-notation.ts";

export interface Run extends TableTrace {
  kind: "ll" | "lr";
  grammar: Grammar;
  word: string[];
}

/** A cell of a table: a variable or a state, and a lookahead. */
export interface CellAddress {
  row: string | number | null;
  lookahead: Lookahead;
}

type Entry = TableTrace["entries"][number];

const stepsOnScreen = 40;
const stepsOnPaper = 2000;
const mostSymbols = 16;

/** The cell that the parser looks at in this step. */
export function cellOfStep({ kind, entries, steps, word }: Run, index: number): CellAddress {
  const { top, position } = steps[index] as TableStep;
  const { symbol, state } = entries[top] as Entry;
  return { row: kind === "ll" ? symbol : state, lookahead: word[position] ?? null };
}

/** LL's top is on the left, so that it reads as the rest of the sentential form. LR's is on the right. */
function stack(notation: TableNotation, { kind, entries }: Run, top: number): unknown {
  const shown: unknown[] = [];
  let at = top;
  for (; at > 0 && shown.length < mostSymbols; at = (entries[at] as Entry).below) {
    const { symbol, state } = entries[at] as Entry;
    shown.push(
      html`${notation.symbol(symbol as string)}${kind === "lr" ? html` <small>${state}</small>` : nothing}`,
    );
  }
  const bottom = at > 0 ? "…" : kind === "ll" ? notation.end : html`<small>0</small>`;
  return kind === "ll" ? joined([...shown, bottom], notation.gap) : joined([bottom, ...shown.reverse()], " ");
}

function unread(notation: TableNotation, word: string[], position: number): unknown {
  const next = word.slice(position, position + mostSymbols).map((symbol) => notation.terminal(symbol));
  return joined([...next, position + mostSymbols < word.length ? "…" : notation.end], notation.gap);
}

function holesOf(notation: TableNotation, run: Run, index: number) {
  const step = run.steps[index] as TableStep;
  const { row, lookahead } = cellOfStep(run, index);
  return {
    row: typeof row === "number" ? row : row === null ? notation.lookahead(null) : notation.symbol(row),
    next: notation.lookahead(lookahead),
    rule: "rule" in step ? notation.rule(notation.ruleAt(step.rule)) : nothing,
    to: run.entries[run.steps[index + 1]?.top ?? 0]?.state,
  };
}

export function stepExplanation(notation: TableNotation, run: Run, index: number): unknown {
  const messages = tableMessages[notation.language];
  const { action } = run.steps[index] as TableStep;
  const { row } = cellOfStep(run, index);
  const expectsTerminal = row === null || (typeof row === "string" && notation.isTerminal(row));
  const sentence = action === "error" && expectsTerminal ? messages.mismatch : messages.why[action];
  const text = phrase(sentence, holesOf(notation, run, index));
  return index === run.steps.length - 1 ? judged(run.accepted, text) : text;
}

function stepsTable(
  notation: TableNotation,
  run: Run,
  from: number,
  to: number,
  current?: number,
): TemplateResult {
  const messages = tableMessages[notation.language];
  const headings = [commonMessages[notation.language].step, messages.stack, messages.input, messages.action];
  const rows = run.steps.slice(from, to).map(({ top, position, action }, offset) => {
    const index = from + offset;
    return html`<tr aria-current=${index === current ? "step" : nothing}>
      <th scope="row" class="faint">${index}</th>
      <td class="math">${stack(notation, run, top)}</td>
      <td class="math">${unread(notation, run.word, position)}</td>
      <td>${phrase(messages.actions[action], holesOf(notation, run, index))}</td>
    </tr>`;
  });
  return html`<h3>${messages.trace}</h3>
    ${scroller(
      messages.trace,
      html`<table class="ruled table-trace ${run.kind}">
        ${columnHeads(headings)}
        <tbody>${rows}</tbody>
      </table>`,
    )}`;
}

/** The steps up to the current one, within its window. */
export function traceTable(notation: TableNotation, run: Run, current: number): TemplateResult {
  const { offset } = windowHolding(current, stepsOnScreen);
  const range = fill(commonMessages[notation.language].someSteps, {
    first: offset,
    last: current,
    all: run.steps.length - 1,
  });
  return html`${stepsTable(notation, run, offset, current + 1, current)}
    ${offset > 0 ? html`<p class="faint">${range}</p>` : nothing}`;
}

export function traceHandout(notation: TableNotation, run: Run): TemplateResult {
  const count = run.steps.length - stepsOnPaper;
  return html`${stepsTable(notation, run, 0, stepsOnPaper)}
    ${count > 0 ? html`<p>${fill(commonMessages[notation.language].andMore, { count })}</p>` : nothing}
    <p>${stepExplanation(notation, run, run.steps.length - 1)}</p>`;
}
