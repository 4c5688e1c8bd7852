import { html, nothing, type TemplateResult } from "lit";
import { shellMessages } from "../messages/shell.ts";
import type { Workspace } from "../state/workspace.ts";

/** The default export of each file in tools/. */
export interface Tool {
  /** From 100 on, a tool stands at the far end of the header. */
  order: number;
  render: (workspace: Workspace) => unknown;
}

const tools = Object.values(import.meta.glob<Tool>("./tools/*.ts", { eager: true, import: "default" })).sort(
  (a, b) => a.order - b.order,
);

export function header(workspace: Workspace): TemplateResult {
  const group = (far: boolean) =>
    tools.filter(({ order }) => order >= 100 === far).map((tool) => tool.render(workspace));
  return html`<header>
    <h1 class="name">Derivo</h1>
    <div class="tools">${group(false)}</div>
    <div class="tools far">${group(true)}</div>
  </header>`;
}

/** In a course page the tools give way to a link to the full page. */
export function embeddedHeader(workspace: Workspace, reset?: () => void): TemplateResult {
  const messages = shellMessages[workspace.state.lang];
  const link = workspace.link(workspace.state);
  return html`<div class="embedded-head">
    <span class="name">Derivo</span>
    <button type="button" class="link" aria-disabled=${!reset} @click=${() => reset?.()}>${messages.reset}</button>
    ${link ? html`<a href=${link} target="_blank" rel="noopener">${messages.openFull}</a>` : nothing}
  </div>`;
}
