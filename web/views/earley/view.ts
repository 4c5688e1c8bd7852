import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { fill } from "../../messages/catalogue.ts";
import { earleyMessages } from "../../messages/earley.ts";
import { segmented } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { stepper } from "../../ui/stepper.ts";
import { lastTreeUpTo, treeNumber, treePager } from "../../ui/tree-count.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { type Address, type Chart, itemAt, itemNumber, itemText, setName, setTable } from "./chart.ts";

const setsOnPage = 24;

interface Run extends Omit<Chart, "notation"> {
  accepted: boolean;
  items: number;
  tree: bigint;
  count: string;
}

export default class EarleyView extends View {
  @state() private pointed?: number;

  private readonly run = new Job(
    this,
    () => [this.input, this.workspace.state.position.tree],
    async (engine, { grammar, split: { symbols: word } }, wanted): Promise<Run> => {
      const { count } = await engine.trees(grammar, word, { limit: 0 });
      const tree = count === "0" ? 0n : lastTreeUpTo(treeNumber(wanted), count);
      const { accepted, sets } = await engine.earley(grammar, word, { explain: true, tree: `${tree}` });
      let items = 0;
      const before = sets.map(({ length }) => {
        items += length;
        return items - length;
      });
      return { grammar, word, sets, before, accepted, items, tree, count };
    },
  );

  override render(): unknown {
    return this.run.render(this.language, (run) => this.show(this.chart(run)));
  }

  protected override updated(): void {
    this.followStep("tr.focus");
  }

  override async handout(): Promise<unknown> {
    if (!this.run.value) return this.render();
    const chart = this.chart(this.run.value);
    const sets = chart.sets.map((_, set) =>
      setTable(this.workspace.state, chart, set, { made: chart.items, onPaper: true }),
    );
    const legend = fill(earleyMessages[this.language].starred, { tree: `${chart.tree + 1n}` });
    return html`${this.conclusion(chart)} ${chart.accepted ? html`<p class="faint">${legend}</p>` : nothing}
      <div class="earley-sets">${sets}</div>`;
  }

  private chart(run: Run): Run & Chart {
    return { ...run, notation: new Notation(this.settings, run.grammar) };
  }

  private show(chart: Run & Chart): TemplateResult {
    const messages = earleyMessages[this.language];
    const made = this.at("step", chart.items) ?? chart.items;
    const addressOf = (place: number): Address | undefined => {
      const set = chart.before.findLastIndex((count) => count <= place);
      return set < 0 ? undefined : [set, place - (chart.before[set] ?? 0)];
    };
    const pinned = this.at("item", made - 1) ?? made - 1;
    const focus = addressOf(this.pointed !== undefined && this.pointed < made ? this.pointed : pinned);
    const pointing = {
      made,
      focus,
      point: (place?: number) => (this.pointed = place),
      pin: (place: number) => {
        this.pointed = undefined;
        this.moveTo(place < made ? { item: place } : { step: place + 1, item: undefined });
      },
    };

    const first = Math.floor((addressOf(pinned)?.[0] ?? 0) / setsOnPage) * setsOnPage;
    const page = chart.sets.slice(first, first + setsOnPage);
    const range = fill(messages.someSets, { first, last: first + page.length - 1, all: chart.word.length });
    const choose = (tree: string) => this.moveTo({ tree });
    return html`<div class="toolbar">
        ${segmented(settingPicker(this.workspace, "earleyItems"))}
        ${chart.accepted ? html`<span class="legend">${messages.legend}</span>` : nothing}
        ${chart.accepted && chart.count !== "1" ? treePager(this.language, chart.tree, chart.count, choose) : nothing}
      </div>
      ${page.length < chart.sets.length ? html`<p class="faint">${range}</p>` : nothing}
      <div class="earley-sets">
        ${page.map((_, offset) => setTable(this.workspace.state, chart, first + offset, pointing))}
      </div>
      ${made === chart.items ? this.conclusion(chart) : nothing}
      <div class="dock">
        ${stepper(this.language, { step: made, last: chart.items, go: (step) => this.moveTo({ step, item: undefined }) })}
        <p class="explanation">${focus ? this.explanation(chart, focus) : messages.idea}</p>
      </div>`;
  }

  private explanation(chart: Chart, address: Address): unknown {
    const { item, rule } = itemAt(chart, address);
    if (!item.reason) return nothing;
    const { operation, sources } = item.reason;
    const messages = earleyMessages[this.language];
    const cited = (at: Address | undefined, side = "") =>
      at &&
      html`<span class=${side}>${itemText(this.workspace.state, chart, at)} <small>(${itemNumber(at)})</small></span>`;
    const passed = rule.right[item.dot - 1];
    return html`<strong>${messages.operations[operation]}.</strong> ${phrase(messages.why[operation], {
      item: cited(address),
      source: cited(sources[0], "left"),
      finished: cited(sources[1], "right"),
      symbol: passed === undefined ? chart.notation.form(rule.left) : chart.notation.form([passed]),
    })}`;
  }

  private conclusion({ accepted, grammar, word, notation }: Run & Chart): TemplateResult {
    const { conclusion } = earleyMessages[this.language];
    const sentence = phrase(accepted ? conclusion.accepted : conclusion.rejected, {
      set: html`<span class="math">${setName(this.workspace.state, word.length)}</span>`,
      start: notation.form([grammar.start]),
    });
    return html`<p class="conclusion">${judged(accepted, sentence)}</p>`;
  }
}
