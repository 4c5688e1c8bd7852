import { html, type TemplateResult } from "lit";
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
    <h1>Derivo</h1>
    <div class="tools">${group(false)}</div>
    <div class="tools far">${group(true)}</div>
  </header>`;
}
