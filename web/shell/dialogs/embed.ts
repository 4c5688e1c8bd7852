// The lecturer's choices, a live preview, and the snippet to paste.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { contentsMessages } from "../../messages/contents.ts";
import { settingMessages } from "../../messages/settings.ts";
import { sharingMessages } from "../../messages/sharing.ts";
import { shellMessages } from "../../messages/shell.ts";
import type { Embedding } from "../../state/embedding.ts";
import { fieldsOf } from "../../state/fields.ts";
import { shareFragment } from "../../state/link.ts";
import { plainFragment } from "../../state/plain-link.ts";
import { type Settings, settingChoices } from "../../state/settings.ts";
import { elementSnippet, frameSnippet } from "../../state/snippets.ts";
import type { State } from "../../state/state.ts";
import { checkbox, dropdown, fieldValue, notice, segmented } from "../../ui/controls.ts";
import { copyField } from "../../ui/copy-field.ts";
import { Part } from "../../ui/part.ts";
import { contents } from "../../views/contents.ts";
import "../element.ts";
import { publicAddress } from "../origin.ts";
import { addressField } from "./address-field.ts";

const heights = { least: 240, usual: 640, most: 4000 };

@customElement("derivo-embed")
export default class EmbedDialog extends Part {
  @state() private form: "frame" | "element" = "frame";
  @state() private shown: readonly string[] = [];
  @state() private editable = true;
  @state() private theme: Settings["theme"] = "light";
  @state() private autoHeight = true;
  @state() private height = heights.usual;
  private readonly addressMissing = !publicAddress();

  override connectedCallback(): void {
    super.connectedCallback();
    this.shown = [this.workspace.state.view];
  }

  private get embedded(): State {
    const { state } = this.workspace;
    const opening = this.shown.includes(state.view) ? {} : { view: this.shown[0], position: {} };
    return { ...state, ...opening, settings: { ...state.settings, theme: this.theme } } as State;
  }

  private get embedding(): Embedding {
    const all = this.shown.length === contents.length;
    return { views: all ? [] : this.shown, readOnly: !this.editable, autoHeight: this.autoHeight };
  }

  override render(): unknown {
    const messages = sharingMessages[this.language];
    const fragment = shareFragment(this.embedded, this.embedding);
    if (!fragment) return notice(messages.tooLarge, "problem");
    const address = publicAddress();
    const preview = html`<derivo-playground link=${fragment} site=${address ?? ""}
      height=${this.autoHeight ? nothing : this.height}></derivo-playground>`;
    return html`<div class="stack">
        ${this.options()}
        ${segmented({
          label: messages.form,
          options: ["frame", "element"] as const,
          chosen: this.form,
          name: (form) => messages.forms[form],
          choose: (form) => (this.form = form),
        })}
        <p class="faint">${messages.formHints[this.form]}</p>
        ${this.addressMissing ? addressField(this.language, () => this.requestUpdate()) : nothing}
        ${address ? copyField(this.language, messages.snippet, this.snippet(address, fragment)) : nothing}
      </div>
      <section class="preview" aria-labelledby="preview-title">
        <h3 id="preview-title">${messages.preview}</h3>
        ${keyed(fragment, preview)}
      </section>`;
  }

  private options(): TemplateResult {
    const messages = sharingMessages[this.language];
    const { label, ...themes } = settingMessages[this.language].theme;
    const setHeight = (event: Event) => {
      this.height = Math.max(
        heights.least,
        Math.min(Math.round(Number(fieldValue(event))) || heights.usual, heights.most),
      );
      (event.target as HTMLInputElement).value = `${this.height}`;
    };
    return html`${this.viewChoices()}
      ${checkbox(messages.editable, this.editable, (editable) => (this.editable = editable))}
      <div class="theme-and-height">
        ${dropdown({
          label,
          options: settingChoices.theme,
          chosen: this.theme,
          name: (theme) => themes[theme],
          choose: (theme) => (this.theme = theme),
        })}
        <label class="field"><span>${messages.height}</span>
          <input type="number" min=${heights.least} max=${heights.most} step="20" value=${heights.usual}
            ?disabled=${this.autoHeight && this.form === "element"} @change=${setHeight} />
        </label>
      </div>
      ${checkbox(messages.autoHeight, this.autoHeight, (auto) => (this.autoHeight = auto))}`;
  }

  /** One view always stays. */
  private viewChoices(): TemplateResult {
    const messages = sharingMessages[this.language];
    const titles = contentsMessages[this.language];
    const show = (wanted: (id: string) => boolean) => {
      const shown = contents.map(({ id }) => id).filter(wanted);
      this.shown = shown.length ? shown : [this.embedded.view];
    };
    const all = this.shown.length === contents.length;
    const names = contents.filter(({ id }) => this.shown.includes(id)).map(({ id }) => titles.views[id]);
    const groups = [...new Set(contents.map(({ tab }) => tab))].map(
      (tab) => html`<fieldset><legend>${titles.tabs[tab]}</legend>
        ${contents
          .filter((view) => view.tab === tab)
          .map(({ id }) =>
            checkbox(titles.views[id], this.shown.includes(id), (on) =>
              show((other) => (other === id ? on : this.shown.includes(other))),
            ),
          )}
      </fieldset>`,
    );
    return html`<details class="view-choices">
      <summary>${messages.views}: <strong>${all ? messages.allViews : names.join(", ")}</strong></summary>
      <div>${checkbox(messages.allViews, all, (on) => show(() => on))} ${groups}</div>
    </details>`;
  }

  private snippet(address: string, fragment: string): string {
    const { embedded, embedding, height } = this;
    if (this.form === "frame") {
      const link =
        address + shareFragment({ ...embedded, settings: { ...embedded.settings, theme: "auto" } });
      return frameSnippet({
        embedded: address + fragment,
        height,
        link,
        linkText: shellMessages[this.language].openFull,
      });
    }
    const { g = "", w = "", view = "", lang = "", theme = "", ...rest } = fieldsOf(embedded);
    return elementSnippet(new URL("derivo.js", address).href, {
      // An empty attribute is left out, and no grammar at all would show the opening example.
      grammar: g || " ",
      word: w,
      view,
      views: embedding.views.join(" "),
      lang,
      theme,
      readonly: embedding.readOnly,
      height: !embedding.autoHeight && `${height}`,
      link: plainFragment(rest),
    });
  }
}
