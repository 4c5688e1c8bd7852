// A construction to step through: the worked solution, and beside it the grammar as each step leaves it.
import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Step, Transformed } from "../engine/calls/transform.ts";
import type { Grammar, Rule } from "../engine/types.ts";
import { fill } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import type { Workspace } from "../state/workspace.ts";
import { grammarListing } from "./grammar-listing.ts";
import { Notation } from "./notation.ts";
import { Part } from "./part.ts";
import { type StepWording, stepList } from "./step-list.ts";
import { stepper } from "./stepper.ts";

export interface Construction extends Transformed {
  /** What the first step starts from. */
  given: Grammar;
}

const stepsOnPage = 80;
const keyOf = ({ left, right }: Rule) => JSON.stringify([left, right]);

/** Replays the engine's steps. */
function grammarAfter(given: Grammar, steps: readonly Step[], notation: Notation): Grammar {
  const rules = new Map(given.rules.map((rule) => [keyOf(rule), rule]));
  let { start } = given;
  for (const step of steps) {
    for (const rule of step.removed) rules.delete(keyOf(rule));
    for (const rule of step.added) rules.set(keyOf(rule), rule);
    start = step.start ?? start;
  }
  const names = [
    ...new Set([start, ...[...rules.values()].flatMap(({ left, right }) => [...left, ...right])]),
  ];
  const terminals = names.filter((name) => notation.isTerminal(name));
  return {
    start,
    variables: names.filter((name) => !notation.isTerminal(name)),
    terminals,
    rules: [...rules.values()],
  };
}

function textOf({ state }: Workspace, { given, grammar }: Construction, wording: StepWording) {
  return { wording, language: state.lang, notation: new Notation(state.settings, given, grammar) };
}

@customElement("derivo-worked-steps")
class WorkedSteps extends Part {
  @property({ attribute: false }) construction!: Construction;
  @property({ attribute: false }) wording!: StepWording;

  /** Missing until the user steps, when the result shows with the whole solution. */
  private get step(): number | undefined {
    return this.at("step", this.construction.steps.length);
  }

  override render(): TemplateResult {
    const { steps } = this.construction;
    const text = textOf(this.workspace, this.construction, this.wording);
    const first = Math.floor(Math.max(0, (this.step ?? 0) - 1) / stepsOnPage) * stepsOnPage;
    const end = Math.min(steps.length, first + stepsOnPage);
    const go = (step: number) => this.moveTo({ step });
    const range = fill(commonMessages[this.language].someSteps, {
      first: first + 1,
      last: end,
      all: steps.length,
    });
    return html`<div class="worked">
        <div class="worked-grammar">${this.listing(text.notation)}</div>
        <div>
          ${stepList(steps, text, { first, end, current: this.step, go })}
          ${end - first < steps.length ? html`<p class="faint">${range}</p>` : ""}
        </div>
      </div>
      <div class="dock">${stepper(this.language, { step: this.step ?? steps.length, last: steps.length, go })}</div>`;
  }

  protected override updated(): void {
    this.followStep("[aria-current]");
  }

  private listing(notation: Notation): TemplateResult {
    const { given, grammar, steps } = this.construction;
    const messages = commonMessages[this.language];
    const { step } = this;
    if (step === undefined) {
      return grammarListing(this.workspace, {
        title: messages.result,
        grammar,
        notation,
        adoptable: grammar,
      });
    }
    const after = step === steps.length ? grammar : grammarAfter(given, steps.slice(0, step), notation);
    const { added = [], removed = [], because = [] } = steps[step - 1] ?? {};
    const tones = new Map([
      ...because.map((rule) => [keyOf(rule), "lit"] as const),
      ...removed.map((rule) => [keyOf(rule), "removed"] as const),
      ...added.map((rule) => [keyOf(rule), "added"] as const),
    ]);
    const gone = removed.filter((rule) => tones.get(keyOf(rule)) === "removed");
    return grammarListing(this.workspace, {
      title:
        step === steps.length ? messages.result : step ? fill(messages.afterStep, { step }) : messages.given,
      grammar: { ...after, rules: [...after.rules, ...gone] },
      order: given.variables,
      notation,
      tone: (rule) => tones.get(keyOf(rule)),
      adoptable: after,
    });
  }
}

export function workedSteps(
  workspace: Workspace,
  construction: Construction,
  wording: StepWording,
): TemplateResult {
  return html`<derivo-worked-steps .workspace=${workspace} .construction=${construction} .wording=${wording}></derivo-worked-steps>`;
}

/** Every step and the result, for paper. */
export function workedHandout(
  workspace: Workspace,
  construction: Construction,
  wording: StepWording,
): TemplateResult {
  const text = textOf(workspace, construction, wording);
  const title = commonMessages[text.language].result;
  return html`${stepList(construction.steps, text)}
    ${grammarListing(workspace, { title, grammar: construction.grammar, notation: text.notation })}`;
}

export type { WorkedSteps };
