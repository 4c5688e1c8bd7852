// Earley's sets, built by picking items from a palette of every dotted rule.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Answers } from "../../engine/calls/exercise.ts";
import type { Rule } from "../../engine/types.ts";
import { earleyMessages } from "../../messages/earley.ts";
import { segmented } from "../../ui/controls.ts";
import { moveFocusInGrid } from "../../ui/grid-keys.ts";
import { icon } from "../../ui/icons.ts";
import { LightElement } from "../../ui/part.ts";
import { itemText, setName } from "../../views/earley/chart.ts";
import type { Scene } from "../scene.ts";
import { type Desk, faultName, listIn, partOf, toneOf } from "./desk.ts";

type Item = Answers["earley"][number][number];

const keyOf = (item: unknown) => `${["rule", "dot", "origin"].map((field) => partOf(item, field))}`;

/** In the course's notation. */
export function itemInType(
  { state, grammar, notation }: Scene,
  rule: Rule,
  item: Omit<Item, "rule">,
  set: number,
) {
  return itemText(state, { grammar: { ...grammar, rules: [rule] }, notation }, { ...item, rule: 0 }, set);
}

@customElement("derivo-earley-input")
export class EarleyInput extends LightElement {
  @property({ attribute: false }) desk!: Desk;
  @property({ attribute: false }) word: string[] = [];
  @state() private current = 0;
  @state() private origin = 0;

  /** Without whatever is no item of this grammar and word. */
  private get sets(): Item[][] {
    const { answer, grammar } = this.desk;
    const fits = (item: Item) =>
      /^\d+,\d+,\d+$/.test(keyOf(item)) &&
      item.dot <= (grammar.rules[item.rule]?.right.length ?? -1) &&
      item.origin <= this.word.length;
    return Array.from({ length: this.word.length + 1 }, (_, set) =>
      (listIn(partOf(answer, set)) as Item[]).filter(fits),
    );
  }

  private toggle(set: number, item: Item): void {
    const { sets } = this;
    const items = sets[set] ?? [];
    const others = items.filter((other) => keyOf(other) !== keyOf(item));
    this.desk.write(sets.with(set, others.length < items.length ? others : [...items, item]));
  }

  override render(): TemplateResult {
    const { state, messages } = this.desk;
    const { sets } = this;
    const numbers = sets.map((_, set) => `${set}`);
    const picker = (
      label: string,
      options: string[],
      chosen: number,
      choose: (number: number) => void,
      name = String,
    ) =>
      html`<span class="buttons"><span class="faint" aria-hidden="true">${label}</span>
        ${segmented({ label, options, chosen: `${chosen}`, name, choose: (option) => choose(Number(option)) })}</span>`;
    return html`<div class="written-sets">${sets.map((items, set) => this.written(items, set))}</div>
      <div class="toolbar">
        ${picker(messages.addTo, numbers, this.current, (set) => this.open(set))}
        ${picker(earleyMessages[state.lang].origin, numbers.slice(0, this.current + 1), this.origin, (origin) => (this.origin = origin))}
      </div>
      ${this.palette(sets[this.current] ?? [])}
      <p class="faint">${messages.itemAdvice}</p>`;
  }

  private open(set: number): void {
    this.current = set;
    this.origin = Math.min(this.origin, set);
  }

  private written(items: Item[], set: number): TemplateResult {
    const { desk, word } = this;
    const { state, grammar, notation, messages, faults, checked } = desk;
    const inSet = faults.filter(({ at }) => at?.[0] === set);
    const faultOf = (item: Item) =>
      inSet.find(({ at }) => keyOf(partOf(checked, set, at?.[1] ?? -1)) === keyOf(item));
    const lack =
      listIn(partOf(checked, set)).length === items.length
        ? inSet.find(({ at }) => at?.length === 1)
        : undefined;
    const rows = items.map((item) => {
      const fault = faultOf(item);
      return html`<li><button type="button" class="quiet ${toneOf(fault)}" @click=${() => this.toggle(set, item)}>
        <span class="unseen">${messages.removeItem}</span>
        <span class="math">${itemInType(desk, grammar.rules[item.rule] as Rule, item, set)}${state.settings.earleyItems === "dotted" ? `, ${item.origin}` : nothing}</span>
        <span class="unseen">${faultName(desk, fault)}</span>${icon("close")}</button></li>`;
    });
    return html`<div class="written-set ${set === this.current ? "current" : ""}">
      <button type="button" class="quiet math ${toneOf(lack)}" aria-pressed=${set === this.current} @click=${() => this.open(set)}>
        ${setName(state, set)}
        <span class="faint">${notation.string(word.slice(0, set))}<span class="dot">•</span>${notation.string(word.slice(set))}</span>
      </button>
      ${rows.length ? html`<ul>${rows}</ul>` : nothing}
    </div>`;
  }

  private palette(items: Item[]): TemplateResult {
    const { grammar, notation, messages } = this.desk;
    const have = new Set(items.map(keyOf));
    const choice = ({ left, right }: Rule, rule: number, dot: number) => {
      const item = { rule, dot, origin: this.origin };
      const typed = ({ key }: KeyboardEvent) => {
        if (/^\d$/.test(key) && Number(key) <= this.current)
          this.toggle(this.current, { ...item, origin: Number(key) });
      };
      return html`<td><button type="button" class="math" aria-pressed=${have.has(keyOf(item))} tabindex=${dot ? -1 : 0}
        aria-label=${[...left, notation.settings.arrow, ...right.toSpliced(dot, 0, "•")].join(" ")}
        @click=${() => this.toggle(this.current, item)} @keydown=${typed}
        >${notation.string(right.slice(0, dot))}<span class="dot">•</span>${notation.string(right.slice(dot))}</button></td>`;
    };
    const rows = grammar.rules.map(
      (
        rule,
        index,
      ) => html`<tr><th scope="row" class="math">${notation.form(rule.left)} ${notation.settings.arrow}</th>
        ${[...rule.right, ""].map((_, dot) => choice(rule, index, dot))}</tr>`,
    );
    return html`<div class="scroller"><table class="palette" aria-label=${messages.items} @keydown=${moveFocusInGrid}><tbody>${rows}</tbody></table></div>`;
  }
}
