import { html, nothing, type TemplateResult } from "lit";
import type { Transformation } from "../../engine/calls/transform.ts";
import { fill } from "../../messages/catalogue.ts";
import { stepMessages } from "../../messages/steps.ts";
import { transformMessages } from "../../messages/transform.ts";
import { dropdown, notice } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { courseOptions, ruleCount, transformationName } from "../../ui/transformations.ts";
import { type Construction, workedHandout, workedSteps } from "../../ui/worked-steps.ts";
import { View } from "../view.ts";
import { orderChosen, orderControl, orderTaken, orderText } from "./order.ts";

/** Whole methods first, then their single stages. */
const transformations = [
  "chomsky",
  "greibach",
  "clean",
  "well-formed",
  "remove-left-recursion",
  "left-factor",
  "phrase-structure",
  "remove-self-rules",
  "remove-non-generating",
  "remove-unreachable",
  "remove-empty-rules",
  "remove-unit-rules",
  "fresh-start",
  "fresh-start-by-copy",
] as const satisfies Transformation[];

type Listed = (typeof transformations)[number];

const settingOf: Partial<Record<Listed, "greibachMethod" | "leftRecursion">> = {
  greibach: "greibachMethod",
  "remove-left-recursion": "leftRecursion",
};

export default class TransformView extends View {
  /** With the order of the variables left to the engine. */
  private readonly usual = new Job(
    this,
    () => [this.input.grammar, this.transformation, this.settings],
    async (engine, given, name, settings) => {
      const options = courseOptions(settings);
      return { given, name, options, ...(await engine.transform(given, name, options)) };
    },
  );

  private readonly reordered = new Job(
    this,
    () => [this.usual.value, this.workspace.state.choices.variableOrder],
    async (engine, usual, chosen) => {
      const order = orderChosen(chosen, usual && orderTaken(usual));
      if (!usual || !order) return undefined;
      const { given, name, options } = usual;
      return { given, ...(await engine.transform(given, name, { ...options, order })) };
    },
  );

  /** A grammar that is not context-free opens on the one transformation that takes it. */
  private get transformation(): Listed {
    const usual = this.input.classification.contextFree ? "chomsky" : "phrase-structure";
    return this.choice<Listed>("transform", [usual, ...transformations]);
  }

  /** The user's order, if it differs from the engine's. */
  private get order(): string[] | undefined {
    const usual = this.usual.value;
    return orderChosen(this.workspace.state.choices.variableOrder, usual && orderTaken(usual));
  }

  override render(): TemplateResult {
    const setting = settingOf[this.transformation];
    return html`<div class="toolbar">
        ${dropdown({
          label: transformMessages[this.language].transformation,
          options: transformations,
          chosen: this.transformation,
          name: (option) => transformationName(this.workspace.state, option),
          choose: (transform) => this.choose({ transform, variableOrder: undefined }),
        })}
        ${setting ? dropdown(settingPicker(this.workspace, setting)) : nothing}
      </div>
      ${this.usual.render(
        this.language,
        (usual) => html`${this.ordering(usual)}
          ${this.order ? this.reordered.render(this.language, (run) => run && this.solution(run)) : this.solution(usual)}`,
      )}`;
  }

  override async handout(): Promise<unknown> {
    const run = (this.order ? this.reordered : this.usual).value;
    if (!run) return nothing;
    return html`<h2>${transformationName(this.workspace.state, this.transformation)}</h2>
      ${workedHandout(this.workspace, run, stepMessages[this.language])}`;
  }

  private solution(run: Construction): TemplateResult {
    const fellBack = run.steps.some(({ code }) => code === "textbook-too-large");
    return html`${fellBack ? notice(transformMessages[this.language].leftCorners) : nothing}
      ${workedSteps(this.workspace, run, stepMessages[this.language])}`;
  }

  private ordering(usual: Construction): unknown {
    const order = this.order ?? orderTaken(usual);
    if (!order) return nothing;
    const messages = transformMessages[this.language].order;
    const yours = this.order && this.reordered.value;
    const sizes = fill(yours ? messages.yours : messages.suggested, {
      usual: ruleCount(usual.grammar, this.language),
      yours: yours ? ruleCount(yours.grammar, this.language) : "",
    });
    const reset = html`<button type="button" class="link" @click=${() => this.choose({ variableOrder: undefined })}>${messages.reset}</button>`;
    return html`<div class="toolbar">
      ${orderControl(order, this.language, (chosen) => this.choose({ variableOrder: orderText(chosen) }))}
      <span class="faint">${sizes} ${this.order ? reset : nothing}</span>
    </div>`;
  }
}
