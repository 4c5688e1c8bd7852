// A link or a snippet, with a button that copies it.
import { html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Language } from "../messages/catalogue.ts";
import { sharingMessages } from "../messages/sharing.ts";
import { LightElement } from "./part.ts";

@customElement("derivo-copy-field")
class CopyField extends LightElement {
  @property({ attribute: false }) language!: Language;
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) text = "";
  @state() private outcome?: "copied" | "selected";

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has("text")) this.outcome = undefined;
  }

  override render(): TemplateResult {
    const messages = sharingMessages[this.language];
    return html`<label class="field"><span>${this.label}</span>
        <textarea readonly rows="4" spellcheck="false" .value=${this.text} @focus=${this.select}></textarea>
      </label>
      <p>
        <button type="button" class="primary" @click=${this.copy}>${messages.copy}</button>
        <span class="faint" aria-live="polite">${this.outcome && messages[this.outcome]}</span>
      </p>`;
  }

  private select(): void {
    this.querySelector("textarea")?.select();
  }

  /** A frame or a page without HTTPS may have no clipboard. */
  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text);
      this.outcome = "copied";
    } catch {
      this.querySelector("textarea")?.focus();
      this.outcome = document.execCommand("copy") ? "copied" : "selected";
    }
  }
}

export function copyField(language: Language, label: string, text: string): TemplateResult {
  return html`<derivo-copy-field .language=${language} .label=${label} .text=${text}></derivo-copy-field>`;
}

export type { CopyField };
