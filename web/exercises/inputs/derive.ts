// A derivation by hand. Any variable can be rewritten: keeping to the order is part of the exercise.
import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Derived, Rewrite } from "../../engine/calls/derivation.ts";
import { deriveControl } from "../../ui/derive-control.ts";
import { Job } from "../../ui/job.ts";
import { LightElement } from "../../ui/part.ts";
import { type Desk, listIn, partOf, toneOf } from "./desk.ts";

function stepsIn(answer: unknown): Rewrite[] {
  const number = (step: unknown, field: string) => Math.abs(Math.trunc(Number(partOf(step, field)))) || 0;
  return listIn(answer).map((step) => ({ rule: number(step, "rule"), position: number(step, "position") }));
}

@customElement("derivo-derive-input")
export class DeriveInput extends LightElement {
  @property({ attribute: false }) desk!: Desk;

  private readonly run = new Job(
    this,
    () => [this.desk.grammar, JSON.stringify(stepsIn(this.desk.answer))],
    (engine, grammar, steps) => engine.derive(grammar, JSON.parse(steps)),
    { urgent: true },
  );

  override render(): unknown {
    const { state, grammar, notation, write } = this.desk;
    const language = state.lang;
    return this.run.render(
      language,
      (derived) => html`${this.chain(derived)}
        ${deriveControl({ grammar, derived, notation, language, change: (steps) => write(stepsIn(steps)) })}`,
    );
  }

  private chain({ forms, steps }: Derived): unknown {
    const { notation, faults, checked } = this.desk;
    const [fault] = faults;
    const taken = (fault?.at?.[0] ?? 0) + 1;
    const [then, now] = [checked, steps].map((answer) => JSON.stringify(stepsIn(answer).slice(0, taken)));
    const links = forms.map(
      (form, step) =>
        html`<span class=${step === taken && then === now ? toneOf(fault) : ""}>${step ? html`⇒<sub class="faint">${step}</sub> ` : ""}${notation.form(form)}</span> `,
    );
    return html`<p class="derivation math">${links}</p>`;
  }
}
