// What stands beside a table or a map: the grammar used, and what the last cell says of the word.
import { html, nothing, type TemplateResult } from "lit";
import type { CykResult } from "../../engine/calls/parse.ts";
import { cykMessages } from "../../messages/cyk.ts";
import type { State } from "../../state/state.ts";
import type { Workspace } from "../../state/workspace.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import type { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { judged } from "../../ui/verdict.ts";
import { cellName } from "./cells.ts";

export interface Summary {
  result: Omit<CykResult, "table">;
  word: readonly string[];
  notation: Notation;
}

export function rulesUsed(
  workspace: Workspace,
  { result, notation }: Summary,
  lit: readonly number[] = [],
): TemplateResult {
  const { grammar, converted } = result;
  const messages = cykMessages[workspace.state.lang];
  const showSteps = () =>
    workspace.change({ view: "transform", choices: { ...workspace.state.choices, transform: "chomsky" } });
  const link = html`<button type="button" class="link screen-only" @click=${showSteps}>${messages.seeSteps}</button>`;
  return html`${grammarListing(workspace, {
    title: converted ? messages.convertedGrammar : messages.grammarUsed,
    grammar,
    notation,
    tone: (_, index) => (lit.includes(index) ? "lit" : undefined),
    adoptable: converted ? grammar : undefined,
  })}
  ${converted ? html`<p class="faint">${messages.converted} ${workspace.offers("transform") ? link : nothing}</p>` : nothing}`;
}

export function conclusion({ lang, settings }: State, { result, word, notation }: Summary): TemplateResult {
  const { accepted, grammar } = result;
  const sentences = word.length ? cykMessages[lang].conclusion : cykMessages[lang].emptyWord;
  const sentence = phrase(accepted ? sentences.accepted : sentences.rejected, {
    start: notation.symbol(grammar.start),
    cell: cellName({ start: 1, length: word.length }, settings),
    rule: notation.rule({ left: [grammar.start], right: [] }),
  });
  return html`<p class="conclusion">${judged(accepted, sentence)}</p>`;
}
