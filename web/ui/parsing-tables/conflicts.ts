// The verdict on a table, and the frame in which one of its conflicts is explained.
import { html, nothing, type TemplateResult } from "lit";
import type { Lookahead, ParsingTable, TableConflict } from "../../engine/calls/predictive.ts";
import { fill, plural } from "../../messages/catalogue.ts";
import { tableMessages } from "../../messages/parsing-tables.ts";
import { iconButton, notice } from "../controls.ts";
import { phrase } from "../phrase.ts";
import { judged } from "../verdict.ts";
import type { TableNotation } from "./table-notation.ts";

export function tableVerdict(
  notation: TableNotation,
  method: string,
  table: ParsingTable<unknown>,
  more = "",
): TemplateResult {
  const messages = tableMessages[notation.language];
  const count = table.conflictCount;
  const sentence = fill(count ? plural(messages.notInClass, count) : messages.inClass, { method, count });
  const rules = notation.rules(table.uselessRules.map((rule) => notation.ruleAt(rule)));
  return html`<p class="class-verdict">${judged(!count, `${sentence} ${more}`)}</p>
    ${table.uselessRules.length ? notice(phrase(messages.useless, { rules })) : nothing}`;
}

export interface ChosenConflict<Conflict> {
  conflict: Conflict;
  number: number;
  count: number;
}

/** The conflict with the number wanted, or the last; null if there is none. */
export async function chosenConflict<Conflict>(
  { conflictCount: count }: ParsingTable<unknown>,
  wanted: number,
  explain: (number: number) => Promise<Conflict>,
): Promise<ChosenConflict<Conflict> | null> {
  const number = Math.min(wanted, count - 1);
  return count ? { conflict: await explain(number), number, count } : null;
}

interface Card extends ChosenConflict<TableConflict & { lookahead: Lookahead }> {
  /** Ends the sentence that begins with the input read. */
  situation: unknown;
  options: unknown[];
  go?: (number: number) => void;
}

export function conflictCard(
  notation: TableNotation,
  { conflict, number, count, situation, options, go }: Card,
): TemplateResult {
  const messages = tableMessages[notation.language];
  const { symbols, input } = conflict.prefix;
  const opening = !input ? messages.afterSymbols : input.length ? messages.afterInput : messages.atStart;
  const holes = {
    input: notation.word(input ?? []),
    symbols: notation.form(symbols),
    next: notation.lookahead(conflict.lookahead),
  };
  const pager =
    go &&
    count > 1 &&
    html`${iconButton("previous", messages.previousConflict, () => go(number - 1), number > 0)}
      ${iconButton("next", messages.nextConflict, () => go(number + 1), number + 1 < count)}`;
  return html`<section class="notice problem conflict-card">
    <div class="pager"><h3>${fill(messages.conflictOf, { number: number + 1, count })}</h3>${pager || nothing}</div>
    <p>${phrase(opening, holes)} ${situation}</p>
    <ul>${options.map((option) => html`<li>${option}</li>`)}</ul>
  </section>`;
}

/** Says by more than colour that a cell has a conflict. */
export function conflictMark({ language }: TableNotation, conflict?: number): unknown {
  return conflict === undefined
    ? nothing
    : html`<span class="unseen">${tableMessages[language].conflictMark} </span>`;
}
