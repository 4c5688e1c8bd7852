import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { DerivationOrder, Derived, Rewrite, SearchOutcome } from "../../engine/calls/derivation.ts";
import type { Grammar } from "../../engine/types.ts";
import { derivationMessages } from "../../messages/derivations.ts";
import { fieldValue, segmented } from "../../ui/controls.ts";
import { deriveControl } from "../../ui/derive-control.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { counted, gaveUpSentence, rewriteTable } from "../../ui/rewrite-table.ts";
import { trailChange, trailOf } from "../../ui/trail.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";

const orders = ["any", "leftmost", "rightmost"] as const satisfies DerivationOrder[];

interface Run {
  grammar: Grammar;
  derived: Derived;
}

export default class DeriveView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.trail.join(), this.typed("deriveFrom"), this.order],
    async (engine, grammar, _, from, order): Promise<Run> => {
      const steps = this.trail.flatMap((step) => {
        const [, rule, position] = /^(\d{1,9})\.(\d{1,9})$/.exec(step) ?? [];
        return rule ? [{ rule: Number(rule), position: Number(position) }] : [];
      });
      return { grammar, derived: await engine.derive(grammar, steps, { from, order }) };
    },
  );

  private readonly question = new Job(
    this,
    () => [this.input.grammar, this.typed("deriveFrom"), this.typed("deriveForm")],
    async (engine, grammar, from, form) =>
      form === undefined ? undefined : { grammar, ...(await engine.sentential(grammar, form, { from })) },
  );

  /** Each step is "rule.position". */
  private get trail(): string[] {
    return trailOf(this.workspace.state.choices, "derived", this.input.grammar);
  }

  private get order(): DerivationOrder {
    return this.choice("deriveOrder", orders);
  }

  private typed(name: string): string | undefined {
    return this.workspace.state.choices[name]?.trim() || undefined;
  }

  private keep(steps: readonly Rewrite[], change = {}): void {
    const moves = steps.map(({ rule, position }) => `${rule}.${position}`);
    this.choose({ ...trailChange("derived", this.input.grammar, moves), ...change });
  }

  override render(): TemplateResult {
    const messages = derivationMessages[this.language].derive;
    const field = (label: string, name: string, placeholder: string, set: (text?: string) => void) =>
      html`<label class="field"><span>${label}</span>
        <input autocomplete="off" autocapitalize="off" spellcheck="false" placeholder=${placeholder}
          .value=${live(this.workspace.state.choices[name] ?? "")} @input=${(event: Event) => set(fieldValue(event) || undefined)} /></label>`;
    return html`<div class="toolbar">
        ${segmented({
          label: messages.order,
          options: orders,
          chosen: this.order,
          name: (order) => messages.orders[order],
          choose: (deriveOrder) => this.choose({ deriveOrder }),
        })}
        ${field(messages.from, "deriveFrom", this.input.grammar.start, (deriveFrom) => this.keep([], { deriveFrom }))}
      </div>
      ${this.run.render(this.language, (run) => this.show(run))}
      <section class="question">
        ${field(this.typed("deriveFrom") ? messages.askFrom : messages.ask, "deriveForm", messages.example, (deriveForm) => this.choose({ deriveForm }))}
        <div aria-live="polite">${this.question.render(this.language, (answer) => answer && this.answer(answer))}</div>
      </section>`;
  }

  override async handout(): Promise<unknown> {
    return this.run.value ? this.record(this.run.value, Number.POSITIVE_INFINITY) : nothing;
  }

  private show(run: Run): TemplateResult {
    const notation = new Notation(this.settings, run.grammar);
    return html`${deriveControl({ ...run, notation, language: this.language, change: (steps) => this.keep(steps) })}
      <div aria-live="polite" class="standing">${this.standing(run.derived)}</div>
      ${run.derived.steps.length ? this.record(run) : nothing}`;
  }

  private record({ grammar, derived }: Run, mostRows?: number): TemplateResult {
    const { language } = this;
    const notation = new Notation(this.settings, grammar);
    return html`<div class="record">
      ${derived.tree ? treeDrawing({ tree: derived.tree, notation, language }) : nothing}
      ${rewriteTable(derived, grammar, notation, language, mostRows)}
    </div>`;
  }

  /** What the last form is, once that is worth saying. */
  private standing({ forms, moves, isWord }: Derived): unknown {
    const messages = derivationMessages[this.language].derive;
    const fromStart = this.typed("deriveFrom") === undefined;
    if (fromStart && isWord) {
      const isTheWord = JSON.stringify(forms.at(-1)) === JSON.stringify(this.input.split.symbols);
      return html`<p>${judged(true, isTheWord ? messages.isTheWord : messages.isAWord)}</p>`;
    }
    if (moves.length) return nothing;
    if (this.order !== "any" && !isWord) return html`<p>${messages.stuckInOrder}</p>`;
    return html`<p>${fromStart ? messages.stuck : messages.finished}</p>`;
  }

  private answer(answer: SearchOutcome & { grammar: Grammar; form: string[] }): TemplateResult {
    const { accepted, derivation, grammar, form } = answer;
    if (accepted === null) return html`<p>${judged(null, gaveUpSentence(answer, this.language))}</p>`;
    const messages = derivationMessages[this.language].derive;
    const notation = new Notation(this.settings, grammar);
    const sentence = phrase(accepted ? messages.yes : messages.no, {
      from: notation.form(this.run.value?.derived.forms[0] ?? [grammar.start]),
      form: notation.form(form),
      steps: counted("steps", derivation?.steps.length ?? 0, this.language),
    });
    const show = (steps: Rewrite[]) =>
      html`<button type="button" class="link" @click=${() => this.keep(steps, { deriveOrder: undefined })}>${messages.show}</button>`;
    return html`<p>${judged(accepted, sentence)} ${derivation?.steps.length ? show(derivation.steps) : nothing}</p>`;
  }
}
