import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { compareMessages } from "../../messages/compare.ts";
import "../../shell/grammar-box.ts";
import { withValues } from "../../state/state.ts";
import { dropdown, fieldValue, notice, segmented } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { effortIn } from "../../ui/undecided.ts";
import { View } from "../view.ts";
import { type Compared, comparisonAnswer, first, second } from "./answer.ts";

const kinds = ["grammar", "regex", "set"] as const;
const questions = ["equal", "subset", "superset", "disjoint", "universal"] as const;

/** Each way of giving the second language keeps its own text. */
const operands = {
  grammar: { key: "cmpG", example: "S → aSb | ab" },
  regex: { key: "cmpR", example: "a*b*" },
  set: { key: "cmpS", example: "a^n b^n, n ≥ 1" },
};

export default class CompareView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.question, this.kind, this.text, effortIn(this.workspace.state)],
    async (engine, a, question, kind, text, effort): Promise<Compared | "blank" | "faulty"> => {
      const options = { question, effort };
      if (question === "universal")
        return { question, a, comparison: await engine.compare(a, null, options) };
      if (!text.trim()) return "blank";
      if (kind !== "grammar") {
        const other = kind === "regex" ? { regex: text } : { setBuilder: text };
        return { question, a, comparison: await engine.compare(a, other, options) };
      }
      const { grammar: b } = await engine.read(text);
      return b ? { question, a, b, comparison: await engine.compare(a, b, options) } : "faulty";
    },
  );

  private get kind() {
    return this.choice("cmp", kinds);
  }

  private get question() {
    return this.choice("cmpQ", questions);
  }

  private get text(): string {
    const { key, example } = operands[this.kind];
    return this.workspace.state.choices[key] ?? example;
  }

  override render(): unknown {
    const messages = compareMessages[this.language];
    const question = dropdown({
      label: messages.question,
      options: questions,
      chosen: this.question,
      name: (option) => messages.questions[option],
      choose: (cmpQ) => this.choose({ cmpQ }),
    });
    return html`${this.question === "universal" ? html`<p>${phrase(messages.introAlone, { first })}</p>` : this.operand()}
      <div class="toolbar">${question}</div>
      ${this.answer()}`;
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    const messages = compareMessages[this.language];
    const grammar = typeof run === "object" ? run.b : undefined;
    const given = grammar
      ? grammarListing(this.workspace, {
          title: messages.labels.grammar,
          grammar,
          notation: new Notation(this.settings, grammar),
        })
      : html`<p>${second}: <code>${this.text}</code></p>`;
    return html`<h2>${messages.questions[this.question]}</h2>
      <p>${phrase(messages.introAlone, { first })}</p>
      ${this.question === "universal" ? nothing : given} ${this.answer()}`;
  }

  private answer(): unknown {
    const messages = compareMessages[this.language];
    return this.run.render(this.language, (run) => {
      if (run === "blank") return notice(messages.blank);
      return run === "faulty" ? notice(messages.mend) : comparisonAnswer(this.workspace, run);
    });
  }

  private operand(): unknown {
    const { kind, text, workspace } = this;
    const messages = compareMessages[this.language];
    const edit = (typed: string) => this.choose({ [operands[kind].key]: typed });
    const picker = segmented({
      label: messages.kind,
      options: kinds,
      chosen: kind,
      name: (option) => messages.kinds[option],
      choose: (cmp) => this.choose({ cmp }),
    });
    const intro = html`<div class="toolbar"><span>${phrase(messages.intro, { first, second })}</span>${picker}</div>`;
    if (kind !== "grammar") {
      return html`${intro}
        <label class="field"><span>${messages.hints[kind]}</span>
          <input aria-label=${messages.labels[kind]} spellcheck="false" autocapitalize="off" autocomplete="off"
            .value=${live(text)} @input=${(event: Event) => edit(fieldValue(event))} />
        </label>`;
    }
    const choices = withValues(workspace.state.choices, { cmpG: workspace.state.text });
    const link = (label: string, act: () => void) =>
      html`<button type="button" class="link" @click=${act}>${label}</button>`;
    return html`${intro}
      <derivo-grammar-box .text=${text} .language=${this.language} .label=${messages.labels.grammar}
        .hint=${messages.hints.grammar} .onEdit=${edit}></derivo-grammar-box>
      <div class="toolbar small">
        ${link(messages.copy, () => workspace.replace({ choices, position: {} }))}
        ${workspace.readOnly ? nothing : link(messages.swap, () => workspace.replace({ text, choices }))}
      </div>`;
  }
}
