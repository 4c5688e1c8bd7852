// Labelled boxes for what is typed inside a view.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { fieldValue } from "./controls.ts";

export interface TypedField {
  label: unknown;
  value: string;
  set: (value: string) => void;
  placeholder?: string;
}

/** One line of mathematics. */
export function lineField({ label, value, set, placeholder }: TypedField): TemplateResult {
  return html`<label class="field typed-field"><span>${label}</span>
    <input autocapitalize="off" autocomplete="off" spellcheck="false" placeholder=${placeholder ?? nothing}
      .value=${live(value)} @input=${(event: Event) => set(fieldValue(event))} />
  </label>`;
}

export function linesField({ label, value, set }: TypedField): TemplateResult {
  return html`<label class="field"><span>${label}</span>
    <textarea rows=${Math.min(8, value.split("\n").length + 1)} autocapitalize="off" spellcheck="false"
      .value=${live(value)} @input=${(event: Event) => set(fieldValue(event))}></textarea>
  </label>`;
}

export interface Slider {
  label: unknown;
  value: number;
  most: number;
  set: (value: number) => void;
}

/** A whole number from 0, shown after its label. */
export function sliderField({ label, value, most, set }: Slider): TemplateResult {
  return html`<label class="slider-field"><span>${label} <span class="math" aria-hidden="true">= ${value}</span></span>
    <input type="range" min="0" max=${most} .value=${live(`${value}`)}
      @input=${(event: Event) => set(Number(fieldValue(event)))} />
  </label>`;
}

/** Links can hold anything. */
export function naturalIn(text: string | undefined): number | undefined {
  return /^\d{1,9}$/.test(text?.trim() ?? "") ? Number(text) : undefined;
}
