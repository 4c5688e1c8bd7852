import { html, nothing, type TemplateResult } from "lit";
import type { Determinism, FiniteConstruction, FiniteForm } from "../../engine/calls/automata.ts";
import { Refusal } from "../../engine/errors.ts";
import { automataMessages } from "../../messages/automata.ts";
import { automatonActions } from "../../ui/automata/actions.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing, automatonKey, determinismReport } from "../../ui/automata/figure.ts";
import { finiteWorking } from "../../ui/automata/finite-working.ts";
import { finiteReplay, followRun, runDock, runTable, runVerdict } from "../../ui/automata/runs.ts";
import { folded, notice, segmented } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job, refusalText } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { View } from "../view.ts";

const forms = ["direct", "deterministic", "minimal"] as const;

/** The words that end in abb: its three automata all differ. */
const example = { text: "S -> aS | bS | aA | bC\nA -> bB\nB -> b\nC -> aA", word: "ababb" };

interface Built extends FiniteConstruction {
  form: FiniteForm;
  determinism: Determinism;
}

export default class FiniteAutomatonView extends View {
  private readonly built = new Job(
    this,
    () => [this.input.grammar, this.form],
    async (engine, grammar, form): Promise<Built | Refusal> => {
      try {
        const made = await engine.finiteAutomaton(grammar, { form });
        return { ...made, form, determinism: await engine.determinism(made.automaton) };
      } catch (error) {
        if (error instanceof Refusal && error.reason.startsWith("not-regular")) return error;
        throw error;
      }
    },
  );

  private readonly ran = new Job(
    this,
    () => [this.automaton, this.input.split],
    async (engine, automaton, { symbols }) =>
      automaton && { automaton, ...(await engine.runAutomaton(automaton, symbols)) },
  );

  private readonly back = new Job(
    this,
    () => [this.form === "direct" ? undefined : this.automaton],
    async (engine, automaton) => automaton && (await engine.automatonGrammar(automaton)).grammar,
  );

  private get form(): FiniteForm {
    return this.choice("finite", forms);
  }

  private get automaton() {
    return this.built.value instanceof Refusal ? undefined : this.built.value?.automaton;
  }

  override render(): unknown {
    if (this.built.value instanceof Refusal) return this.obstacle(this.built.value);
    const messages = automataMessages[this.language].finite;
    return html`<div class="toolbar">
        ${segmented({
          label: messages.form,
          options: forms,
          chosen: this.form,
          name: (option) => messages.forms[option],
          choose: (finite) => this.choose({ finite }),
        })}
      </div>
      ${this.built.render(this.language, (built) => this.show(built as Built, false))}`;
  }

  protected override updated(): void {
    followRun(this);
  }

  override async handout(): Promise<unknown> {
    const built = this.built.value;
    if (built instanceof Refusal) return this.obstacle(built);
    const { forms: names } = automataMessages[this.language].finite;
    return built ? html`<h2>${names[built.form]}</h2>${this.show(built, true)}` : nothing;
  }

  private obstacle(refusal: Refusal): TemplateResult {
    const messages = automataMessages[this.language].finite;
    return html`${notice(`${refusalText(refusal, this.language)} ${messages.notRegular}`)}
      <div class="toolbar">
        <button type="button" @click=${() => this.workspace.replace(example)}>${messages.tryExample}</button>
        <button type="button" @click=${() => this.workspace.change({ view: "pushdown" })}>${messages.toPushdown}</button>
      </div>`;
  }

  private show(built: Built, onPaper: boolean): TemplateResult {
    const { automaton, form, linearity = "right" } = built;
    const notation = new AutomatonNotation(this.workspace.state, automaton);
    const { messages } = notation;
    const sample = new Notation(this.settings, { variables: ["A", "B"], terminals: ["a"] });
    const idea = phrase(messages.finite.ideas[form === "direct" ? linearity : form], {
      rule: sample.rule({ left: ["A"], right: linearity === "right" ? ["a", "B"] : ["B", "a"] }),
      a: sample.symbol("A"),
      b: sample.symbol("B"),
    });

    const run = this.ran.settled?.automaton === automaton ? this.ran.settled : undefined;
    const replay = run && finiteReplay(notation, run);
    const step = this.at("step", replay?.last ?? 0) ?? 0;
    const place = onPaper ? undefined : { step, go: (to: number) => this.moveTo({ step: to }) };
    const outcome = () =>
      run &&
      replay &&
      html`${runVerdict(notation, run.word, run.accepted)}${runTable(notation, replay, place)}`;
    const listing = this.back.render(
      this.language,
      (grammar) =>
        grammar &&
        grammarListing(this.workspace, {
          title: messages.finite.rightLinear,
          grammar,
          notation: new Notation(this.settings, grammar),
          adoptable: grammar,
        }),
    );

    return html`<p>${idea}</p>
      ${automatonDrawing(notation, place && replay?.lit(step))}
      ${automatonKey(notation)}
      <div class="automaton-pair">
        ${finiteWorking(notation, built, onPaper)}
        <div class="stack">${this.ran.render(this.language, outcome)}</div>
      </div>
      ${place && replay ? runDock(notation, replay, place) : nothing}
      ${form === "direct" ? determinismReport(notation, built.determinism) : folded(messages.typed.grammar, listing, onPaper)}
      ${place ? automatonActions(this.workspace, automaton) : nothing}`;
  }
}
