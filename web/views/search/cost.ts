// The cost of the search beside CYK's, as a table with bars on a logarithmic scale.

import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { PrefixCost } from "../../engine/calls/derivation.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { derivationMessages } from "../../messages/derivations.ts";
import { columnHeads } from "../../ui/column-heads.ts";

export function costTable(growth: readonly PrefixCost[], own: number, language: Language): TemplateResult {
  const messages = derivationMessages[language].search;
  const hasCyk = growth.some(({ cyk }) => cyk !== null);
  const greatest = Math.max(1, ...growth.flatMap(({ visited, cyk }) => [visited, cyk ?? 0]));
  const cell = (amount: number, exact = true) => {
    const count = amount.toLocaleString(language);
    const width = `${(100 * Math.log1p(amount)) / Math.log1p(greatest)}%`;
    return html`<td>${exact ? count : fill(messages.over, { count })}<span class="cost-bar" style=${styleMap({ width })}></span></td>`;
  };
  const titles = [messages.length, messages.visited, ...(hasCyk ? [messages.cyk] : [])];
  return html`<section class="cost">
    <h3>${messages.cost}</h3>
    <table class="ruled">
      ${columnHeads(titles)}
      <tbody>${growth.map(
        ({ length, visited, finished, cyk }) =>
          html`<tr class=${length === own ? "own" : ""}>
            <th scope="row">${length} ${length === own ? html`<small>${messages.own}</small>` : nothing}</th>
            ${cell(visited, finished)}${cyk === null ? nothing : cell(cyk)}</tr>`,
      )}</tbody>
    </table>
    <p class="faint">${messages.costIdea} ${hasCyk ? messages.cykIdea : nothing}</p>
  </section>`;
}
