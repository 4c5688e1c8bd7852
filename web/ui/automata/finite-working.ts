// How a deterministic or minimal automaton was made: its table with what each state stands for, and the rounds.

import { html, nothing, type TemplateResult } from "lit";
import type { FiniteAutomaton, FiniteConstruction } from "../../engine/calls/automata.ts";
import { folded } from "../controls.ts";
import { joined } from "../phrase.ts";
import type { AutomatonNotation } from "./automaton-notation.ts";
import { finiteTable, ruledTable } from "./tables.ts";

export function finiteWorking(
  notation: AutomatonNotation<FiniteAutomaton>,
  { source, members, rounds }: FiniteConstruction,
  unfolded = false,
): TemplateResult {
  const messages = notation.messages.finite;
  const named = (place: number) => source?.states[place] as string;
  const classes = (round: number) => {
    const groups: string[][] = [];
    rounds?.[round]?.forEach((group, place) => {
      groups[group] = [...(groups[group] ?? []), named(place)];
    });
    return joined(
      groups.map((group) => notation.stateSet(group)),
      " ",
    );
  };
  const roundsTable = (count: number) => html`<p>${messages.roundsIdea}</p>
    ${ruledTable(notation.language, messages.rounds, [messages.round, messages.classes], count, (round) => [round, classes(round)])}`;
  return html`<div class="stack">
    ${finiteTable(notation, members && ((state) => members[state]?.map(named) ?? []))}
    ${rounds?.length ? folded(messages.rounds, roundsTable(rounds.length), unfolded) : nothing}
  </div>`;
}
