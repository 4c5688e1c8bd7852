// An automaton's transitions as tables.

import { html, nothing, type TemplateResult } from "lit";
import type { FiniteAutomaton, PushdownAutomaton } from "../../engine/calls/automata.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { columnHeads } from "../column-heads.ts";
import { scroller } from "../controls.ts";
import type { AutomatonNotation } from "./automaton-notation.ts";

const mostCells = 3000;

/** The first cell of each row is its header. Rows are made only as far as they are shown. */
export function ruledTable(
  language: Language,
  label: string,
  heads: unknown[],
  count: number,
  row: (index: number) => unknown[],
): TemplateResult {
  const shown = Math.min(count, Math.ceil(mostCells / Math.max(heads.length, 4)));
  const rows = Array.from({ length: shown }, (_, index) => {
    const [head, ...cells] = row(index);
    return html`<tr><th scope="row">${head}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  });
  const table = html`<table class="ruled automaton-table" aria-label=${label}>
    ${columnHeads(heads)}
    <tbody>${rows}</tbody>
  </table>`;
  return html`${scroller(label, table)}
    ${count > shown ? html`<p class="faint">${fill(commonMessages[language].andMore, { count: count - shown })}</p>` : nothing}`;
}

export function pushdownTable(
  notation: AutomatonNotation<PushdownAutomaton>,
  purpose?: (move: number) => unknown,
  heading = notation.messages.purpose,
): TemplateResult {
  const { messages, automaton, language } = notation;
  const heads = [messages.number, messages.transition, ...(purpose ? [heading] : [])];
  return ruledTable(language, messages.transitions, heads, automaton.moves.length, (move) => [
    move + 1,
    notation.move(move),
    ...(purpose ? [purpose(move)] : []),
  ]);
}

/** A row for each state and a column for each symbol. `members` names the states that each stands for. */
export function finiteTable(
  notation: AutomatonNotation<FiniteAutomaton>,
  members?: (state: number) => string[],
): TemplateResult {
  const { messages, automaton, language } = notation;
  const { states, terminals, moves, start, final } = automaton;
  const targets = new Map<string, string[]>();
  for (const { from, read, to } of moves) {
    const key = JSON.stringify([from, read]);
    targets.set(key, [...(targets.get(key) ?? []), to]);
  }
  const reads = moves.some(({ read }) => read === null) ? [...terminals, null] : terminals;
  const inSets = targets.size < moves.length || reads.includes(null);
  const cell = (found: string[] = []) =>
    inSets || found[0] === undefined ? notation.stateSet(found) : notation.state(found[0]);

  const heads = [
    messages.state,
    ...(members ? [messages.finite.standsFor] : []),
    ...reads.map((read) => (read === null ? notation.empty : notation.terminal(read))),
  ];
  return html`${ruledTable(language, messages.transitions, heads, states.length, (place) => {
    const state = states[place] as string;
    const marks = `${state === start ? "→" : ""}${final.includes(state) ? "*" : ""}`;
    return [
      html`<span class="math marks">${marks}</span>${notation.state(state)}`,
      ...(members ? [notation.stateSet(members(place))] : []),
      ...reads.map((read) => cell(targets.get(JSON.stringify([state, read])))),
    ];
  })}<p class="automaton-key">${messages.tableKey}</p>`;
}
