import { html } from "lit";
import type { AmbiguityReport } from "../../engine/calls/language.ts";
import { fill } from "../../messages/catalogue.ts";
import { withValues } from "../../state/state.ts";
import { phrase } from "../../ui/phrase.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { lookFurther, viewLink } from "../../ui/undecided.ts";
import { amount, claim, type Page } from "./page.ts";

export function ambiguitySection(
  page: Page,
  { witness, trees, proof, checkedUpTo }: AmbiguityReport,
): unknown {
  const { workspace, notation, language } = page;
  const messages = page.messages.ambiguity;
  const { choices } = workspace.state;
  if (proof) {
    const table =
      proof === "ll1" ? { view: "ll" } : { view: "lr", choices: withValues(choices, { lr: "lr1" }) };
    return claim(
      messages.unambiguous,
      html`${messages.proofs[proof]} ${proof === "finite" ? "" : viewLink(workspace, messages.table, table)}`,
    );
  }
  if (!witness) {
    return html`${claim(messages.unknown, fill(messages.searched, { length: amount(page, checkedUpTo) }))} ${lookFurther(workspace, "ambiguity")}`;
  }
  const allTrees = viewLink(workspace, messages.allTrees, {
    view: "trees",
    word: witness.join(notation.gap),
  });
  const figures = trees.map(
    (tree, index) =>
      html`<div class="figure"><h3>${fill(messages.tree, { number: index + 1 })}</h3>${treeDrawing({ tree, notation, language })}</div>`,
  );
  return html`${claim(messages.ambiguous, html`${phrase(messages.witness, { word: notation.word(witness) })} ${allTrees}`)}
    <div class="figures">${figures}</div>`;
}
