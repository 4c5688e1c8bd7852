// The editor, its keys, and how the text was read.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { fill, plural } from "../messages/catalogue.ts";
import { panelMessages } from "../messages/panels.ts";
import type { Input } from "../state/workspace.ts";
import { Notation } from "../ui/notation.ts";
import { Part } from "../ui/part.ts";
import { diagnosticList } from "./diagnostic-list.ts";
import type { Editor, ReadText } from "./editor.ts";

const mostSymbols = 40;

@customElement("derivo-grammar-panel")
export class GrammarPanel extends Part {
  @property({ attribute: false }) reading?: ReadText;
  @query("derivo-editor") private editor!: Editor;

  override render(): TemplateResult {
    const messages = panelMessages[this.language];
    const { state, input } = this.workspace;
    const { emptySymbol, arrow } = this.settings;
    const keys = [emptySymbol, ` ${arrow} `, " | "].map(
      (text) =>
        html`<button type="button" class="key math" aria-label=${fill(messages.insert, { symbol: text.trim() })}
          @click=${() => this.editor.insert(text)}>${text.trim()}</button>`,
    );
    return html`<div class="panel-head"><h2>${messages.grammar}</h2><span class="buttons">${keys}</span></div>
      <derivo-editor .text=${state.text} .reading=${this.reading} .language=${this.language}
        .label=${messages.grammar} .hint=${`S -> aSb | ${emptySymbol}`} .onEdit=${this.onEdit}></derivo-editor>
      ${diagnosticList(this.reading, this.language, (span) => this.editor.select(span))}
      ${input && this.reading?.grammar ? this.readAs(input) : nothing}`;
  }

  private readonly onEdit = (text: string): void => this.workspace.change({ text });

  private readAs({ grammar, classification }: Input): TemplateResult {
    const messages = panelMessages[this.language];
    const notation = new Notation(this.settings, grammar);
    const some = (names: string[]) =>
      names.length > mostSymbols
        ? html`${notation.list(names.slice(0, mostSymbols))}, …`
        : notation.set(names);
    const kind = [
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
    </section>`;
  }
}
