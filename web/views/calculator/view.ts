import { html, nothing, type TemplateResult } from "lit";
import type {
  Calculated,
  CalculatedSet,
  CalculatedSets,
  CalculatedWords,
} from "../../engine/calls/closure.ts";
import { calculatorMessages } from "../../messages/calculator.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { notice, segmented } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation, setOf } from "../../ui/notation.ts";
import { lineField, naturalIn, sliderField } from "../../ui/text-field.ts";
import { View } from "../view.ts";

const modes = ["words", "sets"] as const;
const largestExponent = 8;

/** Each example gives every box, under its name in links. */
const examples = {
  words: { calc: "words", sigma: "", wordX: "abb", wordY: "ba" },
  keywords: { calc: "words", sigma: "IF, THEN, ELSE, BEGIN, END", wordX: "IFTHENELSEEND", wordY: "BEGINEND" },
  letters: { calc: "words", sigma: "", wordX: "IFTHENELSEEND", wordY: "BEGINEND" },
  sets: { calc: "sets", sigma: "", setA: "{a, ab}", setB: "{λ, b}" },
  empty: { calc: "sets", sigma: "", setA: "∅", setB: "{a, b}" },
  emptyWord: { calc: "sets", sigma: "", setA: "{λ}", setB: "{a, b}" },
} as const;
const usual = { ...examples.words, ...examples.sets };
type Box = Exclude<keyof typeof usual, "calc">;

type Row = [formula: TemplateResult, name: string, value: unknown, size: unknown];

const name = (letters: string, exponent?: unknown) =>
  html`<var>${letters}</var>${exponent === undefined ? nothing : html`<sup>${exponent}</sup>`}`;

export default class CalculatorView extends View {
  private readonly run = new Job(
    this,
    () => {
      const [first, second] = this.boxes;
      return [
        this.choice("calc", modes),
        this.typed(first),
        this.typed(second),
        this.typed("sigma"),
        this.exponent,
      ];
    },
    async (engine, mode, first, second, alphabet, exponent) => ({
      exponent,
      result: await (mode === "words" ? engine.calculateWords : engine.calculateSets)(first, second, {
        alphabet,
        exponent,
      }),
    }),
  );

  private get boxes(): [Box, Box] {
    return this.choice("calc", modes) === "words" ? ["wordX", "wordY"] : ["setA", "setB"];
  }

  private get exponent(): number {
    return Math.min(naturalIn(this.workspace.state.choices.calcPower) ?? 2, largestExponent);
  }

  private typed(box: Box): string {
    return this.workspace.state.choices[box] ?? usual[box].replace("λ", this.settings.emptySymbol);
  }

  override render(): TemplateResult {
    const messages = calculatorMessages[this.language];
    const mode = this.choice("calc", modes);
    const field = (box: Box, placeholder: string) =>
      lineField({
        label: messages.boxes[box],
        value: this.typed(box),
        placeholder,
        set: (text) => this.choose({ [box]: text }),
      });
    const offered = (Object.keys(examples) as (keyof typeof examples)[]).filter(
      (key) => examples[key].calc === mode,
    );
    return html`<div class="toolbar">
        ${segmented({ label: messages.mode, options: modes, chosen: mode, name: (option) => messages.modes[option], choose: (calc) => this.choose({ calc }) })}
        ${offered.slice(1).map(
          (key) => html`<button type="button" class="link" @click=${() => this.choose(examples[key])}>
            ${messages.examples[key as keyof typeof messages.examples].replace("λ", this.settings.emptySymbol)}</button>`,
        )}
      </div>
      <div class="fields">
        ${this.boxes.map((box) => field(box, mode === "words" ? this.settings.emptySymbol : "∅"))}
        ${field("sigma", messages.anyCharacter)}
        ${sliderField({ label: messages.exponent, value: this.exponent, most: largestExponent, set: (calcPower) => this.choose({ calcPower }) })}
      </div>
      ${this.run.render(this.language, ({ result, exponent }) => this.table(result, "x" in result ? this.wordRows(result, exponent) : this.setRows(result, exponent)))}`;
  }

  private notationOf({ alphabet }: Calculated): Notation {
    return new Notation(this.settings, { variables: [], terminals: alphabet });
  }

  private setRow(
    result: Calculated,
    formula: TemplateResult,
    title: string,
    { size, words }: CalculatedSet,
  ): Row {
    const notation = this.notationOf(result);
    const members: unknown[] = words.map((word) => notation.word(word));
    return [formula, title, setOf(size === words.length ? members : [...members, "…"]), size ?? "∞"];
  }

  private wordRows(result: CalculatedWords, exponent: number): Row[] {
    const { operations } = calculatorMessages[this.language];
    const notation = this.notationOf(result);
    const row = (formula: TemplateResult, title: string, word: string[]): Row => [
      formula,
      title,
      notation.word(word),
      word.length,
    ];
    const parts = (title: string, set: CalculatedSet): Row => [
      name("x"),
      title,
      this.setRow(result, name("x"), title, set)[2],
      "",
    ];
    return [
      row(name("x"), "", result.x),
      row(name("y"), "", result.y),
      row(name("xy"), operations.concatenation, result.xy),
      row(name("yx"), operations.concatenation, result.yx),
      row(name("x", exponent), operations.power, result.power),
      row(name("x", "R"), operations.reversal, result.reversal),
      parts(operations.prefixes, result.prefixes),
      parts(operations.suffixes, result.suffixes),
    ];
  }

  private setRows(result: CalculatedSets, exponent: number): Row[] {
    const { operations } = calculatorMessages[this.language];
    return [
      this.setRow(result, name("A"), "", result.a),
      this.setRow(result, name("B"), "", result.b),
      this.setRow(result, html`${name("A")}&nbsp;∪&nbsp;${name("B")}`, operations.union, result.union),
      this.setRow(result, name("AB"), operations.concatenation, result.ab),
      this.setRow(result, name("BA"), operations.concatenation, result.ba),
      this.setRow(result, name("A", exponent), operations.power, result.power),
      this.setRow(result, name("A", "*"), operations.star, result.star),
      this.setRow(result, name("A", "+"), operations.plus, result.plus),
      this.setRow(result, name("A", "R"), operations.reversal, result.reversal),
    ];
  }

  private table(result: CalculatedWords | CalculatedSets, rows: Row[]): TemplateResult {
    const messages = calculatorMessages[this.language];
    const ofWords = "x" in result;
    const headings = [messages.operation, messages.result, ofWords ? messages.length : messages.size];
    return html`${result.ambiguous ? notice(messages.ambiguous) : nothing}
      <table class="ruled">
        <caption><span class="math">Σ = ${this.notationOf(result).set(result.alphabet)}</span></caption>
        ${columnHeads(headings)}
        <tbody>${rows.map(
          ([formula, title, value, size]) =>
            html`<tr><th scope="row"><span class="math">${formula}</span> <span class="faint">${title}</span></th><td>${value}</td><td>${size}</td></tr>`,
        )}</tbody>
      </table>
      ${ofWords ? nothing : html`<p class="faint">${messages.emptyNote.replaceAll("λ", this.settings.emptySymbol)}</p>`}`;
  }
}
