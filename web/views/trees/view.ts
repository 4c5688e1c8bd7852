import { html, nothing, type TemplateResult } from "lit";
import type { Tree } from "../../engine/types.ts";
import { treeMessages } from "../../messages/trees.ts";
import type { Input } from "../../state/workspace.ts";
import { checkbox, notice, segmented } from "../../ui/controls.ts";
import { derivationOf, wholeDerivation } from "../../ui/derivation.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { stepper } from "../../ui/stepper.ts";
import { lastTreeUpTo, treeCount, treeNumber, treePager } from "../../ui/tree-count.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { placed } from "../../ui/tree-layout.ts";
import { View } from "../view.ts";
import "./figure.ts";

const directions = ["leftmost", "rightmost"] as const;

/** The names of each figure's positions. */
const slots = [
  { treeKey: "tree", nodeKey: "node" },
  { treeKey: "tree2", nodeKey: "node2" },
] as const;

interface Run {
  input: Input;
  count: string;
  cycle?: number[];
  shown: { number: bigint; tree: Tree }[];
}

const longestPlacedAtOnce = 500;

/** Receiving, placing and drawing a large tree each get a task of their own, so that keys are heard between. */
async function placeApart(shown: Run["shown"]): Promise<void> {
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  for (const { tree } of shown) await pause().then(() => placed(tree));
  await pause();
}

export default class TreesView extends View {
  private readonly run = new Job(
    this,
    () => {
      const { tree, tree2 } = this.workspace.state.position;
      return [this.input, this.paired, tree, tree2];
    },
    async (engine, input, paired, first, second): Promise<Run> => {
      const treeAt = async (wanted: bigint) => {
        const ask = (offset: bigint) =>
          engine.trees(input.grammar, input.split.symbols, { offset, limit: 1 });
        const found = await ask(wanted);
        const number = found.count === "0" ? wanted : lastTreeUpTo(wanted, found.count);
        const { trees } = number === wanted ? found : await ask(number);
        return { ...found, shown: trees.map((tree) => ({ number, tree })) };
      };
      const { count, cycle, shown } = await treeAt(treeNumber(first));
      if (paired && count !== "0" && count !== "1") {
        shown.push(...(await treeAt(treeNumber(second, shown[0]?.number ? 0n : 1n))).shown);
      }
      if (input.split.symbols.length > longestPlacedAtOnce) await placeApart(shown);
      return { input, count, cycle, shown };
    },
  );

  private get paired(): boolean {
    return this.choice("pair", ["no", "yes"]) === "yes";
  }

  override render(): unknown {
    const messages = treeMessages[this.language];
    return this.run.render(this.language, (run) =>
      run.shown.length ? this.show(run) : notice(messages.none),
    );
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    if (!run) return this.render();
    const { language } = this;
    const messages = treeMessages[language];
    if (!run.shown.length) return html`<p>${messages.noTree}</p>`;
    const notation = new Notation(this.settings, run.input.grammar);
    const direction = this.choice("derivation", directions);
    const figures = run.shown.map(
      ({ number, tree }) => html`<section class="figure">
        <h3>${run.count === "1" ? messages.drawing : `${messages.tree} ${number + 1n}`}</h3>
        ${treeDrawing({ tree, notation, language })}
        <p>${messages.derivations[direction]}</p>
        ${wholeDerivation(derivationOf(placed(tree), direction), notation)}
      </section>`,
    );
    return html`<p>${this.summary(run, notation)}</p> <div class="figures">${figures}</div>`;
  }

  private show(run: Run): TemplateResult {
    const { input, count, shown } = run;
    const messages = treeMessages[this.language];
    const notation = new Notation(this.settings, input.grammar);
    const direction = this.choice("derivation", directions);
    const last = Math.max(
      ...shown.map(({ tree }) => placed(tree).nodes.filter(({ kind }) => kind === "variable").length),
    );
    const step = this.at("step", last) ?? last;
    const go = (step: number) => this.moveTo({ step, node: undefined, node2: undefined });

    const figures = shown.map(({ number, tree }, index) => {
      const { treeKey, nodeKey } = slots[index] ?? slots[0];
      const choose = (chosen: string) =>
        this.moveTo({ [treeKey]: chosen, [nodeKey]: undefined, step: undefined });
      return html`<div class="figure">
        ${count === "1" ? nothing : treePager(this.language, number, count, choose)}
        <derivo-tree-figure .tree=${tree} .word=${input.split.symbols} .notation=${notation} .language=${this.language}
          .direction=${direction} .step=${step} .go=${go} .selected=${this.at(nodeKey, placed(tree).nodes.length - 1)}
          .select=${(node?: number) => this.moveTo({ [nodeKey]: node })}></derivo-tree-figure>
      </div>`;
    });
    const pair = (on: boolean) => this.choose({ pair: on ? "yes" : undefined }, { restart: false });
    return html`<div class="toolbar">
        ${segmented({
          label: messages.derivation,
          options: directions,
          chosen: direction,
          name: (option) => messages[option],
          choose: (derivation) => this.choose({ derivation }, { restart: false }),
        })}
        ${count === "1" ? nothing : checkbox(messages.sideBySide, this.paired, pair)}
      </div>
      <p class="tree-summary">${this.summary(run, notation)}</p>
      <div class="figures">${figures}</div>
      <div class="dock">${stepper(this.language, { step, last, go })}</div>`;
  }

  private summary({ input, count, cycle = [] }: Run, notation: Notation): unknown {
    const messages = treeMessages[this.language];
    const rules = cycle.flatMap((index) => input.grammar.rules[index] ?? []);
    const variable = notation.form(rules[0]?.left ?? []);
    const sentence =
      count === "infinite" ? messages.cycle : count === "1" ? messages.unique : messages.ambiguous;
    return phrase(sentence, {
      trees: html`<strong>${treeCount(count, this.language)}</strong>`,
      loop: html`<span class="math rule">${variable} ⇒<sup>+</sup> ${variable}</span>`,
      rules: notation.rules(rules),
    });
  }
}
