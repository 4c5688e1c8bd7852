// A derivation tree as SVG. Its edges are a few paths and only the labels on screen are drawn,
// so a huge tree costs little more than a small one.
import { html, nothing, svg, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import type { Tree } from "../engine/types.ts";
import type { Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { treeMessages } from "../messages/trees.ts";
import { type Notation, variableParts } from "./notation.ts";
import { LightElement } from "./part.ts";
import { labelWidth, type PlacedNode, placed } from "./tree-layout.ts";
import { outline } from "./tree-outline.ts";
import { Zoom } from "./zoom.ts";

export interface TreePicture {
  tree: Tree;
  notation: Notation;
  language: Language;
  /** A class for a node and the edge above it: "lit", "second", "ahead" or a view's own. Keep it stable for speed. */
  tone?: (node: PlacedNode) => string | undefined;
  /** The node that the arrow keys move from, by its place in preorder. */
  selected?: number;
  select?: (index: number | undefined) => void;
}

const edgeGap = 14;

function edges(nodes: PlacedNode[], tone: TreePicture["tone"]): unknown {
  const paths = new Map<string, string>();
  for (const node of nodes) {
    if (!node.parent) continue;
    // An edge is lit only within a lit subtree, not above its root.
    const own = tone?.(node) ?? "";
    const name = own === "ahead" || tone?.(node.parent) === own ? own : "";
    const line = `M${node.parent.x} ${node.parent.y + edgeGap}L${node.x} ${node.y - edgeGap}`;
    paths.set(name, (paths.get(name) ?? "") + line);
  }
  return [...paths].map(([name, path]) => svg`<path class="edge ${name}" d=${path} />`);
}

function label({ symbol, kind }: PlacedNode, notation: Notation): unknown {
  if (kind !== "variable") return kind === "empty" ? notation.settings.emptySymbol : symbol;
  const { base, subscript, primes } = variableParts(symbol);
  return svg`${base}${primes}${subscript ? svg`<tspan class="subscript" dy="4">${subscript}</tspan>` : nothing}`;
}

@customElement("derivo-tree")
class TreeDrawing extends LightElement {
  @property({ attribute: false }) picture!: TreePicture;
  @state() private asText = false;
  private readonly zoom = new Zoom(this, () => placed(this.picture.tree));

  override render(): TemplateResult {
    const { tree, tone, language, notation, select } = this.picture;
    const messages = treeMessages[language];
    const { nodes } = placed(tree);
    const visible = nodes.length <= 400 ? nodes : nodes.filter((node) => this.zoom.shows(node));
    const drawing = svg`${guard([tree, tone], () => edges(nodes, tone))}${visible.map((node) => this.node(node))}`;
    return html`<div class="tree" role="group" aria-label=${select ? messages.keys : nothing}
      tabindex=${select ? 0 : nothing} @keydown=${this.onKey}>
      ${this.zoom.render(language, messages.drawing, drawing)}
    </div>
    <details class="tree-text" @toggle=${(event: Event) => (this.asText = (event.target as HTMLDetailsElement).open)}>
      <summary>${commonMessages[language].treeAsText}</summary>
      ${this.asText ? guard([tree, notation], () => outline(nodes, notation, language)) : nothing}
    </details>`;
  }

  private node(node: PlacedNode): TemplateResult {
    const { notation, tone, selected, select } = this.picture;
    const width = labelWidth(node.symbol);
    const isSelected = node.index === selected;
    return svg`<g class="node ${node.kind} ${tone?.(node)} ${isSelected ? "selected" : ""}"
      transform="translate(${node.x} ${node.y})" @click=${() => select?.(isSelected ? undefined : node.index)}>
      <rect x=${-width / 2} y="-14" width=${width} height="28" rx=${node.kind === "variable" ? 14 : 4} />
      <text y="6">${label(node, notation)}</text>
    </g>`;
  }

  private onKey(event: KeyboardEvent): void {
    const { tree, selected, select } = this.picture;
    if (event.key === "Escape") select?.(undefined);
    if (!select || !event.key.startsWith("Arrow")) return;
    const { nodes } = placed(tree);
    const node = nodes[selected ?? -1];
    const siblings = node?.parent?.children ?? [];
    const place = node ? siblings.indexOf(node) : 0;
    const moves = {
      ArrowUp: node?.parent,
      ArrowDown: node?.children[0],
      ArrowLeft: siblings[place - 1],
      ArrowRight: siblings[place + 1],
    };
    const next = node ? moves[event.key as keyof typeof moves] : nodes[0];
    event.preventDefault();
    if (!next) return;
    select(next.index);
    this.zoom.reveal(next);
  }
}

export function treeDrawing(picture: TreePicture): TemplateResult {
  return html`<derivo-tree .picture=${picture}></derivo-tree>`;
}

export type { TreeDrawing };
