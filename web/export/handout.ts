// A view's whole result as markup, for paper and for exports.
import { html, nothing, ReactiveElement, render, type TemplateResult } from "lit";
import { contentsMessages } from "../messages/contents.ts";
import { handoutMessages } from "../messages/handout.ts";
import type { Workspace } from "../state/workspace.ts";
import { grammarListing } from "../ui/grammar-listing.ts";
import { Notation } from "../ui/notation.ts";
import { viewNamed } from "../views/registry.ts";
import type { View } from "../views/view.ts";

/** In a template, starts a new page. */
export const pageBreak = html`<hr class="page-break" />`;

/** Renders a template and waits for the elements in it, which draw only if `into` is in the page. */
export async function renderWhole(template: unknown, into: HTMLElement): Promise<void> {
  render(template, into);
  while (into.isConnected) {
    const pending = [...into.querySelectorAll("*")].filter(
      (element): element is ReactiveElement => element instanceof ReactiveElement && element.isUpdatePending,
    );
    if (!pending.length) return;
    await Promise.all(pending.map((element) => element.updateComplete));
  }
}

/** The open view's title, and the grammar and word that it works on. */
export function statement(workspace: Workspace): TemplateResult {
  const { state, input } = workspace;
  const { id, tab, standsAlone } = viewNamed(state.view);
  const title = html`<h1>${contentsMessages[state.lang].views[id]}</h1>`;
  if (!input || standsAlone) return title;
  const messages = handoutMessages[state.lang];
  const { grammar, split } = input;
  const notation = new Notation(state.settings, grammar);
  const word = html`<p><strong>${messages.word}</strong>: ${notation.word(split.symbols)}</p>`;
  return html`${title} ${grammarListing(workspace, { title: messages.grammar, grammar, notation })}
    ${tab === "parse" && id !== "word-list" ? word : nothing}`;
}

/**
 * Renders the statement and the view's handout in `into`. Gives the elements that hold the whole, in
 * order: `into`, and then the view itself if it has no handout.
 */
export async function renderHandout(view: View, into: HTMLElement): Promise<HTMLElement[]> {
  await view.updateComplete;
  await renderWhole(html`${statement(view.workspace)} ${await view.handout?.()}`, into);
  return view.handout ? [into] : [into, view];
}
