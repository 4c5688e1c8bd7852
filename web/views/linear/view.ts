import { html, nothing, type TemplateResult } from "lit";
import { fill } from "../../messages/catalogue.ts";
import { stepMessages } from "../../messages/steps.ts";
import { transformMessages } from "../../messages/transform.ts";
import { notice, segmented } from "../../ui/controls.ts";
import { graphDrawing } from "../../ui/graph-drawing.ts";
import type { Graph } from "../../ui/graph-layout.ts";
import { Job } from "../../ui/job.ts";
import { transformationName } from "../../ui/transformations.ts";
import { type Construction, workedHandout, workedSteps } from "../../ui/worked-steps.ts";
import { View } from "../view.ts";
import { linearGraph } from "./graph.ts";

const sides = ["left-linear", "right-linear"] as const;
const mostEdges = 120;
const example = "S -> bA\nA -> aS | a";

interface Run extends Construction {
  side: (typeof sides)[number];
  reversed: boolean;
  /** Missing if there are too many edges to draw. */
  drawn?: { before: Graph; after: Graph };
}

export default class LinearView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.workspace.state.choices.linearSide, this.settings.emptySymbol],
    async (engine, given, chosen, empty): Promise<Run> => {
      const convert = async (side: Run["side"]) => ({ side, ...(await engine.transform(given, side)) });
      const wanted = sides.find((side) => side === chosen);
      // Until the user chooses, the target is the side that the grammar is not on.
      const first = await convert(wanted ?? "left-linear");
      const { graphs, ...run } = wanted || first.graphs ? first : await convert("right-linear");
      const drawn =
        graphs && graphs.before.length <= mostEdges
          ? {
              before: linearGraph(graphs.before, given.start, empty),
              after: linearGraph(graphs.after, given.start, empty),
            }
          : undefined;
      return { ...run, given, reversed: graphs !== undefined, drawn };
    },
  );

  override render(): TemplateResult {
    const messages = transformMessages[this.language].linear;
    const tryExample = () => this.workspace.replace({ text: example, word: "baba" });
    return html`${this.run.render(this.language, (run) => this.show(run))}
      ${this.run.value || this.run.pending ? nothing : html`<p><button type="button" @click=${tryExample}>${messages.example}</button></p>`}`;
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    return run
      ? html`<h2>${transformationName(this.workspace.state, run.side)}</h2>
          ${this.graphs(run)} ${workedHandout(this.workspace, run, stepMessages[this.language])}`
      : nothing;
  }

  private show(run: Run): TemplateResult {
    const messages = transformMessages[this.language].linear;
    return html`<div class="toolbar"><span class="field"><span aria-hidden="true">${messages.target}</span>
        ${segmented({
          label: messages.target,
          options: sides,
          chosen: run.side,
          name: (side) => messages.sides[side],
          choose: (linearSide) => this.choose({ linearSide }),
        })}
      </span></div>
      ${this.graphs(run)} ${workedSteps(this.workspace, run, stepMessages[this.language])}`;
  }

  private graphs({ drawn, reversed, given }: Run): unknown {
    const messages = transformMessages[this.language].linear;
    if (!drawn) return reversed ? notice(fill(messages.tooLarge, { count: mostEdges })) : nothing;
    return html`<div class="linear-graphs">${(["before", "after"] as const).map((when) => {
      const title = fill(messages[when], { start: given.start, empty: this.settings.emptySymbol });
      return html`<section><h3>${title}</h3>${graphDrawing({ graph: drawn[when], title, language: this.language })}</section>`;
    })}</div>`;
  }
}
