// CodeMirror, coloured by what the engine took each stretch of text for.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { PropertyValues } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Diagnostic, Reading, ReadOptions } from "../engine/calls/notation.ts";
import type { Engine } from "../engine/engine.ts";
import type { Span } from "../engine/types.ts";
import { fill, type Language } from "../messages/catalogue.ts";
import { diagnosticMessages } from "../messages/diagnostics.ts";
import { refusalMessages } from "../messages/refusals.ts";
import { LightElement } from "../ui/part.ts";

export interface ReadText extends Reading {
  /** The text that the offsets refer to. */
  text: string;
}

export async function readText(engine: Engine, typed: string, options?: ReadOptions): Promise<ReadText> {
  // The editor keeps one kind of line end, and offsets must match its text.
  const text = typed.replace(/\r\n?/g, "\n");
  return { text, ...(await engine.read(text, { ...options, tokens: true })) };
}

export function diagnosticText({ code, details }: Diagnostic, language: Language): string {
  return fill(diagnosticMessages[language][code] ?? refusalMessages[language][code] ?? code, details);
}

const mostTokens = 20_000;
const fromOutside = Annotation.define<boolean>();
const setColours = StateEffect.define<DecorationSet>();
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) =>
    effects.find((effect) => effect.is(setColours))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

@customElement("derivo-editor")
export class Editor extends LightElement {
  @property({ attribute: false }) text = "";
  @property({ attribute: false }) reading?: ReadText;
  @property({ attribute: false }) language: Language = "en";
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) hint = "";
  @property({ attribute: false }) readOnly = false;
  @property({ attribute: false }) onEdit: (text: string, isAllNew: boolean) => void = () => {};
  private view?: EditorView;
  private readonly wording = new Compartment();

  insert(text: string): void {
    if (this.readOnly) return;
    this.view?.dispatch(this.view.state.replaceSelection(text), { userEvent: "input", scrollIntoView: true });
    this.view?.focus();
  }

  select({ from, to }: Span): void {
    if (!this.view || to > this.view.state.doc.length) return;
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  protected override updated(changes: PropertyValues<this>): void {
    this.view ??= this.createView();
    const { view } = this;
    if (changes.has("label") || changes.has("hint") || changes.has("readOnly")) {
      const attributes = EditorView.contentAttributes.of({ "aria-label": this.label, tabindex: "0" });
      view.dispatch({
        effects: this.wording.reconfigure([
          attributes,
          placeholder(this.hint),
          EditorState.readOnly.of(this.readOnly),
        ]),
      });
    }
    if (changes.has("text") && !view.state.doc.eq(view.state.toText(this.text))) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: this.text },
        annotations: [fromOutside.of(true), isolateHistory.of("full")],
      });
    }
    // Marking lays the page out, which the frame is about to do anyway.
    requestAnimationFrame(
      () => this.reading?.text === view.state.doc.toString() && this.mark(view, this.reading),
    );
  }

  private createView(): EditorView {
    return new EditorView({
      parent: this,
      doc: this.text,
      extensions: [
        history(),
        lineNumbers(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        colours,
        this.wording.of([]),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, transactions, state, changes }) => {
          const typed = !transactions.some((transaction) => transaction.annotation(fromOutside));
          if (!docChanged || !typed) return;
          let keptLength = 0;
          changes.iterGaps((_before, _after, length) => {
            keptLength += length;
          });
          this.onEdit(state.doc.toString(), keptLength === 0 && changes.length > 0);
        }),
      ],
    });
  }

  private mark(view: EditorView, { tokens, diagnostics }: ReadText): void {
    const marks = tokens
      .slice(0, mostTokens)
      .filter(({ from, to }) => from < to)
      .map(({ from, to, role }) => Decoration.mark({ class: `token-${role}` }).range(from, to));
    // A box that is still blank has done nothing wrong.
    const underlines = (view.state.doc.length ? diagnostics : []).map((diagnostic) => ({
      from: diagnostic.from,
      to: diagnostic.to,
      severity: diagnostic.severity === "note" ? ("info" as const) : diagnostic.severity,
      message: diagnosticText(diagnostic, this.language),
    }));
    view.dispatch({ effects: setColours.of(Decoration.set(marks)) }, setDiagnostics(view.state, underlines));
  }
}
