import { html, nothing, type TemplateResult } from "lit";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { stepMessages } from "../../messages/steps.ts";
import { transformMessages } from "../../messages/transform.ts";
import { notice } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job, refusalText } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { type StepText, stepList } from "../../ui/step-list.ts";
import { trailChange, trailOf } from "../../ui/trail.ts";
import { courseOptions, ruleCount, transformationName } from "../../ui/transformations.ts";
import { searchLink } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { board } from "./board.ts";
import { type Applied, moveGroups, type Played, play } from "./moves.ts";

const mostSteps = 60;

export default class ByHandView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.moves.join(), this.settings],
    (engine, given, _, settings) => play(engine, given, this.moves, courseOptions(settings)),
  );

  private get moves(): string[] {
    return trailOf(this.workspace.state.choices, "applied", this.input.grammar);
  }

  override render(): unknown {
    return this.run.render(this.language, (run) => this.show(run));
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    if (!run) return nothing;
    const text = this.textOf(run);
    const { notation } = text;
    const title = commonMessages[this.language].result;
    return html`${run.applied.length ? nothing : html`<p>${transformMessages[this.language].byHand.nothingYet}</p>`}
      ${run.applied.map(
        ({ name, steps, grammar }) => html`<h2>${transformationName(this.workspace.state, name)}</h2>
          ${stepList(steps, text)} ${grammarListing(this.workspace, { title, grammar, notation })}`,
      )}`;
  }

  private textOf({ given, applied }: Played): StepText {
    const notation = new Notation(this.settings, given, ...applied.map(({ grammar }) => grammar));
    return { wording: stepMessages[this.language], notation, language: this.language };
  }

  private show(run: Played): TemplateResult {
    const { given, applied, refused } = run;
    const messages = transformMessages[this.language].byHand;
    const text = this.textOf(run);
    const last = applied.at(-1);
    const grammar = last?.grammar ?? given;
    const made = applied.map(({ move }) => move);
    const keep = (moves: string[]) => this.choose(trailChange("applied", given, moves));
    const name = (option: Applied["name"]) => transformationName(this.workspace.state, option);

    return html`<div class="hand">
      <div class="stack">
        <section class="listing board">
          <h3>${last ? messages.current : messages.given}</h3>
          ${board(grammar, text.notation, this.language, (rule, position) => keep([...made, `substitute.${rule}.${position}`]))}
        </section>
        <div class="toolbar">
          <button type="button" aria-disabled=${!last} @click=${() => keep(made.slice(0, -1))}>${messages.undo}</button>
          <button type="button" aria-disabled=${!last} @click=${() => keep([])}>${messages.restart}</button>
          ${last ? html`<button type="button" @click=${() => this.workspace.adopt(grammar)}>${commonMessages[this.language].useGrammar}</button>` : nothing}
        </div>
        <div aria-live="polite">
          ${refused ? this.refusal(refused) : nothing}
          ${last ? this.history(applied) : html`<p class="faint">${messages.hint}</p>`}
        </div>
      </div>
      <div class="moves">${Object.entries(moveGroups).map(
        ([group, names]) => html`<section>
          <h3>${messages.groups[group as keyof typeof moveGroups]}</h3>
          ${names.map((option) => html`<button type="button" class="quiet" @click=${() => keep([...made, option])}>${name(option)}</button>`)}
        </section>`,
      )}</div>
      ${last ? this.working(last, text) : nothing}
    </div>`;
  }

  private refusal({ name, refusal }: NonNullable<Played["refused"]>): TemplateResult {
    const sentence = fill(transformMessages[this.language].byHand.refused, {
      name: transformationName(this.workspace.state, name),
      reason: refusalText(refusal, this.language),
    });
    return notice(
      html`${sentence} ${refusal.code === "not-context-free" ? searchLink(this.workspace) : nothing}`,
      "problem",
    );
  }

  private history(applied: Applied[]): TemplateResult {
    const messages = transformMessages[this.language].byHand;
    return html`<h3>${messages.history}</h3>
      <ol class="history">${applied.map(({ name, steps, grammar }) => {
        const changed = steps.some(({ added, removed }) => added.length || removed.length);
        return html`<li>${transformationName(this.workspace.state, name)}
          <span class="faint">· ${changed ? ruleCount(grammar, this.language) : messages.unchanged}</span></li>`;
      })}</ol>`;
  }

  private working({ steps }: Applied, text: StepText): TemplateResult {
    const count = steps.length - mostSteps;
    return html`<section class="last-working" aria-label=${transformMessages[this.language].byHand.working}>
      ${stepList(steps, text, { end: mostSteps })}
      ${count > 0 ? html`<p class="faint">${fill(commonMessages[this.language].andMore, { count })}</p>` : nothing}
    </section>`;
  }
}
