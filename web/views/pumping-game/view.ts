import { html, nothing, type TemplateResult } from "lit";
import type { PumpingMoves, PumpingSplit } from "../../engine/calls/pumping.ts";
import { pumpingGameMessages } from "../../messages/pumping-game.ts";
import { dropdown, notice, segmented } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";
import { withPowers } from "../../ui/pumping-parts.ts";
import { lineField, naturalIn } from "../../ui/text-field.ts";
import { View } from "../view.ts";
import "./board.ts";

const lemmas = ["context-free", "regular"] as const;
const sides = ["refuter", "defender"] as const;

const pumpsButIsNotContextFree = "a^i b^j c^k d^l | i = 0 ∨ j = k = l";
const opening = "a^n b^n c^n, n >= 1";
const presets = new Map([
  [opening, "aⁿbⁿcⁿ"],
  ["w w, w ∈ {a,b}*", "ww"],
  ["a^i b^j c^k | i < j < k", "aⁱbʲcᵏ, i < j < k"],
  ["a^n b^n, n >= 0", "aⁿbⁿ"],
  [pumpsButIsNotContextFree, "aⁱbʲcᵏdˡ, i = 0 ∨ j = k = l"],
  ["w w^R, w ∈ {a,b}*", "wwᴿ"],
  ["a^n b^m c^n d^m", "aⁿbᵐcⁿdᵐ"],
  ["w ∈ {a,b,c}* | #a(w) = #b(w) = #c(w)", "#a = #b = #c"],
  ["a^i b^j | i ≠ j", "aⁱbʲ, i ≠ j"],
  ["a^n | n = k^2", "aⁿ, n = k²"],
]);

const syntax = {
  powers: "a^n b^(2n+1) (ab)²",
  conditions: "a^i b^j c^k | i < j ∨ j = k",
  words: "w c w^R, w ∈ {a,b}*",
  counts: "w ∈ {a,b}* | #a(w) = 2#b(w), |w| > 3",
  numbers: "a^n | n mod 3 = 1",
  unions: "{a* b^n c^n} ∪ {a^n b^n c*}",
} as const;

export default class PumpingGameView extends View {
  private readonly reading = new Job(
    this,
    () => [this.set],
    async (engine, set) => ({ set, ...(await engine.setBuilder(set)) }),
  );

  private get set(): string {
    return this.workspace.state.choices.pumpSet ?? opening;
  }

  private get moves(): PumpingMoves {
    const { constant, played, split = "", i } = this.workspace.state.position;
    const cuts = split.split("-").map(naturalIn);
    return {
      lemma: this.choice("lemma", lemmas),
      side: this.choice("pumpSide", sides),
      constant: naturalIn(constant),
      word: played,
      split: cuts.length === 4 && !cuts.includes(undefined) ? (cuts as PumpingSplit) : undefined,
      exponent: naturalIn(i),
    };
  }

  override render(): TemplateResult {
    const messages = pumpingGameMessages[this.language];
    const { set, moves } = this;
    const setTo = (pumpSet: string) => this.choose({ pumpSet });
    const onMove = ({ constant, word, split, exponent }: PumpingMoves) =>
      this.moveTo({ constant, played: word, split: split?.join("-"), i: exponent });
    return html`<div class="language">
        ${lineField({ label: messages.language, value: set, set: setTo })}
        <div class="screen-only">${dropdown({
          label: messages.examples,
          options: [...new Set([...presets.keys(), set])],
          chosen: set,
          name: (option) => presets.get(option) ?? messages.own,
          choose: setTo,
        })}</div>
      </div>
      ${this.reading.render(
        this.language,
        (read) => html`${this.firstWords(read)}
          <div class="toolbar">
            ${segmented({
              label: messages.lemma,
              options: lemmas,
              chosen: this.choice("lemma", lemmas),
              name: (option) => messages.lemmas[option],
              choose: (lemma) => this.choose({ lemma }),
            })}
            ${segmented({
              label: messages.side,
              options: sides,
              chosen: this.choice("pumpSide", sides),
              name: (option) => messages.sides[option],
              choose: (pumpSide) => this.choose({ pumpSide }),
            })}
          </div>
          ${read.set === pumpsButIsNotContextFree ? notice(messages.notPumpingProof) : nothing}
          <derivo-pumping-board .workspace=${this.workspace} .set=${read.set} .moves=${moves} .onMove=${onMove}></derivo-pumping-board>`,
      )}
      <details class="folded syntax screen-only">
        <summary>${messages.syntax}</summary>
        <dl>${(Object.keys(syntax) as (keyof typeof syntax)[]).map(
          (topic) => html`<dt class="faint">${messages.syntaxNotes[topic]}</dt>
            <dd><button type="button" class="link" @click=${() => setTo(syntax[topic])}><code>${syntax[topic]}</code></button></dd>`,
        )}</dl>
      </details>`;
  }

  private firstWords({ alphabet, firstWords }: { alphabet: string[]; firstWords: string[][] }) {
    const messages = pumpingGameMessages[this.language];
    const notation = new Notation(this.settings, { variables: [], terminals: alphabet });
    const words = joined(
      firstWords.map((word) => withPowers(word, notation)),
      ", ",
    );
    return html`<p class="first-words">${firstWords.length ? phrase(messages.firstWords, { words }) : messages.noFirstWords}</p>`;
  }
}
