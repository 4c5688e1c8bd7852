import { html } from "lit";
import { exampleMessages } from "../../messages/examples.ts";
import { shellMessages } from "../../messages/shell.ts";
import { exampleGroups, isUneditedExample } from "../../state/examples.ts";
import { menu } from "../../ui/controls.ts";
import type { Tool } from "../header.ts";
import { lazyDialog, openDialog } from "../lazy-dialog.ts";

export default {
  order: 10,
  render(workspace) {
    const messages = exampleMessages[workspace.state.lang];
    const groups = Object.entries(exampleGroups).map(([group, examples]) => {
      const { title, examples: names } = messages.groups[group as keyof typeof exampleGroups];
      return html`<div role="group" aria-label=${title}>
        <h2>${title}</h2>
        ${Object.entries(examples).map(([name, example]) => {
          const open = () =>
            workspace.replace(
              { choices: {}, position: {}, ...example },
              { nothingLost: isUneditedExample(workspace.state) },
            );
          return html`<button type="button" @click=${open}>${names[name as keyof typeof names]}</button>`;
        })}
      </div>`;
    });
    const recent = html`<button type="button" class="apart" aria-haspopup="dialog"
      @click=${openDialog("recent")}>${shellMessages[workspace.state.lang].recent}…</button>`;
    return html`${menu(messages.title, html`${recent}<div class="example-groups">${groups}</div>`)}
      ${lazyDialog(workspace, "recent")}`;
  },
} satisfies Tool;
