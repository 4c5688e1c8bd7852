import type { LinearEdge } from "../../engine/calls/transform.ts";
import type { Graph, GraphNode, Piece } from "../../ui/graph-layout.ts";

/** The engine's edges, with those between the same nodes joined. The node λ has the empty id. */
export function linearGraph(edges: readonly LinearEdge[], start: string, empty: string): Graph {
  const names = new Set([start, ...edges.flatMap(({ from, to }) => [from, to ?? ""]), ""]);
  const nodes = [...names].map(
    (id): GraphNode => ({ id, label: [[id ? { variable: id } : empty]], initial: id === start }),
  );

  const arrows = new Map<string, { from: string; to: string; label: [Piece[]] }>();
  for (const { from, to, label } of edges) {
    const key = JSON.stringify([from, to]);
    const arrow = arrows.get(key) ?? { from, to: to ?? "", label: [[]] };
    const [line] = arrow.label;
    line.push(...(line.length ? [", "] : []), label === null ? empty : { terminal: label });
    arrows.set(key, arrow);
  }
  return { nodes, edges: [...arrows.values()] };
}
