// One tree with its word and its derivation, all at the same step.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Tree } from "../../engine/types.ts";
import type { Language } from "../../messages/catalogue.ts";
import { treeMessages } from "../../messages/trees.ts";
import { type Derivation, type Direction, derivationChain, derivationOf } from "../../ui/derivation.ts";
import type { Notation } from "../../ui/notation.ts";
import { LightElement } from "../../ui/part.ts";
import { phrase } from "../../ui/phrase.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { type PlacedNode, placed } from "../../ui/tree-layout.ts";
import { wordStrip } from "../../ui/word-strip.ts";

@customElement("derivo-tree-figure")
export class TreeFigure extends LightElement {
  @property({ attribute: false }) tree!: Tree;
  @property({ attribute: false }) word!: readonly string[];
  @property({ attribute: false }) notation!: Notation;
  @property({ attribute: false }) language!: Language;
  @property({ attribute: false }) direction!: Direction;
  @property({ attribute: false }) step!: number;
  /** The root of the chosen subtree, by its place in preorder. */
  @property({ attribute: false }) selected?: number;
  @property({ attribute: false }) select!: (node: number | undefined) => void;
  @property({ attribute: false }) go!: (step: number) => void;
  private derivation!: Derivation;

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has("tree") || changes.has("direction")) {
      this.derivation = derivationOf(placed(this.tree), this.direction);
    }
  }

  override render(): TemplateResult {
    const { tree, word, notation, language, selected, select } = this;
    const { nodes, rewritten, writtenAt } = this.derivation;
    const step = Math.min(this.step, rewritten.length);
    const subtree = nodes[selected ?? -1];
    const justRewritten = this.step < rewritten.length ? rewritten[step - 1] : undefined;
    const tone = (node: PlacedNode) => {
      if ((writtenAt[node.index] ?? 0) > step) return "ahead";
      const lit = subtree
        ? node.index >= subtree.index && node.index < subtree.end
        : justRewritten && (node === justRewritten || node.parent === justRewritten);
      return lit ? "lit" : undefined;
    };
    return html`${treeDrawing({ tree, notation, language, tone, selected, select })}
      <p class="phrase" aria-live="polite">${wordStrip(word, notation, subtree)} <span>${this.phraseOf(subtree)}</span></p>
      ${derivationChain(this.derivation, notation, step, this.go)}
      ${justRewritten ? html`<p>${this.ruleAt(justRewritten)}</p>` : nothing}`;
  }

  private phraseOf(node: PlacedNode | undefined): unknown {
    const messages = treeMessages[this.language];
    if (node?.kind !== "variable") return html`<span class="faint">${messages.chooseSubtree}</span>`;
    return phrase(messages.phrase, {
      phrase: this.notation.word(this.word.slice(node.from, node.to)),
      variable: this.notation.form([node.symbol]),
    });
  }

  private ruleAt({ symbol, children }: PlacedNode): unknown {
    const right = children.filter(({ kind }) => kind !== "empty").map((child) => child.symbol);
    return phrase(treeMessages[this.language].applied, {
      rule: this.notation.rule({ left: [symbol], right }),
    });
  }
}
