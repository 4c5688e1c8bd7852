import { html, type TemplateResult } from "lit";

export function columnHeads(heads: readonly unknown[]): TemplateResult {
  return html`<thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>`;
}
