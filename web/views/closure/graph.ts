import type { FiniteAutomaton } from "../../engine/calls/automata.ts";
import type { Graph, Piece } from "../../ui/graph-layout.ts";

export function automatonGraph({ states, start, final, moves }: FiniteAutomaton): Graph {
  const edges = new Map<string, { from: string; to: string; label: Piece[][] }>();
  for (const { from, read, to } of moves) {
    const edge = edges.get(`${from} ${to}`) ?? { from, to, label: [] };
    edge.label.push([{ terminal: read ?? "" }]);
    edges.set(`${from} ${to}`, edge);
  }
  return {
    nodes: states.map((id) => ({
      id,
      label: [[{ variable: id }]],
      initial: id === start,
      final: final.includes(id),
    })),
    edges: [...edges.values()],
  };
}
