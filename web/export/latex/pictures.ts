// A tree for the forest package, and a graph for TikZ.
import type { Point } from "@dagrejs/dagre";
import { fill, type Language } from "../../messages/catalogue.ts";
import { exportMessages } from "../../messages/export.ts";
import { placed } from "../../ui/tree-layout.ts";
import type { Picture } from "../document.ts";
import { type Figure, figureOf, rounded, type Shape, type Stroke } from "../figure.ts";
import { nodeLine } from "../plain.ts";
import { proseText } from "./characters.ts";
import { inline } from "./inline.ts";

/** Forest is slow to place a larger tree, so TikZ draws it as the screen does. */
const mostForestNodes = 80;
/** A larger one would be illegible on a page. */
const mostNodes = 400;
/** TeX has no length over 16,383 points. */
const mostPixels = 20_000;
const pointsPerPixel = 0.6;

function forest({ tree, emptySymbol }: Picture & { kind: "tree" }): string {
  const depths: number[] = [];
  const { nodes } = placed(tree);
  for (const { index, parent } of nodes) depths[index] = parent ? (depths[parent.index] ?? 0) + 1 : 0;
  const lines = nodes.map((node) => {
    const depth = depths[node.index] ?? 0;
    const closed = depth + 1 - (depths[node.index + 1] ?? 0);
    return `${"  ".repeat(depth + 1)}[{${inline(nodeLine(node, emptySymbol))}}${"]".repeat(closed)}`;
  });
  return ["\\begin{forest}", ...lines, "\\end{forest}"].join("\n");
}

const place = ({ x, y }: Point) => `(${rounded(x)},${rounded(y)})`;
const points = (pixels: number) => `${rounded(pixels * pointsPerPixel)}pt`;

function draw({ from, curves, arrow }: Stroke): string {
  const steps = curves.map((curve) => {
    const [first, second, end] = curve.map(place);
    return end ? `.. controls ${first} and ${second} .. ${end}` : `-- ${first}`;
  });
  return `  \\draw${arrow ? "[-stealth]" : ""} ${place(from)} ${steps.join(" ")};`;
}

function node(shape: Shape): string {
  const { outline, width, height, lines } = shape;
  const frame = outline && [
    outline.double ? "draw, double, double distance=1.5pt" : "draw",
    `rounded corners=${points(outline.radius - 0.5)}, minimum width=${points(width)}, minimum height=${points(height)}`,
  ];
  return `  \\node${frame ? `[${frame.join(", ")}]` : ""} at ${place(shape)} {${lines.map(inline).join(" \\\\ ")}};`;
}

function tikz({ strokes, shapes }: Figure): string {
  const options = `x=${pointsPerPixel}pt, y=-${pointsPerPixel}pt, every node/.style={fill=white, align=center, inner sep=1pt}`;
  return [
    `\\begin{tikzpicture}[${options}]`,
    ...strokes.map(draw),
    ...shapes.map(node),
    "\\end{tikzpicture}",
  ].join("\n");
}

export function picture(block: Picture, language: Language): string {
  const messages = exportMessages[language];
  if (block.kind === "tree" && placed(block.tree).nodes.length > mostNodes) {
    return proseText(fill(messages.treeTooLarge, { most: mostNodes }));
  }
  const figure = figureOf(block);
  if (Math.max(figure.width, figure.height) > mostPixels) return proseText(messages.drawingTooLarge);
  const isSmallTree = block.kind === "tree" && figure.shapes.length <= mostForestNodes;
  return `\\begin{center}\n\\derivofit{${isSmallTree ? forest(block) : tikz(figure)}}\n\\end{center}`;
}
