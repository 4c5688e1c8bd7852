// A graph or an automaton as SVG.
import type { Point } from "@dagrejs/dagre";
import { html, nothing, svg, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Language } from "../messages/catalogue.ts";
import {
  type Box,
  type Graph,
  type GraphEdge,
  type GraphNode,
  type Label,
  lineHeight,
  type Piece,
  type PlacedGraph,
  placedGraph,
} from "./graph-layout.ts";
import { variableParts } from "./notation.ts";
import { LightElement } from "./part.ts";
import { Zoom } from "./zoom.ts";

export interface GraphPicture {
  /** Keep it the same object between renders: a new one is placed afresh, and resets the zoom. */
  graph: Graph;
  /** Its accessible name. The view gives the same facts as text beside it. */
  title: string;
  language: Language;
  /** A class for a node or an edge: "lit" or "second". */
  tone?: (part: GraphNode | GraphEdge) => string | undefined;
}

function piece(shown: Piece): unknown {
  if (typeof shown === "string") return svg`<tspan>${shown}</tspan>`;
  if ("terminal" in shown) return svg`<tspan class="typed">${shown.terminal}</tspan>`;
  const { base, subscript, primes } = variableParts(shown.variable);
  const digits = subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
  return svg`<tspan class="italic">${base}</tspan><tspan>${digits}${primes}</tspan>`;
}

function lines(label: Label, { x, y }: Point): unknown {
  const top = y + 6 - ((label.length - 1) * lineHeight) / 2;
  return label.map(
    (line, index) => svg`<text x=${x} y=${top + index * lineHeight}>${line.map(piece)}</text>`,
  );
}

function outline({ x, y, width, height }: Box, radius: number, inset = 0): unknown {
  return svg`<rect x=${x - width / 2 + inset} y=${y - height / 2 + inset} width=${width - 2 * inset}
    height=${height - 2 * inset} rx=${radius - inset} />`;
}

/** A curve that bends at the inner points, and its head. */
function arrow(points: readonly Point[]): unknown {
  const at = (index: number) => points.at(index) as Point;
  const bends = points.slice(1, -1).map(({ x, y }, index) => {
    const next = at(index + 2);
    const end = index === points.length - 3 ? next : { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    return `Q${x} ${y} ${end.x} ${end.y}`;
  });
  const [before, tip] = [at(-2), at(-1)];
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return svg`<path class="line" d="M${at(0).x} ${at(0).y}${bends.join("")}L${tip.x} ${tip.y}" />
    <path class="head" d="M0 0L-9 -3.5L-9 3.5z" transform="translate(${tip.x} ${tip.y}) rotate(${angle})" />`;
}

@customElement("derivo-graph")
class GraphDrawing extends LightElement {
  @property({ attribute: false }) picture!: GraphPicture;
  private readonly zoom = new Zoom(this, () => placedGraph(this.picture.graph));

  override render(): TemplateResult {
    const { graph, title, language, tone } = this.picture;
    const { nodes, edges } = placedGraph(graph);
    const drawing = svg`${edges.map(({ edge, points }) => svg`<g class="arrow ${tone?.(edge)}">${arrow(points)}</g>`)}
      ${edges.map((box) => box.edge.label && svg`<g class="caption ${tone?.(box.edge)}">${outline(box, 6)}${lines(box.edge.label, box)}</g>`)}
      ${nodes.map((box) => this.node(box))}`;
    return html`<div class="graph">${this.zoom.render(language, title, drawing)}</div>`;
  }

  private node(box: PlacedGraph["nodes"][number]): unknown {
    const { node, x, y, width, height } = box;
    const radius = node.label.length > 1 ? 8 : height / 2;
    const entry = [26, 0].map((gap) => ({ x: x - width / 2 - gap, y }));
    return svg`${node.initial ? svg`<g class="arrow">${arrow(entry)}</g>` : nothing}
      <g class="state ${this.picture.tone?.(node)}">
        ${outline(box, radius)}${node.final ? outline(box, radius, 4) : nothing}${lines(node.label, box)}
      </g>`;
  }
}

export function graphDrawing(picture: GraphPicture): TemplateResult {
  return html`<derivo-graph .picture=${picture}></derivo-graph>`;
}

export type { GraphDrawing };
