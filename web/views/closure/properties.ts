// Which operations keep a language context-free, and a counterexample for each that does not.

import { html, type TemplateResult } from "lit";
import type { UnclosedOperation } from "../../engine/calls/closure.ts";
import type { closureMessages } from "../../messages/closure.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import type { Operation } from "./operands.ts";

export const operations = [
  "union",
  "concatenation",
  "star",
  "plus",
  "power",
  "reverse",
  "morphism",
  "inverse-morphism",
  "substitution",
  "intersect-regular",
  "minus-regular",
  "intersection",
  "complement",
  "difference",
] as const satisfies Operation[];

const equalAsAndBs = "S → AB\nA → aAb | ab\nB → cB | c";

/** Each gives aⁿbⁿcⁿ, with n ≥ 1. */
export const counterexamples: Record<UnclosedOperation, { text: string; operand?: string }> = {
  intersection: { text: equalAsAndBs, operand: "S → CD\nC → aC | a\nD → bDc | bc" },
  difference: {
    text: equalAsAndBs,
    operand: "S → ABE | AEC\nA → aA | a\nE → bEc | bc\nB → bB | b\nC → cC | c",
  },
  complement: {
    text: [
      "S → WbaW | WcaW | WcbW | DC | AF | λ",
      "D → aDb | aA | bB",
      "F → bFc | bB | cC",
      "A → aA | λ",
      "B → bB | λ",
      "C → cC | λ",
      "W → aW | bW | cW | λ",
    ].join("\n"),
  },
};

export function isUnclosed(operation: Operation): operation is UnclosedOperation {
  return operation in counterexamples;
}

const first = html`<var>L</var>`;
const second = html`<var>L</var><sub>2</sub>`;

/** The result, in terms of L and the other operand. */
export function formulaOf(operation: Operation, exponent: unknown = html`<i>n</i>`): TemplateResult {
  const formulas: Record<Operation, TemplateResult> = {
    union: html`${first} ∪ ${second}`,
    concatenation: html`${first}${second}`,
    star: html`${first}<sup>*</sup>`,
    plus: html`${first}<sup>+</sup>`,
    power: html`${first}<sup>${exponent}</sup>`,
    reverse: html`${first}<sup>R</sup>`,
    morphism: html`<var>h</var>(${first})`,
    "inverse-morphism": html`<var>h</var><sup>−1</sup>(${first})`,
    substitution: html`<var>s</var>(${first})`,
    "intersect-regular": html`${first} ∩ <var>R</var>`,
    "minus-regular": html`${first} − <var>R</var>`,
    intersection: html`${first} ∩ ${second}`,
    complement: html`Σ<sup>*</sup> − ${first}`,
    difference: html`${first} − ${second}`,
  };
  return html`<span class="math">${formulas[operation]}</span>`;
}

export function closureTable(
  messages: (typeof closureMessages)["en"],
  choose: (operation: Operation) => void,
): TemplateResult {
  const rows = operations.map(
    (operation) => html`<tr>
      <th scope="row"><button type="button" class="link" @click=${() => choose(operation)}>${messages.operations[operation]}</button></th>
      <td>${messages.yes}</td>
      <td>${isUnclosed(operation) ? html`<strong>${messages.no}</strong>` : messages.yes}</td>
    </tr>`,
  );
  return html`<table class="ruled">
    ${columnHeads([messages.operation, messages.regular, messages.contextFree])}
    <tbody>${rows}</tbody>
  </table>`;
}
