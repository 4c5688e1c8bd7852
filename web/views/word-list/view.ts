import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { wordListMessages } from "../../messages/word-list.ts";
import { fieldValue, notice } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { verdictLine } from "../../ui/verdict.ts";
import { View } from "../view.ts";

const mostRows = 1000;

export default class WordListView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.text],
    async (engine, grammar, text) => {
      const words = text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean);
      return { words, verdicts: await engine.recogniseAll(grammar, words) };
    },
  );

  private get text(): string {
    return this.workspace.state.choices.words ?? "";
  }

  override render(): TemplateResult {
    const messages = wordListMessages[this.language];
    return html`<div class="word-list">
      <label class="field"><span>${fill(messages.label, { empty: this.settings.emptySymbol })}</span>
        <textarea rows="10" autocapitalize="off" spellcheck="false" .value=${live(this.text)}
          @input=${(event: Event) => this.choose({ words: fieldValue(event) || undefined })}></textarea>
      </label>
      <div>${this.run.render(this.language, ({ words, verdicts }) => (words.length ? this.table(words, verdicts) : notice(messages.none)))}</div>
    </div>`;
  }

  override async handout(): Promise<unknown> {
    return this.run.render(this.language, ({ words, verdicts }) =>
      words.length ? this.table(words, verdicts, words.length) : nothing,
    );
  }

  private table(words: string[], verdicts: (boolean | null)[], shown = mostRows): TemplateResult {
    const messages = wordListMessages[this.language];
    const hidden = words.length - shown;
    const rows = words.slice(0, shown).map(
      (word, index) => html`<tr>
        <th scope="row"><button type="button" class="link" title=${messages.open}
          @click=${() => this.workspace.change({ word })}><code>${word}</code></button></th>
        <td>${verdictLine(verdicts[index] ?? null, this.language)}</td>
      </tr>`,
    );
    return html`<table class="ruled">
        <caption>${fill(messages.tally, { accepted: verdicts.filter(Boolean).length, all: words.length })}</caption>
        <thead><tr><th scope="col">${messages.word}</th><th scope="col">${messages.verdict}</th></tr></thead>
        <tbody>${rows}</tbody>
      </table>
      ${hidden > 0 ? html`<p class="faint">${fill(commonMessages[this.language].andMore, { count: hidden })}</p>` : nothing}`;
  }
}
