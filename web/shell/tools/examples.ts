import { html } from "lit";
import { exampleMessages } from "../../messages/examples.ts";
import { shellMessages } from "../../messages/shell.ts";
import { exampleGroups } from "../../state/examples.ts";
import { menu } from "../../ui/controls.ts";
import type { Tool } from "../header.ts";
import { lazyDialog, openDialog } from "../lazy-dialog.ts";

export default {
  order: 10,
  render(workspace) {
    const messages = exampleMessages[workspace.state.lang];
    const groups = exampleGroups.map(
      (group) => html`<h2>${messages.groups[group.name]}</h2>
        ${group.examples.map(({ name, text, word, view, choices = {} }) => {
          const open = () => workspace.replace({ text, word, view, choices, position: {} });
          return html`<button type="button" @click=${open}>${messages.examples[name]}</button>`;
        })}`,
    );
    const recent = html`<button type="button" class="apart" aria-haspopup="dialog"
      @click=${openDialog("recent")}>${shellMessages[workspace.state.lang].recent}…</button>`;
    return html`${menu(messages.title, [recent, groups])} ${lazyDialog(workspace, "recent")}`;
  },
} satisfies Tool;
