import { html, nothing, type TemplateResult } from "lit";
import type {
  Determinism,
  PushdownConstruction,
  PushdownOptions,
  PushdownRun,
} from "../../engine/calls/automata.ts";
import type { Rejection, Split } from "../../engine/calls/parse.ts";
import { Refusal } from "../../engine/errors.ts";
import type { Grammar } from "../../engine/types.ts";
import { automataMessages } from "../../messages/automata.ts";
import { automatonActions } from "../../ui/automata/actions.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing, automatonKey, determinismReport } from "../../ui/automata/figure.ts";
import {
  followRun,
  type Place,
  pushdownReplay,
  runDock,
  runTable,
  runVerdict,
} from "../../ui/automata/runs.ts";
import { pushdownTable } from "../../ui/automata/tables.ts";
import { segmented } from "../../ui/controls.ts";
import { derivationChain, derivationOf, wholeDerivation } from "../../ui/derivation.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Job } from "../../ui/job.ts";
import { phrase } from "../../ui/phrase.ts";
import { rejectionReason } from "../../ui/rejection.ts";
import { lastTreeUpTo, treeNumber, treePager } from "../../ui/tree-count.ts";
import { placed } from "../../ui/tree-layout.ts";
import { View } from "../view.ts";

const constructions = ["top-down", "bottom-up", "greibach"] as const;
const acceptances = ["final-state", "empty-stack"] as const;

interface Built extends PushdownConstruction {
  options: Required<PushdownOptions>;
  /** The working grammar, or its Greibach form. */
  grammar: Grammar;
  converted: boolean;
  determinism: Determinism;
}

interface Ran {
  built: Built;
  split: Split;
  run: PushdownRun | null;
  rejection?: Rejection;
  tree: bigint;
  count: string;
}

export default class PushdownView extends View {
  private readonly built = new Job(
    this,
    () => [this.input.grammar, this.construction, this.acceptance, this.settings],
    async (engine, given, construction, acceptance, settings): Promise<Built> => {
      const options = { construction, acceptance };
      const build = async (grammar: Grammar) => ({
        grammar,
        ...(await engine.pushdownAutomaton(grammar, options)),
      });
      const made = await build(given).catch(async (error) => {
        if (!(error instanceof Refusal) || error.reason !== "needs-greibach-form") throw error;
        // λ is always kept, so that the automaton has the working grammar's language.
        const { freshStart, leftRecursion, greibachMethod } = settings;
        return build(
          (await engine.transform(given, "greibach", { freshStart, leftRecursion, greibachMethod })).grammar,
        );
      });
      return {
        ...made,
        options,
        converted: made.grammar !== given,
        determinism: await engine.determinism(made.automaton),
      };
    },
  );

  private readonly ran = new Job(
    this,
    () => [this.built.value, this.input.split, this.workspace.state.position.tree],
    async (engine, built, split, wanted): Promise<Ran | undefined> => {
      if (!built) return undefined;
      const { grammar, options } = built;
      const { count } = await engine.trees(grammar, split.symbols, { limit: 0 });
      if (count === "0") {
        const { rejection } = await engine.recognise(grammar, split.symbols, { explain: true });
        return { built, split, run: null, rejection, tree: 0n, count };
      }
      const tree = lastTreeUpTo(treeNumber(wanted), count);
      const run = await engine.pushdownRun(grammar, split.symbols, { ...options, tree: `${tree}` });
      return { built, split, run, tree, count };
    },
  );

  private get construction() {
    return this.choice("construction", constructions);
  }

  private get acceptance() {
    return this.choice("acceptance", acceptances);
  }

  override render(): TemplateResult {
    const messages = automataMessages[this.language];
    return html`<div class="toolbar">
        ${segmented({
          label: messages.pushdown.construction,
          options: constructions,
          chosen: this.construction,
          name: (option) => messages.pushdown.constructions[option],
          choose: (construction) => this.choose({ construction }),
        })}
        ${segmented({
          label: messages.acceptance,
          options: acceptances,
          chosen: this.acceptance,
          name: (option) => messages.acceptances[option],
          choose: (acceptance) => this.choose({ acceptance }),
        })}
      </div>
      ${this.built.render(this.language, (built) => this.show(built, false))}`;
  }

  protected override updated(): void {
    followRun(this);
  }

  override async handout(): Promise<unknown> {
    const { constructions: names } = automataMessages[this.language].pushdown;
    return this.built.value
      ? html`<h2>${names[this.construction]}</h2>${this.show(this.built.value, true)}`
      : nothing;
  }

  private show(built: Built, onPaper: boolean): TemplateResult {
    const { automaton, grammar, purposes, options } = built;
    const notation = new AutomatonNotation(this.workspace.state, automaton);
    const { messages } = notation;
    const purpose = (move: number) => {
      const { code, rule } = purposes[move] as Built["purposes"][number];
      const used = grammar.rules[rule ?? -1];
      const symbol = notation.terminal(automaton.moves[move]?.read ?? "");
      return phrase(messages.pushdown.purposes[code], { rule: used && notation.rule(used), symbol });
    };

    const ran = this.ran.settled?.built === built ? this.ran.settled : undefined;
    const replay = ran?.run && pushdownReplay(notation, ran.split.symbols, ran.run.moves, purpose);
    const step = this.at("step", replay?.last ?? 0) ?? 0;
    const place = onPaper ? undefined : { step, go: (to: number) => this.moveTo({ step: to }) };
    const outcome = () => {
      if (!ran) return nothing;
      if (!replay) {
        return html`${runVerdict(notation, ran.split.symbols, false)}
          ${rejectionReason(ran.split, ran.rejection, notation, this.language)}`;
      }
      const choose = (tree: string) => this.moveTo({ tree, step: undefined });
      return html`<div class="run-head">${runVerdict(notation, ran.split.symbols, true)}
          ${place && ran.count !== "1" ? treePager(this.language, ran.tree, ran.count, choose) : nothing}</div>
        <div class="beside">${runTable(notation, replay, place)}${this.derivation(ran, notation, place)}</div>`;
    };

    const listing = { title: messages.pushdown.greibachForm, grammar, notation, adoptable: grammar };
    return html`<p>${messages.pushdown.ideas[options.construction]}</p>
      ${automatonDrawing(notation, place && replay?.lit(step))}
      ${automatonKey(notation)}
      ${notation.graph ? nothing : pushdownTable(notation, purpose)}
      ${this.ran.render(this.language, outcome)}
      ${place && replay ? runDock(notation, replay, place) : nothing}
      ${built.converted ? grammarListing(this.workspace, listing) : nothing}
      ${notation.graph ? html`<h3>${messages.transitions}</h3>${pushdownTable(notation, purpose)}` : nothing}
      ${determinismReport(notation, built.determinism)}
      ${place ? automatonActions(this.workspace, automaton) : nothing}`;
  }

  /** A move that uses a rule is a step of the derivation: the next one, or bottom-up the one before. */
  private derivation({ built, run }: Ran, notation: AutomatonNotation, place?: Place): unknown {
    if (!run) return nothing;
    const backwards = built.options.construction === "bottom-up";
    const direction = backwards ? "rightmost" : "leftmost";
    const derivation = derivationOf(placed(run.tree), direction);
    const ruleSteps = run.moves.flatMap((move, index) =>
      built.purposes[move]?.rule === undefined ? [] : [index + 1],
    );
    const turned = (rules: number) => (backwards ? ruleSteps.length - rules : rules);
    const chain = ({ step, go }: Place) =>
      derivationChain(derivation, notation, turned(ruleSteps.findLastIndex((at) => at <= step) + 1), (form) =>
        go(ruleSteps[turned(form) - 1] ?? 0),
      );
    return html`<section class="listing">
      <h3>${notation.messages.pushdown[direction]}</h3>
      ${place ? chain(place) : wholeDerivation(derivation, notation)}
    </section>`;
  }
}
