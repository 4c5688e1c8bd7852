import { html, nothing, type TemplateResult } from "lit";
import type { SearchResult } from "../../engine/calls/derivation.ts";
import { fill } from "../../messages/catalogue.ts";
import { derivationMessages } from "../../messages/derivations.ts";
import { checkbox, notice } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { counted, gaveUpSentence, rewriteTable } from "../../ui/rewrite-table.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { costTable } from "./cost.ts";

const furthest = 2_000_000;

interface Run extends SearchResult {
  length: number;
}

export default class SearchView extends View {
  private readonly run = new Job(
    this,
    () => [this.input, this.prunes, this.goesFurther],
    async (engine, { grammar, split: { symbols } }, prune, further): Promise<Run> => {
      const options = { prune, growth: true, maxForms: further ? furthest : undefined };
      return { ...(await engine.search(grammar, symbols, options)), length: symbols.length };
    },
  );

  /** On a context-free grammar the point is to see the cost; on any other, to get the answer. */
  private get prunes(): boolean {
    return (
      this.choice("prune", this.input.classification.contextFree ? ["no", "yes"] : ["yes", "no"]) === "yes"
    );
  }

  private get goesFurther(): boolean {
    return this.at("further", 1) === 1;
  }

  override render(): TemplateResult {
    const label = derivationMessages[this.language].search.prune;
    return html`<div class="toolbar">${checkbox(label, this.prunes, (on) => this.choose({ prune: on ? "yes" : "no" }))}</div>
      ${this.run.render(this.language, (run) => this.show(run))}`;
  }

  override async handout(): Promise<unknown> {
    return this.run.value ? this.show(this.run.value, true) : nothing;
  }

  private show(run: Run, onPaper = false): TemplateResult {
    const { accepted, grammar, converted, derivation, growth = [] } = run;
    const { language } = this;
    const messages = derivationMessages[language].search;
    const notation = new Notation(this.settings, grammar);
    const sentence =
      accepted === null
        ? gaveUpSentence(run, language)
        : fill(accepted ? messages.found : messages.exhausted, {
            steps: counted("steps", derivation?.steps.length ?? 0, language),
            forms: counted("forms", run.visited, language),
          });
    const further = html`<p><button type="button" @click=${() => this.moveTo({ further: 1 })}>${messages.further}</button></p>`;
    const conversion = html`${notice(fill(messages.converted, { empty: this.settings.emptySymbol }))}
      ${grammarListing(this.workspace, { title: messages.searched, grammar, notation, adoptable: onPaper ? undefined : grammar })}`;
    return html`<p class="conclusion">${judged(accepted, sentence)}</p>
      ${accepted === null && !this.goesFurther && !onPaper ? further : nothing}
      ${converted ? conversion : nothing}
      <div class="findings">
        ${derivation ? rewriteTable(derivation, grammar, notation, language, onPaper ? Number.POSITIVE_INFINITY : undefined) : nothing}
        ${costTable(growth, run.length, language)}
      </div>`;
  }
}
