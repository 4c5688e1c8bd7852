// A tree read as a derivation: its variables in the order they are rewritten, and the forms on the way.
import { html, nothing, type TemplateResult } from "lit";
import type { Notation } from "./notation.ts";
import { joined } from "./phrase.ts";
import type { PlacedNode, PlacedTree } from "./tree-layout.ts";

export type Direction = "leftmost" | "rightmost";

export interface Derivation {
  nodes: PlacedNode[];
  /** The variable that each step rewrites. */
  rewritten: PlacedNode[];
  /** For each node, the step that writes it; 0 for the root. */
  writtenAt: number[];
}

export function derivationOf({ nodes }: PlacedTree, direction: Direction): Derivation {
  const rewritten: PlacedNode[] = [];
  const writtenAt = nodes.map(() => 0);
  const pending = nodes.slice(0, 1);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind !== "variable") continue;
    rewritten.push(node);
    for (const child of direction === "leftmost" ? node.children.toReversed() : node.children) {
      writtenAt[child.index] = rewritten.length;
      pending.push(child);
    }
  }
  return { nodes, rewritten, writtenAt };
}

/** How much of a derivation is shown. A long form shows the stretch where it changes. */
const onScreen = { mostForms: 60, mostSymbols: 60, mostInAll: 700 };
const onPaper = { mostForms: 500, mostSymbols: 200, mostInAll: Infinity };

/** The form after a step, with what it wrote lit and the next variable underlined. */
function sententialForm(
  { nodes, rewritten, writtenAt }: Derivation,
  step: number,
  notation: Notation,
  lit: boolean,
  mostSymbols: number,
) {
  const written = (node?: PlacedNode) => node !== undefined && (writtenAt[node.index] ?? 0) <= step;
  const form = nodes.filter((node) => node.kind !== "empty" && written(node) && !written(node.children[0]));
  if (!form.length) return notation.empty;

  const changeAt = form.findIndex((node) => node.index > (rewritten[step - 1]?.index ?? -1));
  const first = Math.max(0, Math.min(changeAt - mostSymbols / 2, form.length - mostSymbols));
  const symbols = form.slice(first, first + mostSymbols).map((node) => {
    const symbol =
      node === rewritten[step] ? html`<u>${notation.symbol(node.symbol)}</u>` : notation.symbol(node.symbol);
    return lit && step > 0 && writtenAt[node.index] === step
      ? html`<mark class="lit">${symbol}</mark>`
      : symbol;
  });
  return html`${first ? "…" : ""}${joined(symbols, notation.gap)}${first + mostSymbols < form.length ? "…" : ""}`;
}

/** S ⇒ AB ⇒ … A long one shows the stretch that holds `step`. */
export function derivationChain(
  derivation: Derivation,
  notation: Notation,
  step = derivation.rewritten.length,
  go?: (step: number) => void,
  { mostForms, mostSymbols, mostInAll } = onScreen,
): TemplateResult {
  const forms = derivation.rewritten.length + 1;
  const widest = Math.min(mostSymbols, (derivation.nodes[0]?.to ?? 0) + 1);
  const most = derivation.nodes.length > 5000 ? 4 : Math.min(mostForms, Math.floor(mostInAll / widest));
  const first = Math.floor(step / most) * most;
  const end = Math.min(forms, first + most);
  const links = Array.from({ length: end - first }, (_, offset) => {
    const at = first + offset;
    const form = sententialForm(derivation, at, notation, go !== undefined && at === step, mostSymbols);
    return html`<span class=${go && at > step ? "ahead" : ""} @click=${() => go?.(at)}>${at ? "⇒ " : ""}${form}</span> `;
  });
  return html`<p class="derivation math">${first ? "… " : nothing}${links}${end < forms ? "…" : nothing}</p>`;
}

/** For a handout: from its start, and whole unless it is huge. */
export function wholeDerivation(derivation: Derivation, notation: Notation): TemplateResult {
  return derivationChain(derivation, notation, 0, undefined, onPaper);
}
