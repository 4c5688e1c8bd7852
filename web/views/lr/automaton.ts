// The item automaton as a graph, and as a list of its states.
import { html, nothing, type TemplateResult } from "lit";
import type { LrItem, LrMove, LrState } from "../../engine/calls/predictive.ts";
import { fill } from "../../messages/catalogue.ts";
import { lrMessages } from "../../messages/lr.ts";
import { fitsDrawing, type Graph, type Piece } from "../../ui/graph-layout.ts";
import type { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import { joined } from "../../ui/phrase.ts";

/** A state with more is not drawn, and is listed folded. */
const mostItems = 16;

function itemPieces(notation: TableNotation, { rule, dot, lookaheads }: LrItem): Piece[] {
  const { left, right } = notation.ruleAt(rule);
  const body = right.map((name) => symbolPiece(notation, name));
  const next = lookaheads?.map((terminal) => (terminal === null ? notation.end : { terminal }));
  return [
    { variable: left[0] as string },
    ` ${notation.settings.arrow} `,
    ...(joined([...body.slice(0, dot), "•", ...body.slice(dot)], notation.gap) as Piece[]),
    ...(next ? [", ", ...(joined(next, " ") as Piece[])] : []),
  ];
}

function symbolPiece(notation: TableNotation, name: string): Piece {
  return notation.isTerminal(name) ? { terminal: name } : { variable: name };
}

/** Missing if it is too large to draw. Precondition: these are all the states. */
export function itemGraph(notation: TableNotation, states: LrState[]): Graph | undefined {
  if (states.some(({ items }) => items.length > mostItems)) return undefined;
  const graph = {
    nodes: states.map(({ items }, id) => ({
      id: `${id}`,
      initial: id === 0,
      label: [[{ variable: `I${id}` }], ...items.map((item) => itemPieces(notation, item))],
    })),
    edges: states.flatMap(({ moves }, id) =>
      moves.map(({ symbol, to }) => ({
        from: `${id}`,
        to: `${to}`,
        label: [[symbolPiece(notation, symbol)]],
      })),
    ),
  };
  return fitsDrawing(graph) ? graph : undefined;
}

function itemText(notation: TableNotation, { rule, dot, lookaheads }: LrItem): TemplateResult {
  const next = lookaheads?.map((lookahead) => notation.lookahead(lookahead));
  return html`${notation.dottedRule(notation.ruleAt(rule), dot)}${next ? html`, ${joined(next, " ")}` : nothing}`;
}

export interface Browsing {
  lit?: number;
  unfolded?: number;
  /** Lights a state, and unfolds it. */
  open: (state: number) => void;
}

const stateName = (id: number) => html`<var>I<sub>${id}</sub></var>`;

export function stateList(
  notation: TableNotation,
  states: LrState[],
  offset: number,
  browsing?: Browsing,
): TemplateResult {
  const messages = lrMessages[notation.language];
  const list = (items: LrItem[]) =>
    items.length
      ? html`<ul>${items.map((item) => html`<li>${itemText(notation, item)}</li>`)}</ul>`
      : nothing;
  const move = ({ symbol, to }: LrMove) => {
    const text = html`${notation.symbol(symbol)} ↦ ${stateName(to)}`;
    return browsing
      ? html`<button type="button" class="link" @click=${() => browsing.open(to)}>${text}</button>`
      : html` ${text}`;
  };
  const card = ({ items, kernelSize, moves, conflictCount }: LrState, index: number) => {
    const id = offset + index;
    const folded = browsing && browsing.unfolded !== id && items.length > Math.max(mostItems, kernelSize);
    return html`<section class="item-set ${browsing?.lit === id ? "lit" : ""}" tabindex="-1">
      <h4>${stateName(id)} ${conflictCount ? html`<small>${messages.hasConflict}</small>` : nothing}</h4>
      ${list(items.slice(0, kernelSize))}
      ${
        folded
          ? html`<button type="button" class="link" @click=${() => browsing.open(id)}>
              ${fill(messages.moreItems, { count: items.length - kernelSize })}</button>`
          : html`${list(items.slice(kernelSize))}
              ${moves.length ? html`<p><span class="unseen">${messages.moves}</span>${joined(moves.map(move), browsing ? "" : ",")}</p>` : nothing}`
      }
    </section>`;
  };
  return html`<div class="item-sets ${notation.gap ? "roomy" : ""}">${states.map(card)}</div>`;
}
