// A graph or an automaton as SVG.
import type { Point } from "@dagrejs/dagre";
import { html, nothing, svg, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Language } from "../messages/catalogue.ts";
import { graphMessages } from "../messages/graph.ts";
import { type Label, labelSize, lineHeight, type Piece } from "./graph-labels.ts";
import {
  type Box,
  type Flow,
  type Graph,
  type GraphEdge,
  type GraphNode,
  type PlacedGraph,
  placedGraph,
} from "./graph-layout.ts";
import { smallDigits, variableParts } from "./notation.ts";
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
  /** The same for one line of an edge's label. Without it, a label takes its edge's tone. */
  lineTone?: (edge: GraphEdge, line: number) => string | undefined;
}

/** A graph is read by its labels, so it pans before it shrinks much. */
const readable = { smallest: 0.62, tallest: 640 };

function piece(shown: Piece): unknown {
  if (typeof shown === "string") return svg`<tspan>${shown}</tspan>`;
  if ("terminal" in shown)
    return svg`<tspan class="typed">${shown.terminal.trim() ? shown.terminal : "␣"}</tspan>`;
  const { base, subscript, primes } = variableParts(shown.variable);
  return svg`<tspan class="italic">${base}</tspan><tspan>${smallDigits(subscript)}${primes}</tspan>`;
}

/** One line is centred, and several are set flush left. */
function lines(label: Label, { x, y }: Point, tone?: (line: number) => string | undefined): unknown {
  const { width, height } = labelSize(label);
  const [left, top] = [x - width / 2, y - height / 2];
  return label.map((line, index) => {
    const [lineTop, own] = [top + index * lineHeight, tone?.(index)];
    return svg`<g class=${own ?? nothing}>
      ${own ? svg`<rect class="wash" x=${left - 3} y=${lineTop} width=${width + 6} height=${lineHeight} rx="4" />` : nothing}
      <text class=${label.length > 1 ? "flush" : nothing} x=${label.length > 1 ? left : x} y=${lineTop + 16.5}>${line.map(piece)}</text>
    </g>`;
  });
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
  private readonly zoom: Zoom = new Zoom(this, () => placedGraph(this.picture.graph, this.flow), readable);
  private followed?: string;

  /** Downwards where it is too wide to read and that makes it much narrower, as on a phone. */
  private get flow(): Flow {
    const { graph } = this.picture;
    const { width } = placedGraph(graph);
    const cramped = this.zoom.width > 0 && width * 0.75 > this.zoom.width;
    return cramped && placedGraph(graph, "down").width < 0.8 * width ? "down" : "across";
  }

  override render(): TemplateResult {
    const { graph, title, language, tone, lineTone } = this.picture;
    const { nodes, edges } = placedGraph(graph, this.flow);
    const caption = ({ edge, ...box }: PlacedGraph["edges"][number]) =>
      edge.label &&
      svg`<g class="caption">${lines(edge.label, box, (line) => (lineTone ? lineTone(edge, line) : tone?.(edge)))}</g>`;
    const drawing = svg`${edges.map(({ edge, points }) => svg`<g class="arrow ${tone?.(edge)}">${arrow(points)}</g>`)}
      ${edges.map(caption)}${nodes.map((box) => this.node(box))}`;
    const pans = this.zoom.overflows;
    return html`<div class="graph" role=${pans ? "group" : nothing} tabindex=${pans ? 0 : nothing}
      aria-label=${pans ? graphMessages[language].pan : nothing} @keydown=${this.onKey}>
      ${this.zoom.render(language, title, drawing)}
      ${pans ? html`<small class="faint" aria-hidden="true">${graphMessages[language].pan}</small>` : nothing}
    </div>`;
  }

  /** When another node is lit, brings it into view. */
  protected override updated(): void {
    const { graph, tone } = this.picture;
    const lit = placedGraph(graph, this.flow).nodes.find(({ node }) => tone?.(node) === "lit");
    if (lit && lit.node.id !== this.followed) this.zoom.keepInView(lit);
    this.followed = lit?.node.id;
  }

  private node(box: PlacedGraph["nodes"][number]): unknown {
    const { node, x, y, width, height } = box;
    const radius = node.label.length > 1 ? 8 : height / 2;
    const down = this.flow === "down";
    const entry = [26, 0].map((gap) =>
      down ? { x, y: y - height / 2 - gap } : { x: x - width / 2 - gap, y },
    );
    return svg`${node.initial ? svg`<g class="arrow">${arrow(entry)}</g>` : nothing}
      <g class="state ${this.picture.tone?.(node)}">
        ${outline(box, radius)}${node.final ? outline(box, radius, 4) : nothing}${lines(node.label, box)}
      </g>`;
  }

  private onKey(event: KeyboardEvent): void {
    const moves: Record<string, [number, number]> = {
      ArrowLeft: [1, 0],
      ArrowRight: [-1, 0],
      ArrowUp: [0, 1],
      ArrowDown: [0, -1],
    };
    const move = moves[event.key];
    if (!move || event.altKey || event.metaKey || !this.zoom.overflows) return;
    event.preventDefault();
    this.zoom.panBy(80 * move[0], 80 * move[1]);
  }
}

export function graphDrawing(picture: GraphPicture): TemplateResult {
  return html`<derivo-graph .picture=${picture}></derivo-graph>`;
}

export type { GraphDrawing };
