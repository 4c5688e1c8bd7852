// The grammars that are saved in this browser.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { fill } from "../../messages/catalogue.ts";
import { contentsMessages } from "../../messages/contents.ts";
import { sharingMessages } from "../../messages/sharing.ts";
import { shellMessages } from "../../messages/shell.ts";
import { type Save, savesIn } from "../../state/saves.ts";
import { localStore } from "../../state/storage.ts";
import { iconButton, notice } from "../../ui/controls.ts";
import { Part } from "../../ui/part.ts";
import { viewNamed } from "../../views/registry.ts";

/** Enough to tell one from another. */
function beginning(text: string, most: number): string {
  const line = text
    .slice(0, 4 * most)
    .trim()
    .replace(/\s*\n\s*/g, ";  ");
  return line.length > most ? `${[...line].slice(0, most).join("")}…` : line;
}

@customElement("derivo-recent")
export default class RecentDialog extends Part {
  private readonly saves = savesIn(localStore);
  /** The records taken out of storage, which Undo puts back. */
  @state() private removed: Readonly<Record<string, string | undefined>> = {};

  override render(): TemplateResult {
    const messages = sharingMessages[this.language];
    if (!this.saves.length) return notice(messages.noSaves);
    return html`<p class="faint">${messages.savesHint}</p>
      <ul>${this.saves.map((save) => this.row(save))}</ul>`;
  }

  private row({ key, time, state: saved }: Save): TemplateResult {
    const messages = sharingMessages[this.language];
    const record = this.removed[key];
    const text = beginning(saved.text, 120) || messages.noGrammar;
    const open = () => {
      const { lang: _, settings, ...work } = saved;
      this.closest("dialog")?.close();
      this.workspace.replace({ ...work, settings: { ...settings, theme: this.settings.theme } });
    };
    // One button both removes and restores, so the keyboard keeps its place.
    const toggle = () => {
      this.removed = { ...this.removed, [key]: record ? undefined : localStore.read(key) };
      localStore.write(key, record);
    };
    const when = new Date(time).toLocaleString(this.language, { dateStyle: "medium", timeStyle: "short" });
    const toggleLabel = record
      ? shellMessages[this.language].undo
      : fill(messages.remove, { grammar: beginning(text, 30) });
    return html`<li>
      <button type="button" class="quiet" ?disabled=${Boolean(record)} @click=${open}>
        <code>${text}</code>
        <span class="faint">${when} · ${contentsMessages[this.language].views[viewNamed(saved.view).id]}
          ${saved.word ? html`· <code>${beginning(saved.word, 30)}</code>` : nothing}</span>
      </button>
      ${iconButton(record ? "plus" : "close", toggleLabel, toggle)}
    </li>`;
  }
}
