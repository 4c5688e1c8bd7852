// Sets one automaton's states and moves, in text and as a graph.
import { html, type TemplateResult } from "lit";
import type { Automaton, FiniteMove, PushdownMove } from "../../engine/calls/automata.ts";
import { automataMessages } from "../../messages/automata.ts";
import type { State } from "../../state/state.ts";
import { fitsDrawing, type Graph, type GraphEdge, type Piece } from "../graph-layout.ts";
import { Notation, setOf } from "../notation.ts";
import { joined } from "../phrase.ts";

type Move = FiniteMove | PushdownMove;

export interface AutomatonGraph extends Graph {
  /** Each with the indexes of its moves. */
  edges: (GraphEdge & { moves: number[] })[];
}

/** A longer label ends in an ellipsis; the table of transitions has the rest. */
const mostLines = 16;
const mostSymbols = 12;
const mostMembers = 40;

const graphs = new WeakMap<Automaton, { empty: string; graph?: AutomatonGraph }>();

const shared = new WeakMap<Automaton, Set<string>>();

const leftSide = (move: Move) => JSON.stringify([move.from, move.read, "pop" in move && move.pop]);

function sharedLeftSides(automaton: Automaton): Set<string> {
  const seen = new Set<string>();
  const repeats = (side: string) => seen.size === seen.add(side).size;
  const sides = shared.get(automaton) ?? new Set(automaton.moves.map(leftSide).filter(repeats));
  shared.set(automaton, sides);
  return sides;
}

export class AutomatonNotation<Kind extends Automaton = Automaton> extends Notation {
  readonly language;
  readonly messages;
  /** A state is set as a variable even if it has the name of a terminal. */
  private readonly plain: Notation;

  constructor(
    { settings, lang }: State,
    readonly automaton: Kind,
  ) {
    const variables = automaton.kind === "pushdown" ? automaton.stackSymbols : [];
    super(settings, { variables, terminals: automaton.terminals });
    this.plain = new Notation(settings);
    this.language = lang;
    this.messages = automataMessages[lang];
  }

  state(name: string): TemplateResult {
    return this.plain.symbol(name);
  }

  stateSet(names: readonly string[]): TemplateResult {
    const shown: unknown[] = names.slice(0, mostMembers).map((name) => this.state(name));
    return setOf(names.length > mostMembers ? [...shown, "…"] : shown);
  }

  statesAt(places: readonly number[]): string[] {
    return places.map((place) => this.automaton.states[place] as string);
  }

  /** δ(p, a) = q or δ(p, a, X) = (q, γ), with ∋ where that δ has other members. */
  move(index: number): TemplateResult {
    const move = this.automaton.moves[index] as Move;
    const left = html`${this.state(move.from)}, ${move.read === null ? this.empty : this.terminal(move.read)}`;
    const sign = sharedLeftSides(this.automaton).has(leftSide(move)) ? "∋" : "=";
    return "pop" in move
      ? html`<span class="math rule">δ(${left}, ${this.form(move.pop)}) ${sign} (${this.state(move.to)}, ${this.form(move.push)})</span>`
      : html`<span class="math rule">δ(${left}) ${sign} ${this.state(move.to)}</span>`;
  }

  /** Missing if it is too large to draw. The same object each time, so that the drawing keeps its place. */
  get graph(): AutomatonGraph | undefined {
    const empty = this.settings.emptySymbol;
    if (graphs.get(this.automaton)?.empty !== empty)
      graphs.set(this.automaton, { empty, graph: this.newGraph() });
    return graphs.get(this.automaton)?.graph;
  }

  private newGraph(): AutomatonGraph | undefined {
    const { states, start, final, moves } = this.automaton;
    const finals = new Set(final);
    const nodes = states.map((id) => ({
      id,
      label: [[{ variable: id }]],
      initial: id === start,
      final: finals.has(id),
    }));
    const edges = new Map<string, AutomatonGraph["edges"][number]>();
    moves.forEach(({ from, to }, index) => {
      const key = JSON.stringify([from, to]);
      const edge = edges.get(key) ?? { from, to, moves: [] };
      edge.moves.push(index);
      edges.set(key, edge);
    });
    const graph = { nodes, edges: [...edges.values()] };
    if (!fitsDrawing(graph)) return undefined;
    for (const edge of graph.edges) edge.label = this.label(edge.moves.map((index) => moves[index] as Move));
    return graph;
  }

  private label(moves: Move[]): Piece[][] {
    const piece = (name: string | null): Piece =>
      name === null
        ? this.settings.emptySymbol
        : this.isTerminal(name)
          ? { terminal: name }
          : { variable: name };
    const row = (names: (string | null)[], gap: string) => {
      const shown = (names.length ? names.slice(0, mostSymbols) : [null]).map(piece);
      return joined(names.length > mostSymbols ? [...shown, "…"] : shown, gap) as Piece[];
    };
    if (this.automaton.kind === "finite")
      return [
        row(
          moves.map(({ read }) => read),
          ", ",
        ),
      ];
    const lines = (moves as PushdownMove[])
      .slice(0, mostLines)
      .map(({ read, pop, push }) => [
        piece(read),
        ", ",
        ...row(pop, this.gap),
        " → ",
        ...row(push, this.gap),
      ]);
    return moves.length > mostLines ? [...lines, ["…"]] : lines;
  }
}
