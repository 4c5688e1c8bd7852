// The ways to hand a sheet to a class. A link or an embed opens on the student's side.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { sharingMessages } from "../../messages/sharing.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { shellMessages } from "../../messages/shell.ts";
import { fileName } from "../../sheets/record.ts";
import { type Sheet, sheetText } from "../../sheets/sheet.ts";
import { addressField } from "../../shell/dialogs/address-field.ts";
import { downloadPage } from "../../shell/dialogs/page-file.ts";
import { shareFragment } from "../../state/link.ts";
import { elementSnippet, frameSnippet } from "../../state/snippets.ts";
import { type State, withValues } from "../../state/state.ts";
import { dropdown, notice, segmented } from "../../ui/controls.ts";
import { copyField } from "../../ui/copy-field.ts";
import { download } from "../../ui/download.ts";
import { Part } from "../../ui/part.ts";
import { qrCode } from "../../ui/qr-code.ts";

const forms = ["link", "frame", "element", "file"] as const;
const embedding = { views: ["sheet"], readOnly: true, autoHeight: true };
/** For hosts that do not resize frames. */
const height = 820;

@customElement("derivo-sheet-sharing")
export class SheetSharing extends Part {
  @property({ attribute: false }) sheet!: Sheet;
  @property({ attribute: false }) variant = 1;
  @state() private form: (typeof forms)[number] = "link";
  @state() private notDownloaded = false;
  /** Once asked for, the address stays on show while it is typed. */
  private asksAddress = false;

  /** Nothing of the lecturer's other work goes with it. */
  private handedOut(theme: State["settings"]["theme"]): State {
    const { lang, settings } = this.workspace.state;
    const choices = withValues(
      {},
      { sheet: sheetText(this.sheet), sheetVariant: this.variant > 1 ? this.variant : undefined },
    );
    return {
      text: "",
      word: "",
      view: "sheet",
      lang,
      settings: { ...settings, theme },
      choices,
      position: {},
    };
  }

  override render(): TemplateResult {
    const messages = sheetMessages[this.language];
    const form = segmented({
      label: messages.form,
      options: forms,
      chosen: this.form,
      name: (option) => messages.forms[option],
      choose: (option) => (this.form = option),
    });
    const variant = dropdown({
      label: messages.variant,
      options: Array.from({ length: this.sheet.variants }, (_, index) => `${index + 1}`),
      chosen: `${this.variant}`,
      name: (number) => number,
      choose: (sheetVariant) => this.choose({ sheetVariant }, { restart: false }),
    });
    return html`${notice(messages.containsAnswers)}
      <div class="toolbar">${form} ${this.sheet.variants > 1 ? variant : nothing}</div>
      ${this.form === "file" ? this.files() : this.online(this.form)}`;
  }

  private online(form: "link" | "frame" | "element"): unknown {
    const { workspace, language } = this;
    const [messages, sharing] = [sheetMessages[language], sharingMessages[language]];
    const fragment = shareFragment(this.handedOut("light"), embedding);
    if (!fragment) return notice(messages.tooLarge, "problem");
    const link = workspace.link(this.handedOut("auto"));
    this.asksAddress ||= !link;
    const address = this.asksAddress ? addressField(language, () => this.requestUpdate()) : nothing;
    return html`${address} ${link ? this.snippet(form, link, fragment) : html`<p>${messages.noAddress}</p>`}
      ${form === "link" ? nothing : html`<p class="faint">${sharing.formHints[form]}</p>`}`;
  }

  private snippet(form: "link" | "frame" | "element", link: string, fragment: string): unknown {
    const { language } = this;
    const sharing = sharingMessages[language];
    if (form === "link")
      return html`${copyField(language, sharing.link, link)} ${qrCode(link, sharing.qrCode)}`;
    const embedded = link.replace(/#.*/s, "") + fragment;
    const linkText = this.sheet.title.trim() || shellMessages[language].openFull;
    const snippet =
      form === "frame"
        ? frameSnippet({ embedded, height, link, linkText })
        : elementSnippet(new URL("derivo.js", link).href, { link: fragment });
    return copyField(language, sharing.snippet, snippet);
  }

  private files(): TemplateResult {
    const [messages, sharing] = [sheetMessages[this.language], sharingMessages[this.language]];
    const name = fileName([messages.fileNames.sheet, this.sheet.title], "json");
    const save = () => download(name, `${sheetText(this.sheet, 2)}\n`, "application/json");
    const fragment = shareFragment(this.handedOut("auto"));
    const savePage = (within: string) =>
      downloadPage(within).then(
        () => (this.notDownloaded = false),
        () => (this.notDownloaded = true),
      );
    return html`<p>${messages.fileHint}</p>
      <div class="ways">
        <button type="button" class="primary" @click=${save}>${messages.saveSheet}</button>
        ${fragment ? html`<button type="button" @click=${() => savePage(fragment)}>${sharing.downloadPage}</button>` : nothing}
      </div>
      ${this.notDownloaded ? html`<div role="alert">${notice(sharing.notDownloaded, "problem")}</div>` : nothing}`;
  }
}
