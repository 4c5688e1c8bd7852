// An automaton drawn and described: its size, how it accepts, and whether it is deterministic.

import { html, nothing, type TemplateResult } from "lit";
import type { Determinism } from "../../engine/calls/automata.ts";
import { fill, plural } from "../../messages/catalogue.ts";
import { folded } from "../controls.ts";
import { graphDrawing } from "../graph-drawing.ts";
import type { GraphEdge, GraphNode } from "../graph-layout.ts";
import { phrase } from "../phrase.ts";
import type { AutomatonGraph, AutomatonNotation } from "./automaton-notation.ts";

/** What a step of a run is about. */
export interface Lit {
  states: readonly string[];
  moves: readonly number[];
  /** The top of the stack, top first. */
  stack?: readonly string[];
}

const mostTiles = 6;

export function automatonDrawing(notation: AutomatonNotation, lit?: Lit): unknown {
  const { automaton, graph, messages, language } = notation;
  if (!graph) return html`<p class="faint">${messages.tooLarge}</p>`;
  const movesOf = (edge: GraphEdge) => (edge as AutomatonGraph["edges"][number]).moves;
  const litIf = (holds?: boolean) => (holds ? "lit" : undefined);
  const tone = (part: GraphNode | GraphEdge) =>
    litIf(
      "id" in part ? lit?.states.includes(part.id) : movesOf(part).some((move) => lit?.moves.includes(move)),
    );
  const lineTone = (edge: GraphEdge, line: number) =>
    automaton.kind === "finite" ? tone(edge) : litIf(lit?.moves.includes(movesOf(edge)[line] ?? -1));
  return html`<div class="automaton-figure">
    ${graphDrawing({ graph, title: messages.kinds[automaton.kind], language, tone, lineTone })}
    ${lit?.stack ? stackTiles(notation, lit.stack) : nothing}
  </div>`;
}

/** The run's table says the same in words. */
function stackTiles(notation: AutomatonNotation, stack: readonly string[]): TemplateResult {
  return html`<div class="stack-tiles" aria-hidden="true">
    <div>
      ${stack.slice(0, mostTiles).map((name) => html`<span>${notation.symbol(name)}</span>`)}
      ${stack.length > mostTiles ? html`<span>⋮</span>` : nothing}
    </div>
    <small>${notation.messages.run.stack}</small>
  </div>`;
}

/** Its size, and how to read it. */
export function automatonKey(notation: AutomatonNotation): TemplateResult {
  const { automaton, messages } = notation;
  const [states, moves] = (["states", "moves"] as const).map((part) =>
    fill(plural(messages[part], automaton[part].length), { count: automaton[part].length }),
  ) as [string, string];
  const size = fill(messages.size, { states, moves });
  if (automaton.kind === "finite") return html`<p class="automaton-key">${size}</p>`;
  const [read, pop, push] = [html`<code>a</code>`, html`<var>X</var>`, html`<var>γ</var>`];
  const label = html`<span class="math rule">${read}, ${pop} → ${push}</span>`;
  return html`<p class="automaton-key">${size} ${messages.acceptsBy[automaton.acceptance]}
    ${phrase(messages.stackStart, { bottom: notation.symbol(automaton.bottom) })}
    ${phrase(messages.labelKey, { label, read, pop, push })}</p>`;
}

/** The first clash is the evidence; the others are a level down. */
export function determinismReport(notation: AutomatonNotation, { clashes }: Determinism): TemplateResult {
  const { messages } = notation;
  const [first, ...others] = clashes.map(([one = 0, other]) =>
    other === undefined
      ? phrase(messages.emptyMove, { first: notation.move(one) })
      : phrase(messages.clash, { first: notation.move(one), second: notation.move(other) }),
  );
  if (!first) return html`<p class="determinism">${messages.deterministic}</p>`;
  return html`<div class="determinism"><p><strong>${messages.nondeterministic}</strong> ${first}</p>
    ${others.length ? folded(messages.moreClashes, html`<ul>${others.map((clash) => html`<li>${clash}</li>`)}</ul>`) : nothing}
  </div>`;
}
