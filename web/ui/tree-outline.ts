// A tree as text: the rule at each variable, in preorder and indented by depth.
import { html, nothing, type TemplateResult } from "lit";
import { fill, type Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { scroller } from "./controls.ts";
import type { Notation } from "./notation.ts";
import type { PlacedNode } from "./tree-layout.ts";

const mostLines = 1000;
const deepestIndent = 30;

export function outline(nodes: PlacedNode[], notation: Notation, language: Language): TemplateResult {
  const messages = commonMessages[language];
  const variables = nodes.filter(({ children }) => children.length > 0);
  const depths = new Map<PlacedNode | undefined, number>();
  const lines = variables.slice(0, mostLines).map((node) => {
    const depth = (depths.get(node.parent) ?? -1) + 1;
    depths.set(node, depth);
    const right = node.children.filter(({ kind }) => kind !== "empty").map(({ symbol }) => symbol);
    const indent = "\u2003".repeat(Math.min(depth, deepestIndent));
    return html`<li aria-level=${depth + 1}>${indent}${notation.rule({ left: [node.symbol], right })}</li>`;
  });
  const hidden = variables.length - lines.length;
  const rest = hidden ? html`<li>${fill(messages.andMore, { count: hidden })}</li>` : nothing;
  return scroller(messages.treeAsText, html`<ul>${lines}${rest}</ul>`);
}
