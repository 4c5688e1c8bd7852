// The whole playground: it holds the state and lays out the header, the two panels and the open view.
import { Task } from "@lit/task";
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import type { Grammar } from "../engine/types.ts";
import { commonMessages } from "../messages/common.ts";
import { contentsMessages } from "../messages/contents.ts";
import { shellMessages } from "../messages/shell.ts";
import { shareFragment } from "../state/link.ts";
import { changed, languageAmong, openingState, type State } from "../state/state.ts";
import { localStore } from "../state/storage.ts";
import type { Workspace } from "../state/workspace.ts";
import { iconButton, notice } from "../ui/controls.ts";
import { refusalText, sharedEngine } from "../ui/job.ts";
import type { ViewEntry } from "../views/contents.ts";
import { viewClass, viewNamed, views } from "../views/registry.ts";
import type { View } from "../views/view.ts";
import "./grammar-panel.ts";
import { header } from "./header.ts";
import { InputReader } from "./input-reader.ts";
import { navigation } from "./navigation.ts";
import "./word-panel.ts";

// Each folder keeps its own styles; those of ui/ come first, so the rest can refine them.
const sheets = [
  import.meta.glob<string>("../ui/*.css", { query: "?inline", eager: true, import: "default" }),
  import.meta.glob<string>(["../**/*.css", "!../ui/*"], { query: "?inline", eager: true, import: "default" }),
];

export class Playground extends LitElement {
  static override styles = sheets.flatMap(Object.values).map((sheet) => unsafeCSS(sheet));

  @state() protected state = openingState(languageAmong(navigator.languages));
  /** The states that `replace` overwrote, the latest last. */
  @state() private replaced: State[] = [];
  @state() private failure?: unknown;
  protected readonly reader = new InputReader(this, () => this.state);
  private readonly loading = new Task(this, {
    args: () => [viewNamed(this.state.view).id],
    task: async ([id]) => ({ id, view: new (await viewClass(id))() }),
  });

  /** Missing while its code is on the way. */
  protected get openView(): View | undefined {
    const loaded = this.loading.value;
    return loaded?.id === viewNamed(this.state.view).id ? loaded.view : undefined;
  }

  protected change(change: Partial<State>): void {
    this.state = changed(this.state, change);
  }

  protected replace(change: Partial<State>): void {
    this.replaced = [...this.replaced, this.state];
    this.change(change);
  }

  private undo(): void {
    const { lang, settings } = this.state;
    this.change({ ...this.replaced.at(-1), lang, settings });
    this.replaced = this.replaced.slice(0, -1);
  }

  private async adopt(grammar: Grammar): Promise<void> {
    const { arrow, emptySymbol } = this.state.settings;
    try {
      this.replace({
        text: (await sharedEngine({ urgent: true }).write(grammar, { arrow, emptySymbol })).trimEnd(),
      });
    } catch (refusal) {
      this.failure = refusal;
    }
  }

  override render(): TemplateResult {
    const { lang, settings, view } = this.state;
    const { reading, input, stale } = this.reader;
    const workspace: Workspace = {
      state: this.state,
      input,
      change: (change) => this.change(change),
      replace: (change) => this.replace(change),
      adopt: (grammar) => this.adopt(grammar),
      readOnly: false,
      offers: () => true,
      openView: () => this.openView,
      print: () => print(),
      announce: (type, detail) =>
        this.dispatchEvent(new CustomEvent(`derivo-${type}`, { detail, bubbles: true })),
      storage: localStore,
      link: (state, embedding) => {
        const fragment = shareFragment(state, embedding);
        return fragment && location.href.replace(/#.*/s, "") + fragment;
      },
    };
    const entry = viewNamed(view);
    return html`<div class="playground" lang=${lang} data-theme=${settings.theme}>
      ${header(workspace)}
      <main>
        <div class="margin"><div class="side">
          <derivo-grammar-panel .workspace=${workspace} .reading=${reading}></derivo-grammar-panel>
          ${this.undoOffer()}
          <derivo-word-panel .workspace=${workspace} .stale=${stale}></derivo-word-panel>
          ${this.reader.trouble(this.state)}
        </div></div>
        <div class="stage">${navigation(workspace, views, entry)} ${this.stage(workspace, entry)}</div>
      </main>
    </div>`;
  }

  private undoOffer(): unknown {
    const { lang } = this.state;
    if (!this.replaced.length && !this.failure) return nothing;
    const messages = shellMessages[lang];
    const dismiss = () => {
      this.replaced = [];
      this.failure = undefined;
    };
    const undo = html`${messages.replaced}
      <button type="button" class="link" @click=${this.undo}>${messages.undo}</button>`;
    return html`<p class="notice offer">
      <span>${this.failure ? refusalText(this.failure, lang) : undo}</span>
      ${iconButton("close", commonMessages[lang].close, dismiss)}
    </p>`;
  }

  private stage(workspace: Workspace, entry: ViewEntry): unknown {
    const messages = shellMessages[this.state.lang];
    const { reading, stale } = this.reader;
    if (!workspace.input && !entry.standsAlone) {
      if (!reading || reading.grammar) return nothing;
      return notice(reading.text.trim() ? messages.mendGrammar : messages.typeGrammar);
    }
    if (!this.openView) return this.loading.error ? notice(messages.notLoaded, "problem") : nothing;
    this.openView.workspace = workspace;
    const outdated = stale && !entry.standsAlone;
    return html`${outdated ? notice(messages.stale, "problem") : nothing}
      <section class="view ${outdated ? "stale" : ""}" aria-label=${contentsMessages[this.state.lang].views[entry.id]}>${this.openView}</section>`;
  }
}
