// The order of the variables, as a choice and as a control.
import { html, type TemplateResult } from "lit";
import type { Transformed } from "../../engine/calls/transform.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { transformMessages } from "../../messages/transform.ts";
import { dropdown } from "../../ui/controls.ts";
import { plainVariable } from "../../ui/notation.ts";

const mostOrdered = 40;

/** The order that a method took, if there is more than one and it is short enough to edit. */
export function orderTaken({ steps }: Transformed): string[] | undefined {
  const order = steps.find(
    ({ code }) => code === "variables-ordered" || code === "recursive-variables-ordered",
  )?.symbols;
  return order && order.length > 1 && order.length <= mostOrdered ? order : undefined;
}

export const orderText = (order: readonly string[]): string => order.map(encodeURIComponent).join(",");

/** The order that a choice names, if it is another order of exactly these variables. */
export function orderChosen(
  text: string | undefined,
  usual: readonly string[] | undefined,
): string[] | undefined {
  if (!text || !usual || text === orderText(usual)) return undefined;
  const names = new Map(usual.map((name) => [encodeURIComponent(name), name]));
  const order = [...new Set(text.split(","))].flatMap((key) => names.get(key) ?? []);
  return order.length === usual.length ? order : undefined;
}

/** A list for each place. Choosing a variable there moves it to that place. */
export function orderControl(
  order: readonly string[],
  language: Language,
  choose: (order: string[]) => void,
): TemplateResult {
  const messages = transformMessages[language].order;
  return html`<span class="variable-order" role="group" aria-label=${messages.label}>
    <span>${messages.label}</span>
    ${order.map((chosen, place) =>
      dropdown({
        label: fill(messages.place, { place: place + 1 }),
        options: order,
        chosen,
        name: plainVariable,
        choose: (moved) => choose(order.filter((name) => name !== moved).toSpliced(place, 0, moved)),
      }),
    )}
  </span>`;
}
