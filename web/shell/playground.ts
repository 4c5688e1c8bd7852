// The whole playground: it holds the state and lays out the header, the two panels and the open view.
// Page and PlaygroundElement say where the state comes from and goes to.
import { Task } from "@lit/task";
import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import type { Grammar } from "../engine/types.ts";
import { contentsMessages } from "../messages/contents.ts";
import { shellMessages } from "../messages/shell.ts";
import type { Embedding } from "../state/embedding.ts";
import { shareFragment } from "../state/link.ts";
import { withOverridesLapsed } from "../state/overrides.ts";
import { changed, languageAmong, openingState, type State } from "../state/state.ts";
import type { Store } from "../state/storage.ts";
import type { Workspace } from "../state/workspace.ts";
import { closableNotice, notice } from "../ui/controls.ts";
import { refusalText, sharedEngine } from "../ui/job.ts";
import { contents, type ViewEntry } from "../views/contents.ts";
import { viewClass, viewNamed } from "../views/registry.ts";
import type { View } from "../views/view.ts";
import "./grammar-panel.ts";
import { embeddedHeader, header } from "./header.ts";
import { InputReader } from "./input-reader.ts";
import { navigation } from "./navigation.ts";
import { Printing } from "./printing.ts";
import { announceResults } from "./results.ts";
import "./word-panel.ts";

// Each folder keeps its own styles; those of ui/ come first, so the rest can refine them.
const sheets = [
  import.meta.glob<string>("../ui/*.css", { query: "?inline", eager: true, import: "default" }),
  import.meta.glob<string>(["../**/*.css", "!../ui/*"], { query: "?inline", eager: true, import: "default" }),
];

export abstract class Playground extends LitElement {
  static override styles = sheets.flatMap(Object.values).map((sheet) => unsafeCSS(sheet));

  @state() protected state = openingState(languageAmong(navigator.languages));
  /** Present inside a course page. */
  @state() protected embedding?: Embedding;
  /** The state that it was opened with, which Reset brings back. */
  protected given = this.state;
  /** Nothing is worked out until the user asks. */
  @state() protected held = false;
  /** The states that `replace` overwrote, the latest last. */
  @state() protected replaced: State[] = [];
  /** Why the last thing asked for was not done. */
  @state() private refusal?: string;

  protected abstract readonly storage: Store | undefined;
  /** The full page that links lead to. */
  protected abstract get address(): string | undefined;
  protected abstract announce(type: string, detail: object): void;

  protected readonly printing = new Printing(this, () => this.openView);
  private readonly reader = new InputReader(this, () =>
    this.held ? { ...this.state, text: "", word: "" } : this.state,
  );
  protected readonly loading = new Task(this, {
    args: () => [this.entry.id],
    task: async ([id]) => ({ id, view: new (await viewClass(id))() }),
  });

  constructor() {
    super();
    announceResults(this, this.reader, () => this.embedding && this.workspace);
  }

  private get offered(): readonly ViewEntry[] {
    const chosen = contents.filter(({ id }) => this.embedding?.views.includes(id));
    return chosen.length ? chosen : contents;
  }

  protected get entry(): ViewEntry {
    return this.offered.find(({ id }) => id === this.state.view) ?? (this.offered[0] as ViewEntry);
  }

  /** Missing while its code is on the way. */
  protected get openView(): View | undefined {
    const loaded = this.loading.value;
    return loaded?.id === this.entry.id ? loaded.view : undefined;
  }

  /** Whether the engine has arrived and answered. */
  protected get hasRead(): boolean {
    return this.reader.reading !== undefined;
  }

  /** Every change that the user makes ends here. `elsewhere` means other work, rather than an edit. */
  protected commit(next: State, _elsewhere: boolean): void {
    this.state = next;
  }

  /** Refuses what the embedding does not allow. */
  private allows({ text = this.state.text, view }: Partial<State>): boolean {
    const messages = shellMessages[this.state.lang];
    const absent = view !== undefined && !this.offered.includes(viewNamed(view));
    const fixed = this.embedding?.readOnly && text !== this.state.text;
    this.refusal = fixed ? messages.readOnly : absent ? messages.notOffered : undefined;
    return !this.refusal;
  }

  private change(change: Partial<State>): void {
    if (this.allows(change)) this.commit(changed(this.state, change), false);
  }

  private replace(change: Partial<State>, { nothingLost = false } = {}): void {
    if (!this.allows(change)) return;
    if (!nothingLost) this.replaced = [...this.replaced, this.state];
    this.commit(changed(this.state, withOverridesLapsed(this.state, change)), true);
  }

  private undo(): void {
    const { lang, settings } = this.state;
    this.commit({ ...this.state, ...this.replaced.at(-1), lang, settings }, true);
    this.replaced = this.replaced.slice(0, -1);
  }

  private reset(): void {
    const edited = this.state.text !== this.given.text;
    this.replaced = edited ? [...this.replaced, this.state] : [];
    this.commit(this.given, true);
  }

  private async adopt(grammar: Grammar): Promise<void> {
    const { arrow, emptySymbol } = this.state.settings;
    try {
      this.replace({
        text: (await sharedEngine({ urgent: true }).write(grammar, { arrow, emptySymbol })).trimEnd(),
      });
    } catch (refusal) {
      this.refusal = refusalText(refusal, this.state.lang);
    }
  }

  private get workspace(): Workspace {
    return {
      state: this.state.view === this.entry.id ? this.state : { ...this.state, view: this.entry.id },
      input: this.reader.input,
      change: (change) => this.change(change),
      replace: (change, options) => this.replace(change, options),
      adopt: (grammar) => this.adopt(grammar),
      readOnly: this.embedding?.readOnly ?? false,
      offers: (view) => this.offered.some(({ id }) => id === view),
      openView: () => this.openView,
      print: () => this.printing.print(),
      announce: (type, detail) => this.announce(type, detail),
      storage: this.storage,
      link: (state, embedding) => {
        const fragment = shareFragment(state, embedding);
        return this.address && fragment && this.address + fragment;
      },
    };
  }

  /** Notices across the top. */
  protected abstract banner(): unknown;

  override render(): TemplateResult {
    const { workspace, embedding, entry } = this;
    const { lang, settings } = this.state;
    const { reading, stale } = this.reader;
    return html`<div class="playground" lang=${lang} data-theme=${settings.theme}
      data-embedded=${embedding ? (embedding.autoHeight ? "auto" : "fixed") : nothing}>
      ${embedding ? embeddedHeader(workspace, this.state === this.given ? undefined : () => this.reset()) : header(workspace)}
      <div class="banner" aria-live="polite">${this.banner()}</div>
      <div class="columns" role=${embedding ? nothing : "main"}>
        <div class="margin"><div class="side ${workspace.readOnly ? "read-only" : ""}">
          <derivo-grammar-panel .workspace=${workspace} .reading=${this.held ? undefined : reading}></derivo-grammar-panel>
          ${this.undoOffer()}
          <derivo-word-panel .workspace=${workspace} .stale=${stale}></derivo-word-panel>
          ${this.reader.trouble(this.state)}
        </div></div>
        <div class="stage">
          ${navigation(workspace, this.offered, entry)}
          ${this.refusal ? closableNotice(lang, this.refusal, () => (this.refusal = undefined), "problem") : nothing}
          ${this.held ? nothing : this.stage(workspace, entry)}
        </div>
      </div>
    </div>`;
  }

  private undoOffer(): unknown {
    if (!this.replaced.length) return nothing;
    const messages = shellMessages[this.state.lang];
    const sameGrammar = this.replaced.at(-1)?.text === this.state.text;
    const offer = html`${sameGrammar ? messages.workReplaced : messages.replaced}
      <button type="button" class="link" @click=${this.undo}>${messages.undo}</button>`;
    return closableNotice(this.state.lang, offer, () => (this.replaced = []));
  }

  private stage(workspace: Workspace, entry: ViewEntry): unknown {
    const messages = shellMessages[this.state.lang];
    const { reading, stale } = this.reader;
    if (!workspace.input && !entry.standsAlone) {
      if (!reading || reading.grammar) return nothing;
      if (reading.text.trim()) return notice(messages.mendGrammar);
      return notice(this.embedding ? messages.typeGrammarHere : messages.typeGrammar);
    }
    if (!this.openView) return this.loading.error ? notice(messages.notLoaded, "problem") : nothing;
    this.openView.workspace = workspace;
    const outdated = stale && !entry.standsAlone;
    return html`${outdated ? notice(messages.stale, "problem") : nothing}
      <section class="view ${outdated ? "stale" : ""}" aria-label=${contentsMessages[this.state.lang].views[entry.id]}>${this.openView}</section>`;
  }
}
