// The small controls that every view uses, so that they look and behave alike.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { type Icon, icon } from "./icons.ts";

export function fieldValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function notice(content: unknown, tone: "plain" | "problem" = "plain"): TemplateResult {
  return html`<p class="notice ${tone}">${content}</p>`;
}

export function closableNotice(
  language: Language,
  content: unknown,
  close: () => void,
  tone: "plain" | "problem" = "plain",
): TemplateResult {
  return html`<p class="notice offer ${tone}">
    <span>${content}</span>${iconButton("close", commonMessages[language].close, close)}
  </p>`;
}

/** It stays focusable when it has nothing to do, so the keyboard does not lose its place at the last step. */
export function iconButton(name: Icon, label: string, act: () => void, enabled = true): TemplateResult {
  return html`<button type="button" class="quiet square" aria-label=${label} title=${label}
    aria-disabled=${!enabled} @click=${() => enabled && act()}>${icon(name)}</button>`;
}

export interface Picker<Option extends string> {
  label: string;
  options: readonly Option[];
  chosen: Option;
  name: (option: Option) => string;
  choose: (option: Option) => void;
}

/** For two or three short options. */
export function segmented<Option extends string>(picker: Picker<Option>): TemplateResult {
  return html`<span class="segmented" role="group" aria-label=${picker.label}>
    ${picker.options.map(
      (option) =>
        html`<button type="button" aria-pressed=${option === picker.chosen}
          @click=${() => picker.choose(option)}>${picker.name(option)}</button>`,
    )}
  </span>`;
}

export function dropdown<Option extends string>(picker: Picker<Option>): TemplateResult {
  return html`<label class="field"><span>${picker.label}</span>
    <select @change=${(event: Event) => picker.choose(fieldValue(event) as Option)}>
      ${picker.options.map(
        (option) =>
          html`<option value=${option} .selected=${live(option === picker.chosen)}>${picker.name(option)}</option>`,
      )}
    </select>
  </label>`;
}

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${() => set(!checked)} />${label}
  </label>`;
}

/** A button that opens a list of buttons. Choosing one, Escape or leaving closes it. */
export function menu(label: unknown, items: unknown): TemplateResult {
  const close = (event: Event, refocus: boolean) => {
    const details = event.currentTarget as HTMLDetailsElement;
    details.open = false;
    if (refocus) details.querySelector("summary")?.focus();
  };
  const left = (event: FocusEvent) =>
    !(event.currentTarget as Node).contains(event.relatedTarget as Node | null);
  return html`<details class="menu"
    @click=${(event: Event) => (event.target as Element).closest("button") && close(event, true)}
    @keydown=${(event: KeyboardEvent) => event.key === "Escape" && close(event, true)}
    @focusout=${(event: FocusEvent) => left(event) && close(event, false)}>
    <summary>${label}${icon("down")}</summary>
    <div class="menu-items" tabindex="-1">${items}</div>
  </details>`;
}

/** A dialog for `showModal` to open. A click outside it closes it. */
export function dialog(title: string, closeLabel: string, content: unknown): TemplateResult {
  const closeOnBackdrop = ({ target }: Event) => target instanceof HTMLDialogElement && target.close();
  return html`<dialog aria-label=${title} @mousedown=${closeOnBackdrop}>
    <form method="dialog" class="dialog-head">
      <h2>${title}</h2>
      <button class="quiet square" aria-label=${closeLabel}>${icon("close")}</button>
    </form>
    <div class="dialog-body">${content}</div>
  </dialog>`;
}

/** A button that opens a modal dialog. */
export function dialogButton(title: string, closeLabel: string, content: unknown, onOpen?: () => void) {
  const open = (event: Event) => {
    onOpen?.();
    ((event.currentTarget as Element).nextElementSibling as HTMLDialogElement).showModal();
  };
  return html`<button type="button" class="quiet" aria-haspopup="dialog" @click=${open}>${title}</button>
    ${dialog(title, closeLabel, content)}`;
}

/** Something wider than a phone scrolls by itself, by keyboard too. */
export function scroller(label: string, content: unknown): TemplateResult {
  return html`<div class="scroller" role="group" tabindex="0" aria-label=${label}>${content}</div>`;
}

/** Something rare, a level down. */
export function folded(summary: string, content: unknown, open = false): TemplateResult {
  return html`<details class="folded" ?open=${open}><summary>${summary}</summary>
    <div class="stack">${content}</div></details>`;
}
