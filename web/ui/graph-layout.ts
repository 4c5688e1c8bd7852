// A directed graph as data, and its places from left to right.
import { type EdgeLabel, Graph as Layered, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import type { Extent } from "./zoom.ts";

/** Plain text, or a symbol to be set as such. */
export type Piece = string | { variable: string } | { terminal: string };
/** Lines of pieces. */
export type Label = readonly (readonly Piece[])[];

export interface GraphNode {
  id: string;
  /** One line goes in a round node, and several in a box. */
  label: Label;
  initial?: boolean;
  final?: boolean;
}

export interface GraphEdge {
  from: string;
  to: string;
  label?: Label;
}

export interface Graph {
  nodes: readonly GraphNode[];
  /** At most one from a node to another: parallel moves are lines of one label. */
  edges: readonly GraphEdge[];
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface PlacedGraph extends Extent {
  nodes: (Box & { node: GraphNode })[];
  /** The path is a B-spline through `points`; the box is the label's. */
  edges: (Box & { edge: GraphEdge; points: Point[] })[];
}

export const lineHeight = 22;
const loopHeight = 30;

export function pieceText(piece: Piece): string {
  return typeof piece === "string" ? piece : "variable" in piece ? piece.variable : piece.terminal;
}

function sizeOf(label: Label = []) {
  const longest = label.reduce((most, line) => Math.max(most, [...line.map(pieceText).join("")].length), 0);
  return { width: 9.5 * longest, height: lineHeight * label.length };
}

function nodeSize({ label }: GraphNode) {
  const { width, height } = sizeOf(label);
  return { width: Math.max(42, width + 22), height: label.length > 1 ? height + 14 : 42 };
}

/** Where the line from a node's centre towards a point leaves the node. */
function border({ node, x, y, width, height }: PlacedGraph["nodes"][number], towards: Point): Point {
  const [dx, dy] = [towards.x - x, towards.y - y];
  const [across, down] = [(2 * dx) / width, (2 * dy) / height];
  const reach = node.label.length > 1 ? Math.max(Math.abs(across), Math.abs(down)) : Math.hypot(across, down);
  return { x: x + dx / (reach || 1), y: y + dy / (reach || 1) };
}

function loopOver(box: PlacedGraph["nodes"][number], edge: GraphEdge): PlacedGraph["edges"][number] {
  const size = sizeOf(edge.label);
  const top = box.y - box.height / 2 - loopHeight;
  const [left, right] = [-1, 1].map((side) => ({ x: box.x + side * 24, y: top })) as [Point, Point];
  const points = [border(box, left), left, right, border(box, right)];
  return { edge, points, x: box.x, y: top - size.height / 2, ...size };
}

const placedGraphs = new WeakMap<Graph, PlacedGraph>();

/** More than quadratic, so only for graphs that `fitsDrawing`. A graph is placed once. */
export function placedGraph(graph: Graph): PlacedGraph {
  const known = placedGraphs.get(graph);
  if (known) return known;

  const layered = new Layered().setGraph({
    rankdir: "LR",
    nodesep: 22,
    ranksep: 44,
    marginx: 36,
    marginy: 16,
  });
  // Ids are users' text, which dagre would use as the keys of plain objects.
  const keys = new Map(graph.nodes.map(({ id }, index) => [id, `n${index}`]));
  const key = (id: string) => keys.get(id) as string;
  // A loop is drawn over its node, in room that the node reserves.
  const loops = new Map(graph.edges.filter(({ from, to }) => from === to).map((edge) => [edge.from, edge]));
  for (const node of graph.nodes) {
    const [own, loop] = [nodeSize(node), loops.get(node.id)];
    const { width, height } = sizeOf(loop?.label);
    const room = loop ? 2 * (loopHeight + height) : 0;
    layered.setNode(key(node.id), { width: Math.max(own.width, width), height: own.height + room });
  }
  for (const { from, to, label } of graph.edges) {
    if (from !== to) layered.setEdge(key(from), key(to), { ...sizeOf(label), labelpos: "c" });
  }
  layout(layered);

  const boxes = new Map(
    graph.nodes.map((node) => {
      const { x = 0, y = 0 }: NodeLabel = layered.node(key(node.id));
      return [node.id, { node, x, y, ...nodeSize(node) }];
    }),
  );
  const box = (id: string) => boxes.get(id) as PlacedGraph["nodes"][number];
  const edges = graph.edges.map((edge) => {
    if (edge.from === edge.to) return loopOver(box(edge.from), edge);
    const { points = [], x, y }: EdgeLabel = layered.edge(key(edge.from), key(edge.to));
    const inner = points.slice(1, -1);
    const [first, last] = [inner[0] ?? box(edge.to), inner.at(-1) ?? box(edge.from)];
    const path = [border(box(edge.from), first), ...inner, border(box(edge.to), last)];
    return { edge, points: path, x: x ?? first.x, y: y ?? first.y, ...sizeOf(edge.label) };
  });
  const nodes = [...boxes.values()];
  const { width = 0, height = 0 } = layered.graph();
  const result = { nodes, edges, width, height, focusX: nodes[0]?.x ?? 0 };
  placedGraphs.set(graph, result);
  return result;
}

/** A larger graph would be slow to place and too tangled to read, so its view shows a list. */
export function fitsDrawing({ nodes, edges }: Graph): boolean {
  return nodes.length <= 40 && edges.length <= 90;
}
