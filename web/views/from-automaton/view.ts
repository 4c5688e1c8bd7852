import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { AutomatonReading, AutomatonRun, Determinism } from "../../engine/calls/automata.ts";
import { automataMessages } from "../../messages/automata.ts";
import { fill } from "../../messages/catalogue.ts";
import { withValues } from "../../state/state.ts";
import { automatonActions } from "../../ui/automata/actions.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing, automatonKey, determinismReport } from "../../ui/automata/figure.ts";
import {
  finiteReplay,
  followRun,
  pushdownReplay,
  runDock,
  runTable,
  runVerdict,
} from "../../ui/automata/runs.ts";
import { finiteTable, pushdownTable } from "../../ui/automata/tables.ts";
import { fieldValue, folded, segmented } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { View } from "../view.ts";
import { conversionOf, conversionPart } from "./conversion.ts";
import { exampleKinds, exampleOf } from "./examples.ts";
import { grammarPart } from "./grammar.ts";

const parts = ["run", "grammar", "convert"] as const;

interface Read extends AutomatonReading {
  determinism: Determinism;
  /** An opened JFLAP file, and the lines that are shown in its place. */
  opened?: { file: string; lines: string };
}

export default class FromAutomatonView extends View {
  private readonly read = new Job(
    this,
    () => [this.text, this.language, this.settings.emptySymbol],
    async (engine, text, language, emptySymbol): Promise<Read> => {
      const reading = await engine.readAutomaton(text);
      const isFile = text.trimStart().startsWith("<");
      const written = isFile
        ? await engine.writeAutomaton(reading.automaton, { language, emptySymbol })
        : undefined;
      const opened = written && { file: text, lines: written.text };
      return { ...reading, opened, determinism: await engine.determinism(reading.automaton) };
    },
  );

  private readonly ran = new Job(
    this,
    () => [this.read.value?.automaton, this.word],
    async (engine, automaton, word) =>
      automaton && { automaton, ...(await engine.runAutomaton(automaton, word)) },
  );

  private readonly grammar = new Job(
    this,
    () => [this.automatonFor("grammar")],
    async (engine, automaton) => automaton && { automaton, ...(await engine.automatonGrammar(automaton)) },
  );

  private readonly conversion = new Job(
    this,
    () => [this.automatonFor("convert")],
    async (engine, automaton) => automaton && conversionOf(engine, automaton),
  );

  private get text(): string {
    return this.workspace.state.choices.automaton ?? exampleOf("pushdown", this.workspace.state).automaton;
  }

  /** The view has a word of its own, since the page's verdict on the other is about the grammar. */
  private get word(): string {
    const { choices, word } = this.workspace.state;
    return (
      choices.input ??
      (choices.automaton === undefined ? exampleOf("pushdown", this.workspace.state).input : word)
    );
  }

  private get shownPart() {
    return this.choice("automatonPart", parts);
  }

  /** Its grammar and conversions are made only when on show. */
  private automatonFor(part: (typeof parts)[number]) {
    return this.shownPart === part ? this.read.value?.automaton : undefined;
  }

  override render(): TemplateResult {
    const messages = automataMessages[this.language].typed;
    const { opened, automaton } = this.read.value ?? {};
    const lines = opened?.file === this.text ? opened.lines : this.text;
    const load = (kind: (typeof exampleKinds)[number]) => {
      const { state } = this.workspace;
      this.workspace.replace({ choices: withValues(state.choices, exampleOf(kind, state)), position: {} });
    };
    return html`<div class="typing">
        <label class="field"><span>${messages.label}</span>
          <textarea rows="9" wrap="off" autocapitalize="off" spellcheck="false" .value=${live(lines)}
            @input=${(event: Event) => this.choose({ automaton: fieldValue(event), input: this.word })}></textarea>
        </label>
        <div class="stack">
          <label class="field"><span>${messages.word}</span>
            <input autocapitalize="off" spellcheck="false" placeholder=${this.settings.emptySymbol} .value=${live(this.word)}
              @input=${(event: Event) => this.choose({ input: fieldValue(event) })} />
          </label>
          <div aria-live="polite">${this.verdict()}</div>
          <p class="automaton-key">${messages.help}</p>
          <div class="toolbar">
            ${exampleKinds.map((kind) => html`<button type="button" class="link" @click=${() => load(kind)}>${messages.examples[kind]}</button>`)}
          </div>
          ${automaton ? automatonActions(this.workspace, automaton, false) : nothing}
        </div>
      </div>
      ${this.read.render(this.language, (read) => this.show(read, false))}`;
  }

  protected override updated(): void {
    followRun(this);
  }

  override async handout(): Promise<unknown> {
    return this.read.value ? this.show(this.read.value, true) : nothing;
  }

  private verdict(): unknown {
    const run = this.ran.settled;
    return run
      ? runVerdict(new AutomatonNotation(this.workspace.state, run.automaton), run.word, run.accepted)
      : nothing;
  }

  private show({ automaton, notes, determinism }: Read, onPaper: boolean): TemplateResult {
    const { state } = this.workspace;
    const notation = new AutomatonNotation(state, automaton);
    const { messages } = notation;
    const kind =
      automaton.kind === "finite"
        ? {
            table: finiteTable(new AutomatonNotation(state, automaton)),
            replay: (run: AutomatonRun) => finiteReplay(new AutomatonNotation(state, automaton), run),
          }
        : {
            table: pushdownTable(new AutomatonNotation(state, automaton)),
            replay: ({ word, moves = [] }: AutomatonRun) =>
              pushdownReplay(new AutomatonNotation(state, automaton), word, moves),
          };

    const run = this.ran.settled?.automaton === automaton ? this.ran.settled : undefined;
    const replay = run && kind.replay(run);
    const step = this.at("step", replay?.last ?? 0) ?? 0;
    const place = onPaper ? undefined : { step, go: (to: number) => this.moveTo({ step: to }) };
    const outcome = () => {
      if (!run || !replay) return nothing;
      const failed =
        !run.accepted && run.moves && (run.furthest ? messages.run.furthest : messages.run.attempt);
      return html`${place ? nothing : this.verdict()}${failed ? html`<p>${failed}</p>` : nothing}
        ${runTable(notation, replay, place)}
        ${place ? runDock(notation, replay, place) : nothing}`;
    };
    const part = {
      run: () => this.ran.render(this.language, outcome),
      grammar: () =>
        this.grammar.render(
          this.language,
          (made) => made && grammarPart(this.workspace, made.automaton, made, onPaper),
        ),
      convert: () =>
        this.conversion.render(
          this.language,
          (made) => made && conversionPart(this.workspace, made, onPaper),
        ),
    }[this.shownPart];

    const sentences: Record<string, string> = messages.typed.notes;
    const picker = segmented({
      label: messages.typed.show,
      options: parts,
      chosen: this.shownPart,
      name: (option) => messages.typed.parts[option],
      choose: (automatonPart) => this.choose({ automatonPart }),
    });
    return html`${notes.length ? html`<p class="notice">${notes.map(({ code, detail }) => `${fill(sentences[code] ?? code, { detail })} `)}</p>` : nothing}
      ${automatonDrawing(notation, place && this.shownPart === "run" ? replay?.lit(step) : undefined)}
      ${automatonKey(notation)}
      ${folded(messages.transitions, kind.table, onPaper || !notation.graph)}
      ${determinismReport(notation, determinism)}
      ${place ? html`<div class="toolbar parts">${picker}</div>` : nothing}
      ${part()}`;
  }
}
