// A run from the engine, replayed as a list of steps.

import { html, nothing, type TemplateResult } from "lit";
import type {
  AutomatonRun,
  FiniteAutomaton,
  PushdownAutomaton,
  PushdownMove,
} from "../../engine/calls/automata.ts";
import { fill } from "../../messages/catalogue.ts";
import { columnHeads } from "../column-heads.ts";
import { scroller } from "../controls.ts";
import { phrase } from "../phrase.ts";
import { stepper } from "../stepper.ts";
import { judged } from "../verdict.ts";
import type { AutomatonNotation } from "./automaton-notation.ts";
import type { Lit } from "./figure.ts";

export interface Replay {
  last: number;
  heads: string[];
  cells(step: number): unknown[];
  lit(step: number): Lit;
  explanation(step: number): unknown;
}

/** Of the input left and of the stack. */
const mostSymbols = 24;

function start(notation: AutomatonNotation, symbols: readonly string[], set: "form" | "word"): unknown {
  return html`${notation[set](symbols.slice(0, mostSymbols))}${symbols.length > mostSymbols ? "…" : nothing}`;
}

function unread(notation: AutomatonNotation, word: readonly string[], read: number): unknown {
  return start(notation, word.slice(read, read + mostSymbols + 1), "word");
}

/** Configurations share the lower parts of their stacks, so a whole run takes linear room. */
interface Stack {
  top: string;
  under?: Stack;
}

interface Configuration {
  state: string;
  read: number;
  stack?: Stack;
}

const replayed = new WeakMap<readonly number[], Configuration[]>();

function configurations(
  { start: state, bottom, moves }: PushdownAutomaton,
  run: readonly number[],
): Configuration[] {
  let now: Configuration = { state, read: 0, stack: { top: bottom } };
  const all = [now];
  for (const index of run) {
    const { read, pop, to, push } = moves[index] as PushdownMove;
    const rest = pop.reduce((stack: Stack | undefined) => stack?.under, now.stack);
    const stack = push.reduceRight((under: Stack | undefined, top) => ({ top, under }), rest);
    now = { state: to, read: now.read + (read === null ? 0 : 1), stack };
    all.push(now);
  }
  return all;
}

export function pushdownReplay(
  notation: AutomatonNotation<PushdownAutomaton>,
  word: readonly string[],
  run: readonly number[],
  purpose?: (move: number) => unknown,
): Replay {
  const { automaton, messages } = notation;
  const all = replayed.get(run) ?? configurations(automaton, run);
  replayed.set(run, all);
  const at = (step: number) => all[step] as Configuration;
  const stackAt = (step: number) => {
    const symbols: string[] = [];
    for (let cell = at(step).stack; cell && symbols.length <= mostSymbols; cell = cell.under)
      symbols.push(cell.top);
    return symbols;
  };
  const moveTo = (step: number) => run[step - 1] as number;
  return {
    last: run.length,
    heads: [messages.state, messages.run.unread, messages.run.stack, messages.run.move],
    cells: (step) => [
      notation.state(at(step).state),
      unread(notation, word, at(step).read),
      start(notation, stackAt(step), "form"),
      step ? (purpose?.(moveTo(step)) ?? notation.move(moveTo(step))) : nothing,
    ],
    lit: (step) => ({ states: [at(step).state], moves: step ? [moveTo(step)] : [], stack: stackAt(step) }),
    explanation: (step) =>
      step
        ? html`${purpose ? html`${purpose(moveTo(step))}: ` : nothing}${notation.move(moveTo(step))}`
        : phrase(messages.run.begins, {
            state: notation.state(automaton.start),
            bottom: notation.symbol(automaton.bottom),
          }),
  };
}

export function finiteReplay(
  notation: AutomatonNotation<FiniteAutomaton>,
  { word, sets = [], accepted }: AutomatonRun,
): Replay {
  const { automaton, messages } = notation;
  const at = (step: number) => notation.statesAt(sets[step] ?? []);
  const single = sets.every(({ length }) => length <= 1);
  const shown = (step: number) => {
    const [only] = at(step);
    return single && only !== undefined ? notation.state(only) : notation.stateSet(at(step));
  };
  const movesTo = (step: number) => {
    const [before, now] = [new Set(at(step - 1)), new Set(at(step))];
    return automaton.moves.flatMap(({ from, read }, index) =>
      (read === null ? now.has(from) : before.has(from) && read === word[step - 1]) ? [index] : [],
    );
  };
  return {
    last: sets.length - 1,
    heads: [messages.run.unread, messages.state],
    cells: (step) => [unread(notation, word, step), shown(step)],
    lit: (step) => ({ states: at(step), moves: movesTo(step) }),
    explanation: (step) => {
      const holes = {
        states: shown(step),
        symbol: notation.terminal((word[step - 1] ?? "").slice(0, 40)),
      };
      if (!at(step).length) return phrase(messages.run.stuck, holes);
      const end = accepted ? messages.run.endsFinal : messages.run.endsElsewhere;
      const { singleStep, singleBegins, finiteStep, finiteBegins } = messages.run;
      const sentence = single ? (step ? singleStep : singleBegins) : step ? finiteStep : finiteBegins;
      return html`${phrase(sentence, holes)} ${step === word.length ? end : nothing}`;
    },
  };
}

export function runVerdict(notation: AutomatonNotation, word: readonly string[], accepted: boolean) {
  const { run } = notation.messages;
  const sentence = phrase(accepted ? run.accepted : run.rejected, { word: unread(notation, word, 0) });
  return html`<p class="run-verdict">${judged(accepted, sentence)}</p>`;
}

/** Where the stepper is. A handout has none. */
export interface Place {
  step: number;
  go: (step: number) => void;
}

/** A long run shows the stretch that holds the step. */
export function runTable({ messages }: AutomatonNotation, replay: Replay, place?: Place): TemplateResult {
  const mostRows = place ? 100 : 1000;
  const first = Math.floor((place?.step ?? 0) / mostRows) * mostRows;
  const last = Math.min(replay.last, first + mostRows - 1);
  const rows = Array.from({ length: last - first + 1 }, (_, offset) => {
    const step = first + offset;
    return html`<tr aria-current=${step === place?.step ? "step" : nothing} @click=${() => place?.go(step)}>
      <th scope="row">${step}</th>${replay.cells(step).map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  });
  const table = html`<table class="ruled automaton-table" aria-label=${messages.run.title}>
    ${columnHeads([messages.run.step, ...replay.heads])}
    <tbody>${rows}</tbody>
  </table>`;
  return html`<div class=${place ? "automaton-run" : nothing}>${scroller(messages.run.title, table)}
    ${rows.length <= replay.last ? html`<p class="faint">${fill(messages.run.someRows, { first, last, all: replay.last })}</p>` : nothing}
  </div>`;
}

export function runDock({ language }: AutomatonNotation, replay: Replay, place: Place): TemplateResult {
  return html`<div class="dock">
    ${stepper(language, { ...place, last: replay.last })}
    <p class="explanation">${replay.explanation(place.step)}</p>
  </div>`;
}

/** For `updated`: scrolls the run's table, and not the page, so that the drawing stays in sight. */
export function followRun(view: Element): void {
  const row = view.querySelector<HTMLElement>(".automaton-run [aria-current]");
  const frame = row?.closest(".scroller");
  if (row && frame) frame.scrollTop = row.offsetTop - (frame.clientHeight - row.offsetHeight) / 2;
}
