import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { latex } from "../../export/latex/latex.ts";
import { documentOf } from "../../export/read-markup.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { fileName } from "../../sheets/record.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { dropdown } from "../../ui/controls.ts";
import { download } from "../../ui/download.ts";
import { Part } from "../../ui/part.ts";
import { paper, paperParts } from "./paper.ts";

@customElement("derivo-sheet-printing")
export class SheetPrinting extends Part {
  @property({ attribute: false }) sheet!: Sheet;
  @state() private busy = false;

  private get parts() {
    return this.choice("sheetPaper", paperParts);
  }

  override render(): TemplateResult {
    const messages = sheetMessages[this.language];
    const { variants: count } = this.sheet;
    return html`${dropdown({
      label: messages.parts,
      options: paperParts,
      chosen: this.parts,
      name: (parts) => messages.paperParts[parts],
      choose: (sheetPaper) => this.choose({ sheetPaper }, { restart: false }),
    })}
      <p class="faint">${count > 1 ? fill(messages.manyOnPaper, { count }) : messages.oneOnPaper}</p>
      <div class="ways">
        <button type="button" class="primary" @click=${this.print}>${messages.print}</button>
        <button type="button" aria-disabled=${this.busy} @click=${this.saveLatex}>${messages.saveLatex}</button>
        <span class="faint" aria-live="polite">${this.busy ? commonMessages[this.language].working : nothing}</span>
      </div>`;
  }

  private print(): void {
    this.closest("dialog")?.close();
    this.workspace.print();
  }

  private async saveLatex(): Promise<void> {
    const { workspace, sheet, parts, language } = this;
    if (this.busy) return;
    this.busy = true;
    try {
      const messages = sheetMessages[language];
      const view = workspace.openView() ?? this;
      const text = latex(await documentOf(await paper(workspace, sheet, parts), language, view));
      const name = [messages.fileNames.sheet, sheet.title, parts === "both" ? "" : messages.fileNames[parts]];
      download(fileName(name, "tex"), text, "application/x-tex");
    } finally {
      this.busy = false;
    }
  }
}
