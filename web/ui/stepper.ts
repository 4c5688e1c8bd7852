// One stepper for everything that has steps. Step 0 is before the first.
import { html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { fill, type Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { fieldValue, iconButton } from "./controls.ts";
import { LightElement } from "./part.ts";

interface Steps {
  step: number;
  last: number;
  go: (step: number) => void;
}

const playIntervalMs = 1100;

@customElement("derivo-stepper")
class Stepper extends LightElement {
  @property({ attribute: false }) steps!: Steps;
  @property({ attribute: false }) language!: Language;
  @state() private timer?: ReturnType<typeof setInterval>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pause();
  }

  override render(): TemplateResult {
    const { step, last } = this.steps;
    const messages = commonMessages[this.language];
    const place = fill(messages.stepOf, { step, last });
    return html`<div class="stepper" role="group" aria-label=${messages.steps} @keydown=${this.onKey}>
      <span class="buttons">
        ${iconButton("first", messages.firstStep, () => this.jump(0), step > 0)}
        ${iconButton("previous", messages.previousStep, () => this.jump(step - 1), step > 0)}
        ${iconButton(this.timer ? "pause" : "play", this.timer ? messages.pause : messages.play, this.toggle, last > 0)}
        ${iconButton("next", messages.nextStep, () => this.jump(step + 1), step < last)}
        ${iconButton("last", messages.lastStep, () => this.jump(last), step < last)}
      </span>
      <input type="range" min="0" max=${last} .value=${live(`${step}`)} aria-label=${messages.step}
        aria-valuetext=${place} @input=${(event: Event) => this.jump(Number(fieldValue(event)))} />
      <span class="place">${place}</span>
    </div>`;
  }

  private onKey(event: KeyboardEvent): void {
    const { step, last } = this.steps;
    const target = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: last }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.jump(Math.max(0, Math.min(target, last)));
  }

  private jump(step: number): void {
    this.pause();
    this.steps.go(step);
  }

  private readonly toggle = (): void => {
    if (this.timer) {
      this.pause();
      return;
    }
    this.timer = setInterval(() => this.advance(this.steps.step), playIntervalMs);
    this.advance(this.steps.step % this.steps.last);
  };

  private advance(from: number): void {
    const { last, go } = this.steps;
    if (from < last) go(from + 1);
    if (from + 1 >= last) this.pause();
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }
}

export function stepper(language: Language, steps: Steps): TemplateResult {
  return html`<derivo-stepper .language=${language} .steps=${steps}></derivo-stepper>`;
}

export type { Stepper };
