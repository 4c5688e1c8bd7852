// The view of a word too long for a table: the map, and the short working of the cell chosen on it.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { CykSources } from "../../engine/calls/parse.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { cykMessages } from "../../messages/cyk.ts";
import { dropdown, fieldValue, scroller } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { Part } from "../../ui/part.ts";
import { phrase } from "../../ui/phrase.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import { wordStrip } from "../../ui/word-strip.ts";
import { type Cell, cellAtPlace, cellName, partsOf, placeOf } from "./cells.ts";
import "./map.ts";
import type { MapRun } from "./map.ts";
import { conclusion, rulesUsed } from "./summary.ts";

const mostMatches = 40;

@customElement("derivo-cyk-long-word")
export class LongWord extends Part {
  @property({ attribute: false }) run!: MapRun;

  private readonly sources = new Job(
    this,
    () => [this.run, this.place],
    async (engine, run, place) => {
      const { grammar, split } = run.input;
      const cell = cellAtPlace(place, split.symbols.length);
      return { run, place, cell, ...(await engine.cykSources(grammar, split.symbols, cell, run.options)) };
    },
  );

  private get word(): readonly string[] {
    return this.run.input.split.symbols;
  }

  private get place(): number {
    const last = placeOf({ start: 1, length: this.word.length }, this.word.length);
    return this.at("cell", last) ?? last;
  }

  override render(): TemplateResult {
    const { run, word, workspace } = this;
    const messages = cykMessages[this.language];
    const notation = new Notation(this.settings, run.result.grammar);
    const summary = { result: run.result, word, notation };
    const chosen = cellAtPlace(this.place, word.length);
    const sources = this.sources.value?.run === run ? this.sources.value : undefined;
    const pin = (cell: Cell) => this.moveTo({ cell: placeOf(cell, word.length) });

    const numberBox = (side: keyof Cell, other: keyof Cell, label: string) => {
      const typed = (event: Event) => {
        const value = Math.max(1, Math.min(Math.round(Number(fieldValue(event))), word.length));
        pin({ ...chosen, [side]: value, [other]: Math.min(chosen[other], word.length - value + 1) });
      };
      return html`<label>${label} <input type="number" min="1" max=${word.length} .value=${live(`${chosen[side]}`)} @change=${typed} /></label>`;
    };
    return html`<div class="beside">
        <div class="stack">
          <derivo-cyk-map .workspace=${workspace} .run=${run} .chosen=${chosen} .pin=${pin}
            .splits=${sources?.place === this.place ? sources.splits : []}></derivo-cyk-map>
          <p class="faint">${phrase(messages.mapLegend, {
            withStart: html`<span class="swatch with-start"></span>`,
            withOthers: html`<span class="swatch"></span>`,
            start: notation.symbol(run.result.grammar.start),
          })}</p>
          ${conclusion(workspace.state, summary)}
        </div>
        <div class="stack rules-used">
          ${rulesUsed(
            workspace,
            summary,
            sources?.rules.map(({ rule }) => rule),
          )}
          ${dropdown(settingPicker(workspace, "cykLayout"))}
        </div>
      </div>
      <div class="toolbar">
        ${numberBox("start", "length", messages.cellStart)} ${numberBox("length", "start", messages.cellLength)}
      </div>
      <div class="explanation" aria-live="polite">
        ${this.sources.render(this.language, () => sources && this.working(sources, notation))}
      </div>`;
  }

  private working(
    { cell, variables, rules, splits }: CykSources & { cell: Cell },
    notation: Notation,
  ): TemplateResult {
    const messages = cykMessages[this.language];
    const hidden = rules.length - mostMatches;
    const rows = rules.slice(0, mostMatches).flatMap(({ rule: index, split }) => {
      const rule = this.run.result.grammar.rules[index];
      if (!rule) return [];
      const [left, right] = partsOf(cell, split).map(
        (part, side) => html`${notation.symbol(rule.right[side] ?? "")} ∈ ${cellName(part, this.settings)}`,
      );
      const where = html`<td class="math"><span class="left">${left}</span>, <span class="right">${right}</span></td>`;
      return html`<tr><th scope="row">${notation.rule(rule)}</th>${split ? where : nothing}</tr>`;
    });
    const titles = splits.length ? [messages.rules, messages.firstSplit] : [messages.rules];
    const table = html`<table class="ruled">
      <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead><tbody>${rows}</tbody>
    </table>`;
    const from = cell.start - 1;
    return html`<p class="formula math">${cellName(cell, this.settings)} = ${notation.set(variables)}</p>
      ${cell.length > 1 ? html`<p>${fill(messages.splitsThatMatch, { count: splits.length, all: cell.length - 1 })}</p>` : nothing}
      ${rows.length ? scroller(messages.rules, table) : nothing}
      ${hidden > 0 ? html`<p class="faint">${fill(commonMessages[this.language].andMore, { count: hidden })}</p>` : nothing}
      ${cell.length < this.word.length ? html`<p aria-hidden="true">${wordStrip(this.word, notation, { from, to: from + cell.length })}</p>` : nothing}`;
  }
}
