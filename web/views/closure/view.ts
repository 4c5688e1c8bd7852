import { html, nothing, type TemplateResult } from "lit";
import type { Combined, CombinedWords, UnclosedOperation } from "../../engine/calls/closure.ts";
import { fill } from "../../messages/catalogue.ts";
import { closureMessages } from "../../messages/closure.ts";
import { closureStepMessages } from "../../messages/closure-steps.ts";
import { withValues } from "../../state/state.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing } from "../../ui/automata/figure.ts";
import { dropdown, folded, notice, segmented } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation, setOf } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { withPowers } from "../../ui/pumping-parts.ts";
import { lineField, linesField, naturalIn, sliderField } from "../../ui/text-field.ts";
import { workedHandout, workedSteps } from "../../ui/worked-steps.ts";
import { View } from "../view.ts";
import "../../shell/grammar-box.ts";
import { type Box, boxOf, type Operation, requestFor, typedIn } from "./operands.ts";
import { closureTable, counterexamples, formulaOf, isUnclosed, operations } from "./properties.ts";

const kinds = ["regex", "grammar", "automaton"] as const;
const longestListed = 15;

interface Built extends Combined {
  operation: Operation;
  formula: TemplateResult;
  first: { words: string[][]; complete: boolean };
}

interface Listed extends CombinedWords {
  operation: UnclosedOperation;
  maxLength: number;
}

export default class ClosureView extends View {
  private readonly run = new Job(
    this,
    () => [this.input.grammar, this.operation, this.box, this.typed, this.replaced, this.maxLength],
    async (engine, grammar, operation, box, text, replaced, maxLength): Promise<Built | Listed> => {
      const { operands, options } = await requestFor(engine, grammar, box, text);
      if (isUnclosed(operation)) {
        return { operation, maxLength, ...(await engine.combineWords(operation, operands, { maxLength })) };
      }
      const made = await engine.combine(operation, operands, {
        ...options,
        symbols: replaced === undefined ? [] : [replaced],
      });
      return {
        ...made,
        operation,
        formula: formulaOf(operation, options.exponent),
        first: await engine.words(made.grammar, { limit: 8 }),
      };
    },
  );

  private get operation(): Operation {
    return this.choice("operation", operations);
  }

  private get box(): Box | undefined {
    return boxOf(this.operation, this.choice("operandKind", kinds));
  }

  private get typed(): string {
    return this.box
      ? typedIn(this.box, this.operation, this.workspace.state.choices, this.input.grammar)
      : "";
  }

  /** The terminal that a substitution replaces. */
  private get replaced(): string | undefined {
    const { terminals } = this.input.grammar;
    return terminals.find((name) => name === this.workspace.state.choices.replaced) ?? terminals[0];
  }

  private get maxLength(): number {
    return Math.min(naturalIn(this.workspace.state.choices.listedUpTo) ?? 9, longestListed);
  }

  override render(): TemplateResult {
    const messages = closureMessages[this.language];
    const choose = (operation: Operation) => this.choose({ operation });
    return html`<div class="toolbar">
        ${dropdown({ label: messages.operationOn, options: operations, chosen: this.operation, name: (option) => messages.operations[option], choose })}
        ${this.choices()}
      </div>
      ${this.box ? html`<div class="operand">${this.operand(this.box)}</div>` : nothing}
      ${folded(messages.table, closureTable(messages, choose))}
      ${this.run.render(this.language, (run) =>
        "steps" in run
          ? html`${this.answer(run)}${workedSteps(this.workspace, run, closureStepMessages[this.language])}`
          : this.listed(run),
      )}`;
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    if (!run) return nothing;
    const messages = closureMessages[this.language];
    const title = html`<h2>${messages.operations[this.operation]}</h2>`;
    const operand = this.box ? html`<h3>${messages.boxes[this.box]}</h3><pre>${this.typed}</pre>` : nothing;
    if (!("steps" in run)) return html`${title}${operand}${this.listed(run)}`;
    return html`${title}${operand}${this.answer(run)}${workedHandout(this.workspace, run, closureStepMessages[this.language])}`;
  }

  private choices(): unknown {
    const messages = closureMessages[this.language];
    if (this.operation === "substitution" && this.replaced !== undefined) {
      return dropdown({
        label: messages.replaced,
        options: this.input.grammar.terminals,
        chosen: this.replaced,
        name: (name) => name,
        choose: (replaced) => this.choose({ replaced }),
      });
    }
    if (!this.operation.endsWith("-regular")) return nothing;
    return segmented({
      label: messages.kind,
      options: kinds,
      chosen: this.choice("operandKind", kinds),
      name: (option) => messages.kinds[option],
      choose: (operandKind) => this.choose({ operandKind }),
    });
  }

  private operand(box: Box): TemplateResult {
    const label = closureMessages[this.language].boxes[box];
    const set = (text: string) => this.choose({ [box]: text });
    if (box === "operand" || box === "operandLinear") {
      return html`<div class="field"><span>${label}</span>
        <derivo-grammar-box .text=${this.typed} .language=${this.language} .label=${label} .onEdit=${set}></derivo-grammar-box></div>`;
    }
    return (box === "operandRegex" || box === "exponent" ? lineField : linesField)({
      label,
      value: this.typed,
      set,
    });
  }

  private answer({ operation, formula, first, grammar, automaton }: Built): TemplateResult {
    const messages = closureMessages[this.language];
    const notation = new Notation(this.settings, { variables: [], terminals: grammar.terminals });
    const methods: Partial<Record<Operation, string>> = messages.methods;
    const words: unknown[] = first.words.map((word) =>
      word.length > 8 ? withPowers(word, notation) : notation.word(word),
    );
    return html`<p class="formula"><span class="math">${formula} = ${setOf(first.complete ? words : [...words, "…"])}</span></p>
      ${automaton ? html`<p>${methods[operation]}</p>` : nothing}
      ${automaton ? folded(messages.automaton, automatonDrawing(new AutomatonNotation(this.workspace.state, automaton))) : nothing}`;
  }

  private listed({ operation, maxLength, alphabet, words, completeUpTo }: Listed): TemplateResult {
    const messages = closureMessages[this.language];
    const notation = new Notation(this.settings, { variables: [], terminals: alphabet });
    const { text, operand } = counterexamples[operation];
    const { state } = this.workspace;
    const loaded = state.text === text && (!operand || state.choices.operand === operand);
    const load = () =>
      this.workspace.replace({ text, choices: withValues(state.choices, operand ? { operand } : {}) });
    const shown: unknown[] = words.map((word) => notation.word(word));
    const whole = completeUpTo === maxLength;
    return html`${notice(
      loaded
        ? messages.counterexamples[operation]
        : html`${messages.noGrammar} <button type="button" class="link screen-only" @click=${load}>${messages.load}</button>`,
    )}
      ${sliderField({ label: messages.upTo, value: this.maxLength, most: longestListed, set: (listedUpTo) => this.choose({ listedUpTo }) })}
      <p>${phrase(messages.wordsOf, { formula: formulaOf(operation), length: maxLength })}</p>
      <p class="formula">${setOf(whole ? shown : [...shown, "…"])}</p>
      ${whole ? nothing : html`<p class="faint">${fill(messages.stopsShort, { length: (completeUpTo ?? -1) + 1 })}</p>`}`;
  }
}
