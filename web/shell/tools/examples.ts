import { html } from "lit";
import { exampleMessages } from "../../messages/examples.ts";
import { exampleGroups } from "../../state/examples.ts";
import { menu } from "../../ui/controls.ts";
import type { Tool } from "../header.ts";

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
    return menu(messages.title, groups);
  },
} satisfies Tool;
