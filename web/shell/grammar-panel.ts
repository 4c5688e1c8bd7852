// The editor, its keys, and how the text was read. It also takes the files that are dropped or pasted.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import type { Overrides } from "../engine/calls/notation.ts";
import { fill, plural } from "../messages/catalogue.ts";
import { panelMessages } from "../messages/panels.ts";
import { asChoices, withoutOverrides } from "../state/overrides.ts";
import type { Input } from "../state/workspace.ts";
import { closableNotice } from "../ui/controls.ts";
import { grammarListing } from "../ui/grammar-listing.ts";
import { Notation } from "../ui/notation.ts";
import { Part } from "../ui/part.ts";
import { diagnosticList } from "./diagnostic-list.ts";
import type { Editor, ReadText } from "./editor.ts";
import { type OpeningRemark, openFile, pastedFile } from "./open-file.ts";
import "./reading-choices.ts";

/** Their text does not show the rules as they are. */
const listedNotations = ["ebnf", "yacc", "jflap"];
const mostSymbols = 40;

@customElement("derivo-grammar-panel")
export class GrammarPanel extends Part {
  @property({ attribute: false }) reading?: ReadText;
  @query("derivo-editor") private editor!: Editor;

  @state() private remark?: OpeningRemark;
  private listening?: AbortController;

  async open(file: File): Promise<void> {
    this.remark = await openFile(file, () => this.workspace);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    // Here the editor must not see a file first. Elsewhere on the page, a view may want it.
    for (const [target, capture] of [
      [this, true],
      [this.getRootNode(), false],
    ] as const) {
      for (const type of ["dragover", "drop", "paste"])
        target.addEventListener(type, this.onTransfer, { capture, signal });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  private readonly onTransfer = (event: Event): void => {
    if (event.defaultPrevented || this.workspace.readOnly) return;
    const dragged = event instanceof DragEvent ? event.dataTransfer : null;
    const isPaste = event instanceof ClipboardEvent && event.currentTarget === this;
    const file = isPaste ? pastedFile(event.clipboardData) : dragged?.files[0];
    if (!file && !dragged?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (file && event.type !== "dragover") this.open(file);
  };

  override render(): TemplateResult {
    const messages = panelMessages[this.language];
    const { state, input, readOnly } = this.workspace;
    const { reading, remark } = this;
    const override = (overrides: Overrides) => this.choose(asChoices(overrides));
    const { emptySymbol, arrow } = this.settings;
    const keys = [emptySymbol, ` ${arrow} `, " | "].map(
      (text) =>
        html`<button type="button" class="key math" aria-label=${fill(messages.insert, { symbol: text.trim() })}
          @click=${() => this.editor.insert(text)}>${text.trim()}</button>`,
    );
    return html`<div class="panel-head"><h2>${messages.grammar}</h2>
        ${readOnly ? nothing : html`<span class="buttons">${keys}</span>`}</div>
      <derivo-editor .text=${state.text} .reading=${reading} .language=${this.language} .readOnly=${readOnly}
        .label=${messages.grammar} .hint=${`S -> aSb | ${emptySymbol}`} .onEdit=${this.onEdit}></derivo-editor>
      <div class="remark" aria-live="polite">
        ${remark && closableNotice(this.language, remark.text, () => (this.remark = undefined), remark.tone)}</div>
      ${diagnosticList(reading, this.language, (span) => this.editor.select(span), readOnly ? undefined : override)}
      ${input && reading?.grammar ? this.readAs(input) : nothing}
      ${readOnly || !state.text.trim() ? nothing : html`<derivo-reading-choices .workspace=${this.workspace} .grammar=${reading?.grammar ?? undefined}></derivo-reading-choices>`}`;
  }

  private readonly onEdit = (text: string, isAllNew: boolean): void => {
    this.remark = undefined;
    this.workspace.change(
      isAllNew ? { text, choices: withoutOverrides(this.workspace.state.choices) } : { text },
    );
  };

  private readAs({ grammar, classification }: Input): TemplateResult {
    const messages = panelMessages[this.language];
    const notation = new Notation(this.settings, grammar);
    const some = (names: string[]) =>
      names.length > mostSymbols
        ? html`${notation.list(names.slice(0, mostSymbols))}, …`
        : notation.set(names);
    const written = this.reading?.notation ?? "plain";
    const kind = [
      ...(written === "plain" ? [] : [messages.notations[written]]),
      fill(plural(messages.rules, grammar.rules.length), { count: grammar.rules.length }),
      messages.type[classification.type],
      ...(classification.chomskyForm ? [messages.chomskyForm] : []),
    ];
    return html`<section class="read-as">
      <h3>${messages.readAs}</h3>
      <dl>
        <dt>${messages.start}</dt><dd class="math">${notation.symbol(grammar.start)}</dd>
        <dt>${messages.variables}</dt><dd>${some(grammar.variables)}</dd>
        <dt>${messages.terminals}</dt><dd>${some(grammar.terminals)}</dd>
      </dl>
      <p class="faint">${kind.join(" · ")}</p>
      ${listedNotations.includes(written) ? grammarListing(this.workspace, { title: messages.plainRules, grammar, notation, adoptable: grammar }) : nothing}
    </section>`;
  }
}
