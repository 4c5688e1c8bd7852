// A long word's table as a map that pans and zooms. Only the cells in sight are fetched, and only close up.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { CykBlock, CykMap, CykOptions } from "../../engine/calls/parse.ts";
import { commonMessages } from "../../messages/common.ts";
import { cykMessages } from "../../messages/cyk.ts";
import type { Input } from "../../state/workspace.ts";
import { iconButton } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { Part } from "../../ui/part.ts";
import { type Cell, isInTable } from "./cells.ts";
import {
  cellOnSquare,
  gutter,
  legibleSide,
  overview,
  type Palette,
  paint,
  squareOf,
} from "./map-painting.ts";

export interface MapRun {
  input: Input;
  options: CykOptions;
  result: CykMap;
}

/** Blocks begin and end at multiples of this, so that a small move fetches nothing. */
const tile = 16;
const largestSide = 120;
const tones = ["paper", "ink", "faint", "line", "accent", "second"] as const;

@customElement("derivo-cyk-map")
export class TableMap extends Part {
  @property({ attribute: false }) run!: MapRun;
  @property({ attribute: false }) chosen!: Cell;
  @property({ attribute: false }) splits: readonly number[] = [];
  @property({ attribute: false }) pin!: (cell: Cell) => void;
  @state() private transform = zoomIdentity;
  private size = { width: 0, height: 0 };
  private fitted = "";
  private drawn?: { run: MapRun; colours: string; overview: HTMLCanvasElement };
  private readonly resizes = new ResizeObserver(() => this.fit());
  private readonly scheme = matchMedia("(prefers-color-scheme: dark)");
  private readonly repaint = () => this.requestUpdate();

  // As in ui/zoom.ts, the wheel and one finger go on scrolling the page until the map is zoomed in.
  private readonly behaviour = zoom<HTMLCanvasElement, unknown>()
    .filter((event: WheelEvent & TouchEvent) => {
      if (event.type === "wheel") return event.ctrlKey;
      return event.touches ? event.touches.length > 1 || this.transform.k > this.wholeScale : !event.button;
    })
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => (this.transform = transform));

  private readonly written = new Job(
    this,
    () => [this.run, ...this.blockInSight()],
    async (engine, run, start, length, starts, lengths) => {
      const block: CykBlock = { start, length, starts, lengths };
      if (!starts || !isInTable(block, run.result.shades.length)) return undefined;
      const { grammar, split } = run.input;
      return { run, block, cells: await engine.cykCells(grammar, split.symbols, block, run.options) };
    },
  );

  private get n(): number {
    return this.run.result.shades.length;
  }

  private get canvas(): HTMLCanvasElement {
    return this.querySelector("canvas") as HTMLCanvasElement;
  }

  private get wholeScale(): number {
    return Math.max(1, Math.min(this.size.width, this.size.height) - gutter - 12) / this.n;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
    this.scheme.addEventListener("change", this.repaint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.scheme.removeEventListener("change", this.repaint);
  }

  override render(): TemplateResult {
    const messages = commonMessages[this.language];
    return html`<div class="zoom cyk-map ${this.settings.cykLayout}" role="group" tabindex="0" aria-label=${cykMessages[this.language].mapKeys} @keydown=${this.onKey}>
      <canvas class="canvas" role="img" aria-label=${cykMessages[this.language].table} @click=${this.onClick}></canvas>
      <span class="buttons">
        ${iconButton("plus", messages.zoomIn, () => this.scaleBy(2))}
        ${iconButton("minus", messages.zoomOut, () => this.scaleBy(1 / 2))}
        ${iconButton("fit", messages.zoomToFit, () => this.fit())}
      </span>
      ${tones.map((tone) => html`<i hidden .style=${`color: var(--${tone})`}></i>`)}
    </div>`;
  }

  protected override firstUpdated(): void {
    select(this.canvas).call(this.behaviour).on("dblclick.zoom", null);
  }

  protected override updated(changes: PropertyValues<this>): void {
    const { run, canvas, transform, chosen, splits } = this;
    const layout = this.settings.cykLayout;
    const before = changes.get("chosen");
    const moved = before && (before.start !== chosen.start || before.length !== chosen.length);
    if (this.fitted !== `${this.n} ${layout}`) this.fit();
    else if (moved && !this.chosenInSight()) this.centreChosen();

    const colours = [...this.querySelectorAll("i")].map((swatch) => getComputedStyle(swatch).color);
    const palette = Object.fromEntries(tones.map((tone, index) => [tone, colours[index]])) as Palette;
    if (this.drawn?.run !== run || this.drawn.colours !== `${colours}`) {
      this.drawn = { run, colours: `${colours}`, overview: overview(run.result.shades, palette) };
    }
    canvas.width = this.size.width * devicePixelRatio;
    canvas.height = this.size.height * devicePixelRatio;
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(devicePixelRatio, devicePixelRatio);
    const written = this.written.value?.run === run ? this.written.value : undefined;
    const word = run.input.split.symbols;
    paint(context, {
      ...this.size,
      word,
      layout,
      palette,
      overview: this.drawn.overview,
      transform,
      chosen,
      splits,
      written,
    });
  }

  private cellAt(point: [number, number]): Cell {
    return cellOnSquare(this.transform.invert(point), this.settings.cykLayout, this.n);
  }

  private chosenInSight(): boolean {
    const [column, row] = squareOf(this.chosen, this.settings.cykLayout, this.n);
    const [x, y] = this.transform.apply([column + 0.5, row + 0.5]);
    const top = this.settings.cykLayout === "up" ? 0 : gutter;
    return x >= gutter && x <= this.size.width && y >= top && y <= this.size.height - gutter + top;
  }

  /** The buttons close in on the chosen cell, if it is in sight. */
  private scaleBy(factor: number): void {
    if (this.chosenInSight())
      this.centreChosen(Math.max(this.wholeScale, Math.min(this.transform.k * factor, largestSide)));
    else this.behaviour.scaleBy(select(this.canvas), factor);
  }

  private centreChosen(scale = this.transform.k): void {
    const [column, row] = squareOf(this.chosen, this.settings.cykLayout, this.n);
    this.behaviour.scaleTo(select(this.canvas), scale);
    this.behaviour.translateTo(select(this.canvas), column + 0.5, row + 0.5);
  }

  private blockInSight(): [start: number, length: number, starts: number, lengths: number] {
    if (this.transform.k < legibleSide) return [0, 0, 0, 0];
    const corners = [this.cellAt([0, 0]), this.cellAt([this.size.width, this.size.height])];
    const range = (side: keyof Cell) => {
      const tiles = corners.map((corner) => Math.max(0, Math.floor((corner[side] - 1) / tile)));
      return [Math.min(...tiles) * tile + 1, (Math.max(...tiles) - Math.min(...tiles) + 1) * tile] as const;
    };
    const [[start, starts], [length, lengths]] = [range("start"), range("length")];
    return [start, length, starts, lengths];
  }

  private fit(): void {
    if (!this.canvas) return;
    const { cykLayout } = this.settings;
    const { width, height } = this.canvas.getBoundingClientRect();
    this.size = { width, height };
    this.fitted = `${this.n} ${cykLayout}`;
    const top = cykLayout === "up" ? 0 : gutter;
    this.behaviour
      .scaleExtent([this.wholeScale, largestSide])
      .extent([
        [gutter + 6, top + 6],
        [width - 6, height - gutter + top - 6],
      ])
      .translateExtent([
        [0, 0],
        [this.n, this.n],
      ])
      .transform(select(this.canvas), zoomIdentity.translate(gutter + 6, top + 6).scale(this.wholeScale));
  }

  private onClick({ offsetX, offsetY }: MouseEvent): void {
    const cell = this.cellAt([offsetX, offsetY]);
    if (isInTable(cell, this.n)) this.pin(cell);
  }

  private onKey(event: KeyboardEvent): void {
    const move = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] }[event.key];
    if (!move) return;
    event.preventDefault();
    const [across = 0, down = 0] = move;
    const [column, row] = squareOf(this.chosen, this.settings.cykLayout, this.n);
    const cell = cellOnSquare([column + across, row + down], this.settings.cykLayout, this.n);
    if (isInTable(cell, this.n)) this.pin(cell);
  }
}
