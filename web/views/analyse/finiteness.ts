import { html, nothing } from "lit";
import type { ContextFreeReport, VariableGraph } from "../../engine/calls/language.ts";
import { fill, plural } from "../../messages/catalogue.ts";
import { graphDrawing } from "../../ui/graph-drawing.ts";
import type { Graph, GraphEdge, GraphNode } from "../../ui/graph-layout.ts";
import { joined, phrase } from "../../ui/phrase.ts";
import { amount, claim, followedDerivation, type Page } from "./page.ts";

const mostArcs = 120;

/** A graph is placed afresh whenever it is a new object. */
const drawn = new WeakMap<VariableGraph, Graph>();

function drawing({ grammar, language, messages, notation }: Page, found: VariableGraph): unknown {
  const { variables, arcs } = found;
  if (arcs.length > mostArcs) return html`<p class="faint">${messages.finiteness.tooLarge}</p>`;
  const graph = drawn.get(found) ?? {
    nodes: variables.map((id) => ({ id, label: [[{ variable: id }]], initial: id === grammar.start })),
    edges: arcs,
  };
  drawn.set(found, graph);
  const cycle = arcs.filter(({ onCycle }) => onCycle);
  const isLit = (part: GraphNode | GraphEdge) =>
    cycle.some(({ from, to }) => ("id" in part ? part.id === from : part.from === from && part.to === to));
  const pairs = arcs.map(({ from, to }) => html`(${notation.list([from, to])})`);
  return html`${graphDrawing({ graph, language, title: messages.finiteness.graph, tone: (part) => (isLit(part) ? "lit" : undefined) })}
    ${arcs.length ? html`<p class="unseen screen-only">${messages.finiteness.arcs} ${joined(pairs, ", ")}</p>` : nothing}`;
}

/** `total` is the number of words, if they could all be counted. */
export function finitenessSection(page: Page, report: ContextFreeReport, total?: number | null): unknown {
  const { notation } = page;
  const messages = page.messages.finiteness;
  const { graph, empty, longestLength } = report;
  if (empty) return claim(messages.finite, messages.nothing);

  const size = html`${total ? fill(plural(messages.count, total), { count: amount(page, total) }) : nothing}
    ${fill(messages.longest, { length: amount(page, longestLength ?? 0) })}`;
  const cycles = graph.pump ? messages.cycle : graph.cyclic ? messages.idleCycles : messages.acyclic;
  const reason = html`${graph.pump ? nothing : size} ${messages.legend} ${phrase(cycles, { empty: notation.empty })}`;
  return html`${claim(graph.pump ? messages.infinite : messages.finite, reason)}
    ${graph.pump ? followedDerivation(graph.pump, notation) : nothing} ${drawing(page, graph)}`;
}
