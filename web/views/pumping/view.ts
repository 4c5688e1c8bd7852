import { html, nothing, type TemplateResult } from "lit";
import type { PumpedTree, Pumping, PumpingSplit } from "../../engine/calls/pumping.ts";
import { fill } from "../../messages/catalogue.ts";
import { pumpingMessages } from "../../messages/pumping.ts";
import type { Input } from "../../state/workspace.ts";
import { dropdown, notice } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { LemmaNames, partsOf, partsRow } from "../../ui/pumping-parts.ts";
import { sliderField } from "../../ui/text-field.ts";
import { treeNumber } from "../../ui/tree-count.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { type PlacedNode, placed } from "../../ui/tree-layout.ts";
import { verdictLine } from "../../ui/verdict.ts";
import { View } from "../view.ts";

const largestExponent = 8;

type Run = Pumping & { input: Input };

/** Marks the repeated variable, and what lies under each of v, w and x. */
function partTones({ tree, repeated, exponent }: PumpedTree, [v, w, x, y]: PumpingSplit) {
  const variables = placed(tree).nodes.filter((node) => node.kind === "variable");
  const marked = new Set(repeated.map((place) => variables[place]));
  const middle = v + exponent * (w - v);
  const right = middle + x - w;
  const stretches = [
    { tone: "lit", from: v, to: middle },
    { tone: "middle", from: middle, to: right },
    { tone: "second", from: right, to: right + exponent * (y - x) },
  ];
  const outermost = variables[repeated[0] ?? 0] as PlacedNode;
  return (node: PlacedNode) => {
    if (marked.has(node)) return "repeated";
    if (node.from === node.to || node.index < outermost.index) return undefined;
    return stretches.find(({ from, to }) => from <= node.from && node.to <= to)?.tone;
  };
}

export default class PumpingView extends View {
  private readonly run = new Job(
    this,
    () => [this.input, this.workspace.state.position.tree, this.at("repetition", 49), this.exponent],
    async (engine, input, tree, repetition, exponent): Promise<Run> => ({
      input,
      ...(await engine.pump(input.grammar, input.split.symbols, {
        tree: `${treeNumber(tree)}`,
        repetition,
        exponent,
      })),
    }),
  );

  private get exponent(): number {
    return this.at("i", largestExponent) ?? 1;
  }

  override render(): unknown {
    return this.run.render(this.language, (run) => {
      const notation = new Notation(this.settings, run.input.grammar);
      return html`${run.pumped ? this.pumped(run, run.pumped, notation) : this.nothingToPump(run, notation)}${this.constant(run)}`;
    });
  }

  private pumped({ input, repetitions }: Run, pumped: PumpedTree, notation: Notation): unknown {
    const messages = pumpingMessages[this.language];
    const names = new LemmaNames(this.settings);
    const { variable, split } = repetitions[pumped.repetition] as Run["repetitions"][number];
    const word = input.split.symbols;
    const { u, v, w, x, y } = partsOf(word, split);
    const derives = (from: string, steps: string, form: string[]) =>
      html`<li class="math">${notation.symbol(from)} ⇒<sup>${steps}</sup> ${notation.form(form)}</li>`;
    const repetitionName = (place: string) => {
      const { variable, split } = repetitions[Number(place)] as Run["repetitions"][number];
      return `${Number(place) + 1}. ${fill(messages.stretch, { variable, from: split[0] + 1, to: split[3] })}`;
    };
    return html`<p>${phrase(messages.repeats, { variable: notation.symbol(variable) })}</p>
      <ul class="loop">
        ${derives(input.grammar.start, "*", [...u, variable, ...y])}
        ${derives(variable, "+", [...v, variable, ...x])}${derives(variable, "+", w)}
      </ul>
      <div class="toolbar">
        ${sliderField({ label: html`${messages.copies} <var>i</var>`, value: this.exponent, most: largestExponent, set: (i) => this.moveTo({ i }) })}
        ${
          repetitions.length > 1
            ? dropdown({
                label: messages.repetition,
                options: repetitions.map((_, place) => `${place}`),
                chosen: `${pumped.repetition}`,
                name: repetitionName,
                choose: (repetition) => this.moveTo({ repetition }),
              })
            : nothing
        }
      </div>
      ${partsRow(word, split, { names, notation, exponent: pumped.exponent })}
      <p class="pumped-word" aria-live="polite">
        <span class="math">${names.pumped(pumped.exponent)} = ${notation.word(pumped.word)}</span>&ensp;
        ${verdictLine(pumped.accepted, this.language)}
      </p>
      ${treeDrawing({ tree: pumped.tree, notation, language: this.language, tone: partTones(pumped, split) })}`;
  }

  private nothingToPump({ accepted, finite, suggestion }: Run, notation: Notation): TemplateResult {
    const messages = pumpingMessages[this.language];
    if (finite) return notice(messages.finite);
    const offer =
      suggestion &&
      html`<button type="button" class="link" @click=${() => this.workspace.change({ word: suggestion.join(notation.gap) })}>
        ${phrase(messages.tryWord, { word: notation.word(suggestion) })}</button>`;
    return notice(
      html`${accepted ? messages.noRepetition : messages.rejected} ${offer ?? messages.tryLonger}`,
    );
  }

  private constant({ constant: { base, exponent, value, chomsky } }: Run): TemplateResult {
    const messages = pumpingMessages[this.language];
    const names = new LemmaNames(this.settings);
    const exact = value === null ? nothing : html` = ${value.toLocaleString(this.language)}`;
    return html`<h3>${messages.constant}</h3>
      <p class="lemma">${phrase(chomsky ? messages.byChomsky : messages.byWidth, {
        constant: html`<span class="math">${names.constant} = ${base}<sup>${exponent}</sup>${exact}</span>`,
        variables: html`<span class="math">|<var>V</var>| = ${chomsky ? exponent : exponent - 1}</span>`,
        width: base,
      })}
      ${phrase(messages.lemma, {
        length: html`<span class="math">|${names.whole}| ≥ ${names.constant}</span>`,
        split: html`<span class="math">${names.whole} = ${names.parts()}</span>`,
        growth: html`<span class="math">|${names.parts("vx")}| ≥ 1</span>`,
        window: html`<span class="math">|${names.parts("vwx")}| ≤ ${names.constant}</span>`,
        pumped: names.pumped(),
      })}</p>`;
  }
}
