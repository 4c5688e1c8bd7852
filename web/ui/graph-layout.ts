// A directed graph as data, and its places in layers.
import { type EdgeLabel, Graph as Layered, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import { type Label, labelSize } from "./graph-labels.ts";
import type { Extent } from "./zoom.ts";

export { type Label, lineHeight, type Piece, pieceText } from "./graph-labels.ts";

export interface GraphNode {
  id: string;
  /** One line goes in a round node. Several go in a box, the first as its heading. */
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

type PlacedNode = Box & { node: GraphNode };
/** The path is the quadratic B-spline that `points` control; the box is the label's. */
type PlacedEdge = Box & { edge: GraphEdge; points: Point[] };

export interface PlacedGraph extends Extent {
  nodes: PlacedNode[];
  edges: PlacedEdge[];
}

/** Layers go from left to right, or from top to bottom. */
export type Flow = "across" | "down";

const loopHeight = 30;
const labelGap = 4;
/** Room for the arrow into an initial node, and on top for the zoom's buttons. */
const margin = { side: 34, top: 34, bottom: 16 };

function nodeSize({ label, final }: GraphNode) {
  const { width, height } = labelSize(label);
  const ring = final ? 6 : 0;
  return label.length > 1
    ? { width: width + 22 + ring, height: height + 12 + ring }
    : { width: Math.max(42, width + 18) + ring, height: 42 + ring };
}

/** Where the line from a node's centre towards a point leaves the node. */
function border({ node, x, y, width, height }: PlacedNode, towards: Point): Point {
  const [dx, dy] = [towards.x - x, towards.y - y];
  const [across, down] = [(2 * dx) / width, (2 * dy) / height];
  const reach = node.label.length > 1 ? Math.max(Math.abs(across), Math.abs(down)) : Math.hypot(across, down);
  return { x: x + dx / (reach || 1), y: y + dy / (reach || 1) };
}

/** A loop goes on the side of its node that other edges leave clearer: -1 is above, and 1 below. */
function loopAt(
  box: PlacedNode,
  edge: GraphEdge,
  size: Size,
  others: PlacedEdge[],
  usual: number,
): PlacedEdge {
  const slopes = others.flatMap(({ edge: { from, to }, points }) => {
    const near = from === edge.from ? points[1] : to === edge.from ? points.at(-2) : undefined;
    return near ? [(near.y - box.y) / Math.hypot(near.x - box.x, near.y - box.y)] : [];
  });
  const crowding = (side: number) => Math.max(0, ...slopes.map((slope) => side * slope));
  const side = crowding(usual) > crowding(-usual) + 0.2 ? -usual : usual;
  const y = box.y + side * (box.height / 2 + loopHeight);
  const [left, right] = [
    { x: box.x - 22, y },
    { x: box.x + 22, y },
  ];
  const points = [border(box, left), left, right, border(box, right)];
  return { edge, points, x: box.x, y: y + side * (labelGap + size.height / 2), ...size };
}

type Size = Pick<Box, "width" | "height">;

/** Places from left to right. `turn` gives a size as it lies in that direction. */
function placeAcross({ nodes, edges }: Graph, turn: (size: Size) => Size, usualSide: number) {
  const layered = new Layered().setGraph({ rankdir: "LR", nodesep: 24, edgesep: 16, ranksep: 52 });
  // Ids are users' text, which dagre would use as the keys of plain objects.
  const keys = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const key = (id: string) => keys.get(id) as string;
  const sizeOf = (edge?: GraphEdge) => turn(labelSize(edge?.label));
  const between = (from: string, to: string) => edges.find((edge) => edge.from === from && edge.to === to);

  // Dagre ranks by the order it meets nodes in, so the initial ones go first.
  for (const node of nodes.toSorted((a, b) => Number(b.initial ?? 0) - Number(a.initial ?? 0))) {
    const [own, loop] = [turn(nodeSize(node)), between(node.id, node.id)];
    const { width, height } = sizeOf(loop);
    const room = loop ? 2 * (loopHeight + labelGap + height) : 0;
    layered.setNode(key(node.id), { width: Math.max(own.width, width), height: own.height + room });
  }
  // An edge runs along one side of its label. A lone one keeps room on both sides, so that it can go straight.
  const links = edges.filter(({ from, to }) => from !== to);
  for (const edge of links) {
    const { width, height } = sizeOf(edge);
    const room = height && (height + labelGap) * (between(edge.to, edge.from) ? 1 : 2);
    layered.setEdge(key(edge.from), key(edge.to), { width, height: room, labelpos: "c" });
  }
  layout(layered);

  const boxes = new Map(
    nodes.map((node) => {
      const { x = 0, y = 0 }: NodeLabel = layered.node(key(node.id));
      return [node.id, { node, x, y, ...turn(nodeSize(node)) }];
    }),
  );
  const box = (id: string) => boxes.get(id) as PlacedNode;
  const routeOf = (from: string, to: string): EdgeLabel | undefined => layered.edge(key(from), key(to));
  const placedLinks = links.map((edge): PlacedEdge => {
    const [from, to, size] = [box(edge.from), box(edge.to), sizeOf(edge)];
    const { points = [], x = from.x, y = from.y } = routeOf(edge.from, edge.to) ?? {};
    // The label goes on the outside: away from the edge that comes back, or from the edge's own ends.
    const back = routeOf(edge.to, edge.from)?.y;
    const bulge = y - (back ?? (from.y + to.y) / 2);
    const side = Math.abs(bulge) < 4 ? usualSide : Math.sign(bulge);
    const offset = side * (size.height / 2 + labelGap);
    const lineY = back === undefined ? y : y - offset;
    const bends = points.slice(1, -1);
    const at = size.height ? bends.findIndex((point) => point.x === x) : -1;
    // The edge runs straight past its label: level under a wide one, and on its own course by a narrow one.
    const [before, after] = [bends[at - 1] ?? from, bends[at + 1] ?? to];
    const slope =
      size.width > 30 ? 0 : Math.max(-1.3, Math.min((after.y - before.y) / (after.x - before.x), 1.3));
    const reach = Math.sign(to.x - from.x) * (size.width / 2 + 6);
    const past = [-reach, reach].map((along) => ({ x: x + along, y: lineY + slope * along }));
    const inner = at < 0 ? bends : bends.toSpliced(at, 1, ...past);
    const path = [border(from, inner[0] ?? to), ...inner, border(to, inner.at(-1) ?? from)];
    return { edge, points: path, x, y: lineY + offset + (side * Math.abs(slope) * size.width) / 2, ...size };
  });
  const loops = edges
    .filter(({ from, to }) => from === to)
    .map((edge) => loopAt(box(edge.from), edge, sizeOf(edge), placedLinks, usualSide));
  return { nodes: [...boxes.values()], edges: [...placedLinks, ...loops] };
}

/** Going down is going across with the axes swapped. Room that was kept but not used is cropped. */
function place(graph: Graph, flow: Flow): PlacedGraph {
  const down = flow === "down";
  const turn = ({ width, height }: Size) => (down ? { width: height, height: width } : { width, height });
  const { nodes, edges } = placeAcross(graph, turn, down ? 1 : -1);
  const boxes: Box[] = [...nodes, ...edges];
  const points = edges.flatMap((edge) => edge.points);
  for (const box of boxes) Object.assign(box, turn(box));
  for (const point of down ? [...boxes, ...points] : []) [point.x, point.y] = [point.y, point.x];

  const xs = [
    ...boxes.flatMap(({ x, width }) => [x - width / 2, x + width / 2]),
    ...points.map(({ x }) => x),
  ];
  const ys = [
    ...boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]),
    ...points.map(({ y }) => y),
  ];
  const side = down ? margin.bottom : margin.side;
  const [left, top] = [Math.min(...xs) - side, Math.min(...ys) - margin.top];
  for (const point of [...boxes, ...points]) [point.x, point.y] = [point.x - left, point.y - top];
  const focus = nodes.find(({ node }) => node.initial) ?? nodes[0];
  return {
    nodes,
    edges,
    width: focus ? Math.max(...xs) - left + side : 1,
    height: focus ? Math.max(...ys) - top + margin.bottom : 1,
    focusX: focus?.x ?? 0,
    focusY: focus?.y ?? 0,
  };
}

const placedGraphs = { across: new WeakMap<Graph, PlacedGraph>(), down: new WeakMap<Graph, PlacedGraph>() };

/** More than quadratic, so only for graphs that `fitsDrawing`. A graph is placed once for each flow. */
export function placedGraph(graph: Graph, flow: Flow = "across"): PlacedGraph {
  const placed = placedGraphs[flow].get(graph) ?? place(graph, flow);
  placedGraphs[flow].set(graph, placed);
  return placed;
}

/** A larger graph would be slow to place and too tangled to read, so its view shows a list. */
export function fitsDrawing({ nodes, edges }: Graph): boolean {
  return nodes.length <= 40 && edges.length <= 90;
}
