// The link and its QR code, and under them the other ways to hand the page on.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { sharingMessages } from "../../messages/sharing.ts";
import { shellMessages } from "../../messages/shell.ts";
import { shareFragment } from "../../state/link.ts";
import { notice } from "../../ui/controls.ts";
import { copyField } from "../../ui/copy-field.ts";
import { Part } from "../../ui/part.ts";
import { qrCode } from "../../ui/qr-code.ts";
import { openDialog } from "../lazy-dialog.ts";
import { chosenAddress, isSingleFile, publicAddress } from "../origin.ts";
import { addressField } from "./address-field.ts";
import { downloadPage } from "./page-file.ts";

const onThisComputer = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

@customElement("derivo-share")
export default class ShareDialog extends Part {
  @state() private enlarged = false;
  @state() private notDownloaded = false;
  private readonly addressMatters = isSingleFile || !publicAddress() || chosenAddress() !== "";

  override render(): unknown {
    const messages = sharingMessages[this.language];
    const fragment = shareFragment(this.workspace.state);
    if (!fragment) return notice(messages.tooLarge, "problem");
    const address = publicAddress();
    const save = () =>
      downloadPage(fragment).then(
        () => (this.notDownloaded = false),
        () => (this.notDownloaded = true),
      );
    return html`${address ? this.link(address + fragment) : notice(messages.onDisk)}
      <div class="ways" ?hidden=${this.enlarged}>
        <button type="button" aria-haspopup="dialog" @click=${openDialog("embed")}>${shellMessages[this.language].embed}…</button>
        <button type="button" class=${address ? nothing : "primary"} @click=${save}>${messages.downloadPage}</button>
        ${this.notDownloaded ? html`<div role="alert">${notice(messages.notDownloaded, "problem")}</div>` : nothing}
        <details ?open=${this.addressMatters}>
          <summary>${messages.otherAddress}</summary>
          ${addressField(this.language, () => this.requestUpdate())}
        </details>
      </div>`;
  }

  private link(link: string): TemplateResult {
    const messages = sharingMessages[this.language];
    const code = qrCode(link, messages.qrCode);
    const figure = html`<div class="qr">${code}
      <button type="button" class="link" @click=${() => (this.enlarged = !this.enlarged)}>
        ${this.enlarged ? messages.shrink : messages.enlarge}</button>
    </div>`;
    return html`<div class="link-and-code ${this.enlarged ? "enlarged" : ""}">
      <div class="stack" ?hidden=${this.enlarged}>
        <p>${messages.linkHint}</p>
        ${copyField(this.language, messages.link, link)}
        ${onThisComputer.test(link) ? html`<p class="faint">${messages.onlyHere}</p>` : nothing}
        ${code ? nothing : html`<p class="faint">${messages.noCode}</p>`}
      </div>
      ${code ? figure : nothing}
    </div>`;
  }
}
