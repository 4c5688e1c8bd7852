import { html, nothing, type TemplateResult } from "lit";
import type { Transformation } from "../../engine/calls/transform.ts";
import { fill } from "../../messages/catalogue.ts";
import { stepMessages } from "../../messages/steps.ts";
import { transformMessages } from "../../messages/transform.ts";
import { dropdown } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { workedHandout, workedSteps } from "../../ui/worked-steps.ts";
import { View } from "../view.ts";

/** Whole methods first, then their single stages. */
const transformations = [
  "chomsky",
  "clean",
  "well-formed",
  "remove-self-rules",
  "remove-non-generating",
  "remove-unreachable",
  "remove-empty-rules",
  "remove-unit-rules",
  "fresh-start",
  "fresh-start-by-copy",
] as const satisfies Transformation[];

export default class TransformView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.transformation, this.settings.emptyWord, this.settings.freshStart],
    async (engine, given, name, emptyWord, freshStart) => ({
      given,
      ...(await engine.transform(given, name, { emptyWord, freshStart })),
    }),
  );

  private get transformation(): Transformation {
    return this.choice("transform", transformations);
  }

  override render(): TemplateResult {
    const messages = transformMessages[this.language];
    return html`<div class="toolbar">
        ${dropdown({
          label: messages.transformation,
          options: transformations,
          chosen: this.transformation,
          name: (option) => fill(messages.names[option], { empty: this.settings.emptySymbol }),
          choose: (transform) => this.choose({ transform }),
        })}
      </div>
      ${this.run.render(this.language, (run) => workedSteps(this.workspace, run, stepMessages[this.language]))}`;
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    return run ? workedHandout(this.workspace, run, stepMessages[this.language]) : nothing;
  }
}
