// The word box, how the word was split, and the verdict.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Recognition } from "../engine/calls/parse.ts";
import { fill } from "../messages/catalogue.ts";
import { panelMessages } from "../messages/panels.ts";
import { verdictMessages } from "../messages/verdicts.ts";
import type { Input } from "../state/workspace.ts";
import { fieldValue } from "../ui/controls.ts";
import { Job } from "../ui/job.ts";
import { Notation } from "../ui/notation.ts";
import { Part } from "../ui/part.ts";
import { rejectionReason } from "../ui/rejection.ts";
import { treeCount } from "../ui/tree-count.ts";
import { searchLink, verdictLine, verdictName } from "../ui/verdict.ts";
import { wordStrip } from "../ui/word-strip.ts";

/** Counting is cubic in big numbers, so a longer word's trees are counted only in the Trees view. */
const longestCounted = 80;

@customElement("derivo-word-panel")
export class WordPanel extends Part {
  /** The grammar's text has an error, so there is no verdict to give. */
  @property({ attribute: false }) stale = false;

  private readonly verdict = new Job(
    this,
    () => [this.stale ? undefined : this.workspace.input],
    async (engine, input) =>
      input && { input, ...(await engine.recognise(input.grammar, input.split.symbols, { explain: true })) },
  );

  private readonly trees = new Job(
    this,
    () => [this.verdict.value],
    async (engine, verdict) => {
      if (!verdict?.accepted) return undefined;
      const { grammar, split, classification } = verdict.input;
      if (!classification.contextFree || split.symbols.length > longestCounted) return undefined;
      return { verdict, count: (await engine.trees(grammar, split.symbols, { limit: 0 })).count };
    },
  );

  override render(): TemplateResult {
    const messages = panelMessages[this.language];
    const { state, input } = this.workspace;
    return html`<div class="panel-head"><h2><label for="word">${messages.word}</label></h2></div>
      <input id="word" class="word" autocomplete="off" autocapitalize="off" spellcheck="false"
        placeholder=${fill(messages.emptyWord, { empty: this.settings.emptySymbol })} .value=${live(state.word)}
        aria-invalid=${Boolean(input?.split.unknown)}
        @input=${(event: Event) => this.workspace.change({ word: fieldValue(event) })} />
      <div class="verdict-box" role="status" data-verdict=${verdictName(this.verdict.settled?.accepted)}>
        ${this.verdict.render(this.language, (verdict) => verdict && this.outcome(verdict))}
      </div>`;
  }

  private outcome(verdict: Recognition & { input: Input }): TemplateResult {
    const { grammar, split } = verdict.input;
    const messages = panelMessages[this.language];
    const notation = new Notation(this.settings, grammar);
    const counted = verdict.accepted && this.trees.value;
    const count = counted
      ? html`<span class="count">${treeCount(counted.count, this.language)}</span>`
      : nothing;
    const reason =
      verdict.accepted === false && rejectionReason(split, verdict.rejection, notation, this.language);
    const showsSplit = split.symbols.some((symbol) => [...symbol].length > 1) || split.ambiguous;
    return html`<p class="headline">${verdictLine(verdict.accepted, this.language)} ${count}</p>
      ${reason || (showsSplit ? html`<p>${messages.splitAs} ${wordStrip(split.symbols, notation)}</p>` : nothing)}
      ${verdict.input.classification.contextFree ? nothing : this.searched(verdict.accepted)}
      ${split.ambiguous ? html`<p class="faint">${messages.otherSplits}</p>` : nothing}`;
  }

  private searched(accepted: boolean | null): TemplateResult {
    const messages = verdictMessages[this.language];
    return html`<p class="faint">${accepted === null ? messages.searchGaveUp : messages.bySearch}
      ${this.workspace.state.view === "search" ? nothing : searchLink(this.workspace)}</p>`;
  }
}
