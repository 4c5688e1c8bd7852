import { html, type TemplateResult } from "lit";
import { decidableMessages } from "../../messages/decidable.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { scroller } from "../../ui/controls.ts";
import type { Problem } from "../../ui/undecided.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";

const language = html`<var>L</var>`;
const [first, second] = [1, 2].map((index) => html`<var>L<sub>${index}</sub></var>`);

/** All are decidable for regular languages. */
const problems: { id: Problem; formula?: TemplateResult; contextFree: boolean }[] = [
  { id: "membership", formula: html`<var>w</var> ∈ ${language}`, contextFree: true },
  { id: "emptiness", formula: html`${language} = ∅`, contextFree: true },
  { id: "finiteness", formula: html`|${language}| &lt; ∞`, contextFree: true },
  { id: "equal", formula: html`${first} = ${second}`, contextFree: false },
  { id: "subset", formula: html`${first} ⊆ ${second}`, contextFree: false },
  { id: "disjoint", formula: html`${first} ∩ ${second} = ∅`, contextFree: false },
  { id: "universal", formula: html`${language} = Σ<sup>*</sup>`, contextFree: false },
  { id: "ambiguity", contextFree: false },
];

export default class DecidableView extends View {
  override render(): unknown {
    const messages = decidableMessages[this.language];
    const cell = (decidable: boolean, reason: string) =>
      html`<td>${judged(decidable, html`<strong>${decidable ? messages.decidable : messages.undecidable}.</strong>`)} <span class="faint">${reason}</span></td>`;
    const rows = problems.map(({ id, formula, contextFree }) => {
      const problem = messages.problems[id];
      return html`<tr aria-current=${id === this.workspace.state.position.problem}>
        <th scope="row"><strong>${problem.name}</strong> <span class=${formula ? "math" : "faint"}>${formula ?? messages.twoTrees}</span></th>
        ${cell(true, problem.regular)}${cell(contextFree, problem.contextFree)}
      </tr>`;
    });
    const headings = [messages.problem, messages.regular, messages.contextFree];
    const table = html`<table class="ruled">
      ${columnHeads(headings)}
      <tbody>${rows}</tbody>
    </table>`;
    return html`<p>${messages.intro}</p> ${scroller(messages.problem, table)} <p>${messages.beyond}</p>`;
  }
}
