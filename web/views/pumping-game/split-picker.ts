// A slider for the length of each part but the last. The split is only a draft until it is played.
import { html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { PumpingSplit } from "../../engine/calls/pumping.ts";
import type { Notation } from "../../ui/notation.ts";
import { LightElement } from "../../ui/part.ts";
import { type LemmaNames, partsRow } from "../../ui/pumping-parts.ts";
import { sliderField } from "../../ui/text-field.ts";

export interface SplitChoice {
  word: string[];
  constant: number;
  played?: PumpingSplit;
  names: LemmaNames;
  notation: Notation;
  label: string;
  play: (split: PumpingSplit) => void;
}

@customElement("derivo-split-picker")
export class SplitPicker extends LightElement {
  @property({ attribute: false }) choice!: SplitChoice;
  @state() private lengths = [0, 1, 0, 0];

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { played } = this.choice;
    if (played && changed.has("choice") && `${played}` !== `${changed.get("choice")?.played}`) {
      this.lengths = played.map((cut, place) => Math.max(0, cut - (played[place - 1] ?? 0)));
    }
  }

  override render(): TemplateResult {
    const { word, constant, names, notation, label, play } = this.choice;
    const roles = names.roles.slice(0, -1);
    let end = 0;
    const split = this.lengths.map((length, place) => {
      end = Math.min(word.length, end + (place < roles.length ? length : 0));
      return end;
    }) as PumpingSplit;
    const sliders = roles.map((role, place) =>
      sliderField({
        label: html`<span class="math">|${names.parts(role)}|</span>`,
        value: (split[place] ?? 0) - (split[place - 1] ?? 0),
        most: place === 0 ? word.length : constant,
        set: (length) => {
          this.lengths = this.lengths.map((old, other) => (other === place ? length : old));
        },
      }),
    );
    return html`${partsRow(word, split, { names, notation })}
      <div class="lengths">${sliders}</div>
      <div><button type="button" class="primary" @click=${() => play(split)}>${label}</button></div>`;
  }
}
