// An editor with its diagnostics, for a view that needs a second grammar. The view keeps the text, and
// gets the grammar from `engine.read(text)`.
import { html, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Language } from "../messages/catalogue.ts";
import { Job } from "../ui/job.ts";
import { LightElement } from "../ui/part.ts";
import { diagnosticList } from "./diagnostic-list.ts";
import { type Editor, readText } from "./editor.ts";

@customElement("derivo-grammar-box")
export class GrammarBox extends LightElement {
  @property({ attribute: false }) text = "";
  @property({ attribute: false }) language: Language = "en";
  /** Its accessible name. */
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) hint = "";
  @property({ attribute: false }) readOnly = false;
  @property({ attribute: false }) onEdit: (text: string) => void = () => {};
  @query("derivo-editor") private editor!: Editor;
  private readonly reading = new Job(this, () => [this.text], readText, { urgent: true });

  override render(): TemplateResult {
    const reading = this.reading.value;
    return html`<derivo-editor .text=${this.text} .reading=${reading} .language=${this.language}
        .label=${this.label} .hint=${this.hint} .readOnly=${this.readOnly} .onEdit=${this.onEdit}></derivo-editor>
      ${diagnosticList(reading, this.language, (span) => this.editor.select(span))}`;
  }
}
