// What every form for answering gets. The answer may come from a link or a file, so it can have any shape.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Answer, Feedback } from "../../engine/calls/exercise.ts";
import type { Workspace } from "../../state/workspace.ts";
import { fieldValue } from "../../ui/controls.ts";
import type { Scene } from "../scene.ts";

export interface Desk extends Scene {
  workspace: Workspace;
  answer: unknown;
  /** The answer that was last checked, and its faults. */
  checked: unknown;
  faults: readonly Feedback[];
  write: (answer: Answer) => void;
  check: (answer?: Answer) => void;
}

export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** What lies along a path of keys, if anything. */
export function partOf(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce(
    (part, key) => (part && Object.hasOwn(part, key) ? Reflect.get(Object(part), key) : undefined),
    value,
  );
}

export function textIn(value: unknown): string {
  return typeof value === "string" ? value : listIn(value).join(" ");
}

/** The fault of an entry that has not been changed since it was checked. */
export function faultAt(desk: Desk, at: number[], ...path: (string | number)[]): Feedback | undefined {
  const unchanged = textIn(partOf(desk.answer, ...path)) === textIn(partOf(desk.checked, ...path));
  return unchanged ? desk.faults.find((fault) => `${fault.at}` === `${at}`) : undefined;
}

/** A class whose style is a sign as well as a colour. */
export function toneOf(fault?: Feedback): string {
  return fault ? (fault.consequent ? "consequent" : "faulty") : "";
}

export function faultName({ messages }: Desk, fault?: Feedback): string | undefined {
  return fault && (fault.consequent ? messages.consequentEntry : messages.wrongEntry);
}

interface Entry {
  label: string;
  text: string;
  fault?: Feedback;
  /** Its place in the order of filling. Enter goes to the next, and from the last it checks. */
  order: number;
  capitals: boolean;
  write: (text: string) => void;
}

export function entryBox(desk: Desk, { label, text, fault, order, capitals, write }: Entry): TemplateResult {
  const next = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.isComposing) return;
    const form = (event.target as Element).closest(".answer");
    const box = form?.querySelector<HTMLInputElement>(`[data-order="${order + 1}"]`);
    if (box) box.focus();
    else desk.check();
  };
  return html`<input class="entry ${toneOf(fault)}" aria-label=${label} aria-invalid=${fault !== undefined}
    title=${faultName(desk, fault) ?? nothing} data-order=${order} autocapitalize=${capitals ? "characters" : "off"}
    autocomplete="off" autocorrect="off" spellcheck="false" enterkeyhint="next" .value=${live(text)}
    @input=${(event: Event) => write(fieldValue(event))} @keydown=${next} />`;
}

/** Buttons that add a symbol to the entry in focus, for those that a phone's keyboard hides. */
export function symbolKeys(
  { messages }: Desk,
  keys: readonly (readonly [string, unknown])[],
): TemplateResult {
  const add = (event: Event, symbol: string) => {
    const form = (event.target as Element).closest(".answer");
    const box = form?.querySelector<HTMLInputElement>(".entry[data-latest]") ?? form?.querySelector(".entry");
    if (!box) return;
    box.value = box.value.trim() ? `${box.value.trim()}, ${symbol}` : symbol;
    box.dispatchEvent(new Event("input"));
  };
  return html`<div class="symbol-keys math" role="group" aria-label=${messages.keys}>${keys.map(
    ([symbol, shown]) =>
      html`<button type="button" @mousedown=${(event: Event) => event.preventDefault()}
        @click=${(event: Event) => add(event, symbol)}>${shown}</button>`,
  )}</div>`;
}

/** A focusin handler for a form with keys, which must know their entry even once they have the focus. */
export function rememberEntry({ target, currentTarget }: FocusEvent): void {
  if (!(target as Element).matches(".entry")) return;
  for (const box of (currentTarget as Element).querySelectorAll(".entry"))
    box.toggleAttribute("data-latest", box === target);
}
