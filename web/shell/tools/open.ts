import { html } from "lit";
import { panelMessages } from "../../messages/panels.ts";
import type { GrammarPanel } from "../grammar-panel.ts";
import type { Tool } from "../header.ts";

function openChosen(event: Event): void {
  const input = event.target as HTMLInputElement;
  const [file] = input.files ?? [];
  const panel = (input.getRootNode() as ParentNode).querySelector<GrammarPanel>("derivo-grammar-panel");
  if (file) panel?.open(file);
  // So that the same file can be chosen again.
  input.value = "";
}

export default {
  order: 20,
  render(workspace) {
    const messages = panelMessages[workspace.state.lang];
    const choose = (event: Event) =>
      ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
    return html`<button type="button" class="quiet" title=${messages.openHint} @click=${choose}>${messages.open}</button>
      <input type="file" hidden @change=${openChosen} />`;
  },
} satisfies Tool;
