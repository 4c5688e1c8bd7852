import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { EarleyItem, EarleyStretch } from "../../engine/calls/parse.ts";
import type { Engine } from "../../engine/engine.ts";
import { fill } from "../../messages/catalogue.ts";
import { earleyMessages } from "../../messages/earley.ts";
import { segmented } from "../../ui/controls.ts";
import { Job, sharedEngine } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { stepper } from "../../ui/stepper.ts";
import { lastTreeUpTo, treeNumber, treePager } from "../../ui/tree-count.ts";
import { judged } from "../../ui/verdict.ts";
import { View } from "../view.ts";
import { type Address, type Chart, itemAt, itemNumber, itemText, setName, setTable } from "./chart.ts";
import { LongChart } from "./long-chart.ts";

/** A larger chart scrolls sideways. */
const mostOnPage = { sets: 30, items: 400 };
/** A larger set shows the stretch that holds the item being explained. */
const mostRows = 80;
const mostItemsOnPaper = 10_000;

interface Run extends Omit<Chart, "notation" | "sets"> {
  accepted: boolean;
  items: number;
  tree: bigint;
  count: string;
}

type Fetched = Run & Pick<Chart, "sets">;

const isLong = ({ sizes, items }: Run) => sizes.length > mostOnPage.sets || items > mostOnPage.items;
const setsFrom = (first: number, end: number) =>
  Array.from({ length: end - first }, (_, offset) => first + offset);

function addressOf({ before }: Run, place: number): Address | undefined {
  const set = before.findLastIndex((count) => count <= place);
  return set < 0 ? undefined : [set, place - (before[set] ?? 0)];
}

async function fetched(engine: Engine, run: Run, stretches: EarleyStretch[]): Promise<Fetched> {
  const found = await engine.earleyItems(run.grammar, run.word as string[], stretches, {
    tree: `${run.tree}`,
  });
  const sets = stretches.map(
    ({ set, offset = 0 }, index) => [set, { offset, items: found[index] ?? [] }] as const,
  );
  return { ...run, sets: new Map(sets) };
}

export default class EarleyView extends View {
  @state() private pointed?: number;
  private readonly longChart = new LongChart(this, () => this.pinnedStretch()[0]);

  private readonly run = new Job(
    this,
    () => [this.input, this.workspace.state.position.tree],
    async (engine, { grammar, split: { symbols: word } }, wanted): Promise<Run> => {
      // The chart comes first, since it is the quicker to refuse a word that is too long.
      const first = await engine.earleySizes(grammar, word);
      const { count } = await engine.trees(grammar, word, { limit: 0 });
      const tree = count === "0" ? 0n : lastTreeUpTo(treeNumber(wanted), count);
      let items = 0;
      const before = first.sizes.map((size) => {
        items += size;
        return items - size;
      });
      return { ...first, grammar, word, before, items, tree, count };
    },
  );

  private readonly inSight = new Job(
    this,
    () => [this.run.value, ...this.setsInSight(), ...this.pinnedStretch()],
    async (engine, run, first, end, pinnedSet, offset) => {
      const sets = [...new Set([...setsFrom(first, end), pinnedSet])].sort((a, b) => a - b);
      const stretches = sets.map((set) => ({ set, offset: set === pinnedSet ? offset : 0, limit: mostRows }));
      return run && fetched(engine, run, stretches);
    },
  );

  override render(): unknown {
    const shown = (chart?: Fetched) => chart && this.show(this.chart(chart));
    // Sets that are slow to come must not take the place of the chart that is being scrolled.
    return this.run.render(
      this.language,
      () => shown(this.inSight.value) ?? this.inSight.render(this.language, shown),
    );
  }

  protected override updated(): void {
    if (!this.inSight.pending) this.followStep("tr.focus");
  }

  override async handout(): Promise<unknown> {
    const run = this.run.value;
    if (!run) return this.render();
    const messages = earleyMessages[this.language];
    const sets = setsFrom(0, run.before.findLastIndex((count) => count < mostItemsOnPaper) + 1).slice(
      0,
      mostItemsOnPaper,
    );
    const chart = this.chart(
      await fetched(
        sharedEngine(),
        run,
        sets.map((set) => ({ set })),
      ),
    );
    const tables = sets.map((set) =>
      setTable(this.workspace.state, chart, set, { made: chart.items, onPaper: true }),
    );
    const legend = fill(messages.starred, { tree: `${chart.tree + 1n}` });
    const range = fill(messages.someSets, { last: sets.length - 1, all: run.word.length });
    return html`${this.conclusion(chart)} ${chart.accepted ? html`<p class="faint">${legend}</p>` : nothing}
      ${sets.length < run.sizes.length ? html`<p class="faint">${range}</p>` : nothing}
      <div class="earley-sets">${tables}</div>`;
  }

  private chart(run: Fetched): Run & Chart {
    return { ...run, notation: new Notation(this.settings, run.grammar) };
  }

  private made({ items }: Run): number {
    return this.at("step", items) ?? items;
  }

  private pinned(run: Run): number {
    return this.at("item", this.made(run) - 1) ?? this.made(run) - 1;
  }

  private pinnedStretch(): [set: number, offset: number] {
    const run = this.run.value;
    const [set, index] = (run && addressOf(run, this.pinned(run))) ?? [0, 0];
    return [set, index - (index % mostRows)];
  }

  private setsInSight(): [first: number, end: number] {
    const run = this.run.value;
    return run && isLong(run) ? this.longChart.range(run.sizes.length) : [0, run?.sizes.length ?? 0];
  }

  private show(chart: Run & Chart): TemplateResult {
    const messages = earleyMessages[this.language];
    const made = this.made(chart);
    const focus = addressOf(
      chart,
      this.pointed !== undefined && this.pointed < made ? this.pointed : this.pinned(chart),
    );
    const pointing = {
      made,
      focus,
      point: (place?: number) => (this.pointed = place),
      pin: (place: number) => {
        this.pointed = undefined;
        this.moveTo(place < made ? { item: place } : { step: place + 1, item: undefined });
      },
    };

    const sets = [...chart.sets.keys()];
    const table = (set: number) => setTable(this.workspace.state, chart, set, pointing);
    const choose = (tree: string) => this.moveTo({ tree });
    return html`<div class="toolbar">
        ${segmented(settingPicker(this.workspace, "earleyItems"))}
        ${chart.accepted ? html`<span class="legend">${messages.legend}</span>` : nothing}
        ${chart.accepted && chart.count !== "1" ? treePager(this.language, chart.tree, chart.count, choose) : nothing}
      </div>
      ${
        isLong(chart)
          ? this.longChart.render(messages.chart, chart.sizes.length, sets, table)
          : html`<div class="earley-sets">${sets.map(table)}</div>`
      }
      ${made === chart.items ? this.conclusion(chart) : nothing}
      <div class="dock">
        ${stepper(this.language, { step: made, last: chart.items, go: (step) => this.moveTo({ step, item: undefined }) })}
        <p class="explanation">${focus ? this.explanation(chart, focus) : messages.idea}</p>
      </div>`;
  }

  private explanation(chart: Chart, address: Address): unknown {
    const item = itemAt(chart, address);
    const rule = item && chart.grammar.rules[item.rule];
    if (!rule || !item.reason) return nothing;
    const { operation, sources } = item.reason;
    const messages = earleyMessages[this.language];
    const cited = (shown?: EarleyItem, at?: Address, side = "") =>
      shown &&
      at &&
      html`<span class=${side}>${itemText(this.workspace.state, chart, shown, at[0])} <small>(${itemNumber(at)})</small></span>`;
    const passed = rule.right[item.dot - 1];
    return html`<strong>${messages.operations[operation]}.</strong> ${phrase(messages.why[operation], {
      item: cited(item, address),
      source: cited(item.cited?.[0], sources[0], "left"),
      finished: cited(item.cited?.[1], sources[1], "right"),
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
