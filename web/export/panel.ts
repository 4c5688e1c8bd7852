// The Export dialog: what, in which format, and a preview to copy or download.
import { Task } from "@lit/task";
import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { commonMessages } from "../messages/common.ts";
import { writingMessages } from "../messages/diagnostics.ts";
import { exportMessages } from "../messages/export.ts";
import { checkbox, dropdown, fieldValue, notice } from "../ui/controls.ts";
import { refusalText } from "../ui/job.ts";
import { Part } from "../ui/part.ts";
import { joined } from "../ui/phrase.ts";
import { copy, save } from "./delivery.ts";
import { type Document, stretches } from "./document.ts";
import { renderHandout } from "./handout.ts";
import { type Format, formats, type Offer, offersOf, type Written } from "./offers.ts";
import { offstage, readMarkup } from "./read-markup.ts";

const longestPreview = 40_000;

@customElement("derivo-export")
export class ExportPanel extends Part {
  /** Missing while the dialog is closed or the view is being read. */
  @state() private offers?: Offer[];
  @state() private failure?: unknown;
  /** These two outlast the dialog, and apply wherever they are on offer. */
  @state() private wanted = "";
  @state() private wantedFormat?: Format;
  @state() private whole = true;
  @state() private copied?: boolean;
  private imageUrl = "";

  private readonly writing = new Task(this, {
    args: () => [this.offer, this.format, this.whole] as const,
    task: async ([offer, format, whole]) => offer?.writers[format]?.(whole),
    onComplete: (written) => {
      this.copied = undefined;
      URL.revokeObjectURL(this.imageUrl);
      this.imageUrl = written?.image ? URL.createObjectURL(written.image) : "";
    },
  });

  async open(): Promise<void> {
    const { state, input } = this.workspace;
    const view = this.workspace.openView();
    let document: Document = { language: state.lang, blocks: [], grammars: [] };
    this.offers = this.failure = undefined;
    try {
      if (view?.isConnected) {
        document = await offstage(view, async (stage) =>
          readMarkup(await renderHandout(view, stage), state.lang),
        );
      }
    } catch (refusal) {
      this.failure = refusal;
    }
    const dialog = this.closest("dialog");
    if (!dialog?.open) return;
    this.offers = offersOf(document, state, input?.grammar);
    dialog.addEventListener("close", () => (this.offers = undefined), { once: true });
  }

  private get offer(): Offer | undefined {
    return this.offers?.find(({ name }) => name === this.wanted) ?? this.offers?.[0];
  }

  private get formats(): Format[] {
    return Object.keys(this.offer?.writers ?? {}) as Format[];
  }

  private get format(): Format {
    return this.formats.find((format) => format === this.wantedFormat) ?? this.formats[0] ?? "latex";
  }

  override render(): unknown {
    const messages = exportMessages[this.language];
    const busy = () => html`<label>${commonMessages[this.language].working} <progress></progress></label>`;
    const refused = (error: unknown) => notice(refusalText(error, this.language), "problem");
    if (!this.offers) return this.closest("dialog")?.open ? busy() : nothing;
    if (!this.offers.length) return notice(messages.nothing);
    const view = this.workspace.openView();
    return html`${this.failure ? refused(this.failure) : nothing}
      ${view?.querySelector(".working") ? notice(messages.unfinished, "problem") : nothing}
      ${view?.closest(".stale") ? notice(messages.stale, "problem") : nothing}
      <div class="fields">
        ${this.offerPicker(this.offers)}
        ${dropdown({
          label: messages.format,
          options: this.formats,
          chosen: this.format,
          name: (format) => formats[format].name || messages.plainText,
          choose: (format) => (this.wantedFormat = format),
        })}
      </div>
      ${this.format === "latex" ? checkbox(messages.whole, this.whole, (whole) => (this.whole = whole)) : nothing}
      ${this.writing.render({ pending: busy, error: refused, complete: (written) => written && this.result(written) })}`;
  }

  private offerPicker(offers: readonly Offer[]): TemplateResult {
    const messages = exportMessages[this.language];
    const option = (offer: Offer) =>
      html`<option value=${offer.name} .selected=${live(offer === this.offer)}>${offer.name}</option>`;
    const order: unknown[] = [undefined, ...Object.keys(messages.groups)];
    const sorted = offers.toSorted((a, b) => order.indexOf(a.group) - order.indexOf(b.group));
    return html`<label class="field"><span>${messages.what}</span>
      <select @change=${(event: Event) => (this.wanted = fieldValue(event))}>
        ${stretches(sorted, ({ group }) => group).map(([group, members]) =>
          group
            ? html`<optgroup label=${messages.groups[group]}>${members.map(option)}</optgroup>`
            : members.map(option),
        )}
      </select>
    </label>`;
  }

  private result(written: Written): unknown {
    const messages = exportMessages[this.language];
    const { text = "", image } = written;
    if (written.text === undefined && !image) return notice(messages.drawingTooLarge, "problem");
    const name = this.offer?.group ? this.offer.name : this.workspace.state.view;
    const print = () => {
      this.closest("dialog")?.close();
      this.workspace.print();
    };
    return html`${this.changes(written)}
      ${
        image
          ? html`<img class="preview" src=${this.imageUrl} alt=${messages.preview} />`
          : html`<textarea class="preview" readonly wrap="off" aria-label=${messages.preview} .value=${text.slice(0, longestPreview)}></textarea>`
      }
      ${!image && text.length > longestPreview ? html`<p class="faint">${messages.cutShort}</p>` : nothing}
      <div class="toolbar">
        <button type="button" class="primary" @click=${async () => (this.copied = await copy(written))}>${messages.copy}</button>
        <button type="button" @click=${() => save(written, this.format, name)}>${messages.download}</button>
        ${this.offer?.group ? nothing : html`<button type="button" @click=${print}>${messages.print}</button>`}
        <span aria-live="polite">${this.copied === undefined ? nothing : this.copied ? messages.copied : messages.notCopied}</span>
      </div>`;
  }

  /** What the format made the engine change in a grammar. */
  private changes({ renamings = [], notes = [] }: Written): unknown {
    const messages = writingMessages[this.language];
    const pairs = renamings.map(
      ({ from, to }) => html`<span class="rule"><code>${from}</code> ↦ <code>${to}</code></span>`,
    );
    return html`${pairs.length ? notice(html`${messages.renamed} ${joined(pairs, ", ")}`) : nothing}
      ${notes.map((note) => notice(messages[note]))}`;
  }
}
