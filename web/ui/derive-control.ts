// One step of a derivation by hand: choose a place in the last form, then one of the rules that apply there.
// The engine's `derive` call says which do; whoever uses the control keeps the steps.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Derived, Rewrite } from "../engine/calls/derivation.ts";
import type { Grammar, Rule } from "../engine/types.ts";
import { fill, type Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { derivationMessages } from "../messages/derivations.ts";
import type { Notation } from "./notation.ts";
import { LightElement } from "./part.ts";

export interface Deriving {
  grammar: Grammar;
  derived: Derived;
  notation: Notation;
  language: Language;
  /** Hears the whole new list of steps, after a step, an undo or a fresh start. */
  change: (steps: Rewrite[]) => void;
}

const mostRules = 200;

@customElement("derivo-derive-control")
class DeriveControl extends LightElement {
  @property({ attribute: false }) deriving!: Deriving;
  @state() private place?: number;
  private steppedFrom?: Derived;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("deriving") && changed.get("deriving")?.derived !== this.deriving.derived)
      this.place = undefined;
  }

  /** A step can take away the button that made it, and the keyboard must not lose its place. */
  protected override updated(): void {
    if (!this.steppedFrom || this.steppedFrom === this.deriving.derived) return;
    this.steppedFrom = undefined;
    if (this.matches(":focus-within")) return;
    this.querySelector<HTMLElement>(".rule-choices button, .toolbar button")?.focus({ preventScroll: true });
  }

  override render(): TemplateResult {
    const { grammar, derived, notation, language, change } = this.deriving;
    const messages = derivationMessages[language].derive;
    const { forms, steps, moves } = derived;
    const form = forms.at(-1) ?? [];
    const ruleOf = ({ rule }: Rewrite) => grammar.rules[rule] as Rule;
    const covers = (move: Rewrite, at: number) =>
      at >= move.position && at < move.position + ruleOf(move).left.length;
    const open = new Set(
      moves.flatMap((move) => ruleOf(move).left.map((_, offset) => move.position + offset)),
    );

    const place = this.place ?? moves[0]?.position ?? -1;
    // Where two uses of a rule overlap, the place picks the later one.
    const offered = [
      ...new Map(moves.filter((move) => covers(move, place)).map((move) => [move.rule, move])).values(),
    ];
    const symbols = form.map((symbol, at) =>
      open.has(at)
        ? html`<button type="button" aria-pressed=${at === place} class=${offered.some((move) => covers(move, at)) ? "within" : ""}
            aria-label=${fill(messages.place, { symbol, place: at + 1 })} @click=${() => (this.place = at)}>${notation.symbol(symbol)}</button>`
        : html`<span>${notation.symbol(symbol)}</span>`,
    );
    const take = (move: Rewrite) => {
      this.steppedFrom = derived;
      change([...steps, move]);
    };
    const count = offered.length - mostRules;
    return html`<div class="current-form" role="group" aria-label=${messages.current}>${form.length ? symbols : notation.empty}</div>
      ${
        moves.length
          ? html`<p class="faint">${messages.hint}</p>
            <div class="rule-choices" role="group" aria-label=${messages.rules}>
              ${offered.slice(0, mostRules).map((move) => html`<button type="button" @click=${() => take(move)}>${notation.rule(ruleOf(move))}</button>`)}
              ${count > 0 ? fill(commonMessages[language].andMore, { count }) : nothing}
            </div>`
          : nothing
      }
      <div class="toolbar">
        <button type="button" class="quiet" aria-disabled=${!steps.length} @click=${() => change(steps.slice(0, -1))}>${messages.undo}</button>
        <button type="button" class="quiet" aria-disabled=${!steps.length} @click=${() => change([])}>${messages.restart}</button>
      </div>`;
  }
}

export function deriveControl(deriving: Deriving): TemplateResult {
  return html`<derivo-derive-control .deriving=${deriving}></derivo-derive-control>`;
}

export type { DeriveControl };
