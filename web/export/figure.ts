// A tree or graph as bare shapes in pixels, placed as on screen, for SVG and TikZ.
import type { Point } from "@dagrejs/dagre";
import { type Box, type Graph, placedGraph } from "../ui/graph-layout.ts";
import { placed } from "../ui/tree-layout.ts";
import type { Line, Picture } from "./document.ts";
import { labelLines, nodeLine } from "./plain.ts";

export interface Shape extends Box {
  lines: Line[];
  /** A label without an outline hides what is behind it, if it has a size. */
  outline?: { radius: number; double: boolean };
}

export interface Stroke {
  from: Point;
  /** Cubic curves: two controls and an end. A straight line has only its end. */
  curves: Point[][];
  arrow: boolean;
}

export interface Figure {
  width: number;
  height: number;
  strokes: Stroke[];
  shapes: Shape[];
}

const between = (a: Point, b: Point, share: number) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** The quadratic B-spline that the points control, raised to cubic curves. */
function spline(points: readonly Point[]): Stroke {
  const [from, ...rest] = points as [Point, ...Point[]];
  let start = from;
  const curves = rest.slice(1).map((next, index) => {
    const bend = rest[index] as Point;
    const end = next === rest.at(-1) ? next : between(bend, next, 1 / 2);
    const curve = [between(start, bend, 2 / 3), between(end, bend, 2 / 3), end];
    start = end;
    return curve;
  });
  return { from, curves: curves.length ? curves : [rest], arrow: true };
}

function graphFigure(graph: Graph): Figure {
  const { nodes, edges, width, height } = placedGraph(graph);
  const entries = nodes
    .filter(({ node }) => node.initial)
    .map((box) => [26, 0].map((gap) => ({ x: box.x - box.width / 2 - gap, y: box.y })));
  const captions = edges.map((box) => ({ ...box, lines: labelLines(box.edge.label) }));
  const states = nodes.map((box) => ({
    ...box,
    lines: labelLines(box.node.label),
    outline: { radius: box.node.label.length > 1 ? 8 : box.height / 2, double: box.node.final === true },
  }));
  return {
    width,
    height,
    strokes: [...entries, ...edges.map(({ points }) => points)].map(spline),
    shapes: [...captions.filter(({ lines }) => lines.length), ...states],
  };
}

export function figureOf(picture: Picture): Figure {
  if (picture.kind === "graph") return graphFigure(picture.graph);
  const { nodes, width, height } = placed(picture.tree);
  const clearance = 14;
  const strokes = nodes.flatMap(({ parent, x, y }) =>
    parent
      ? [
          {
            from: { x: parent.x, y: parent.y + clearance },
            curves: [[{ x, y: y - clearance }]],
            arrow: false,
          },
        ]
      : [],
  );
  const shapes = nodes.map((node) => {
    return { x: node.x, y: node.y, width: 0, height: 0, lines: [nodeLine(node, picture.emptySymbol)] };
  });
  return { width, height, strokes, shapes };
}

export const rounded = (value: number): number => Math.round(value * 10) / 10;
