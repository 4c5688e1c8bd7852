// A drawing that pans and zooms. The wheel and one finger go on scrolling the page:
// zooming takes Ctrl, a pinch or the buttons.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { html, type ReactiveController, type TemplateResult } from "lit";
import type { Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { iconButton } from "./controls.ts";
import type { LightElement } from "./part.ts";

export interface Extent {
  width: number;
  height: number;
  /** The x to start at when the whole would be too small to read. */
  focusX: number;
  focusY?: number;
}

/** For a drawing that must stay readable: the least scale it opens at, and the greatest height of its frame. */
export interface Readable {
  smallest: number;
  tallest: number;
}

const naturalScale = 1.15;
const legibleScale = 0.3;

export class Zoom implements ReactiveController {
  private transform = zoomIdentity;
  private viewport = { width: 0, height: 0 };
  private fitted?: Extent;
  private canvas?: SVGSVGElement;
  private readonly resizes = new ResizeObserver(() => this.refit());
  private readonly behaviour = zoom<SVGSVGElement, unknown>()
    // Left to measure the frame itself, d3 throws if the view has just been closed.
    .extent((): [[number, number], [number, number]] => [
      [0, 0],
      [this.width, this.viewport.height],
    ])
    .scaleExtent([0.0001, 4])
    .filter((event: WheelEvent & TouchEvent) => {
      if (event.type === "wheel") return event.ctrlKey;
      return event.touches ? event.touches.length > 1 || this.overflows : !event.button;
    })
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.transform = transform;
      this.host.requestUpdate();
    });

  constructor(
    private readonly host: LightElement,
    private readonly extent: () => Extent,
    private readonly readable?: Readable,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.canvas) this.resizes.observe(this.canvas);
  }

  hostUpdated(): void {
    if (!this.canvas) {
      this.canvas = this.host.querySelector("svg.canvas") as SVGSVGElement;
      select(this.canvas).call(this.behaviour).on("dblclick.zoom", null);
      this.resizes.observe(this.canvas);
    }
    if (this.fitted !== this.extent()) this.fit();
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
  }

  /** Of the frame; 0 until it is on the page. */
  get width(): number {
    return this.viewport.width;
  }

  get overflows(): boolean {
    const { width, height } = this.extent();
    const { k } = this.transform;
    return this.width > 0 && (width * k > this.width + 1 || height * k > this.viewport.height + 1);
  }

  /** Whether a label at this point would be on screen and large enough to read. */
  shows({ x, y }: { x: number; y: number }): boolean {
    const [left, top] = this.transform.apply([x, y]);
    const { width, height } = this.viewport;
    const margin = 100;
    const inside = left > -margin && left < width + margin && top > -margin && top < height + margin;
    return inside && this.transform.k >= legibleScale * 0.8;
  }

  reveal({ x, y }: { x: number; y: number }): void {
    if (this.canvas && this.overflows) this.behaviour.translateTo(select(this.canvas), x, y);
  }

  /** As `reveal`, but only if the point is out of sight. */
  keepInView({ x, y }: { x: number; y: number }): void {
    const [left, top] = this.transform.apply([x, y]);
    const margin = 30;
    const inside = Math.min(left, top, this.width - left, this.viewport.height - top) > margin;
    if (!inside && this.overflows) this.centreOn(x, y, this.transform.k);
  }

  panBy(x: number, y: number): void {
    const { k } = this.transform;
    if (this.canvas) this.behaviour.translateBy(select(this.canvas), x / k, y / k);
  }

  render(language: Language, label: string, drawing: unknown): TemplateResult {
    const messages = commonMessages[language];
    const { width, height } = this.extent();
    const scaleBy = (factor: number) => this.canvas && this.behaviour.scaleBy(select(this.canvas), factor);
    return html`<div class="zoom">
      <svg class="canvas" role="img" aria-label=${label} data-width=${width} data-height=${height}
        height=${this.frameHeight}>
        <g transform=${this.transform.toString()}>${drawing}</g>
      </svg>
      <span class="buttons">
        ${iconButton("plus", messages.zoomIn, () => scaleBy(1.4))}
        ${iconButton("minus", messages.zoomOut, () => scaleBy(1 / 1.4))}
        ${iconButton("fit", messages.zoomToFit, () => this.fit(0))}
      </span>
    </div>`;
  }

  private get frameHeight(): number {
    const { width, height } = this.extent();
    if (!this.readable) return Math.max(180, Math.min(height * naturalScale, 460));
    const { smallest, tallest } = this.readable;
    const scale = Math.max(smallest, Math.min(1, (this.width || Infinity) / width));
    return Math.ceil(Math.min(height * scale, tallest));
  }

  /** A readable drawing's height follows its width, and an observer must not resize what it observes. */
  private refit(): void {
    if (!this.readable) this.fit();
    else if (this.canvas?.getBoundingClientRect().width !== this.width)
      requestAnimationFrame(() => this.fit());
  }

  private fit(smallest = this.readable?.smallest ?? legibleScale): void {
    if (!this.canvas) return;
    // The extent may depend on the width, and the height on the extent.
    this.viewport.width = this.canvas.getBoundingClientRect().width;
    this.fitted = this.extent();
    this.viewport.height = this.readable ? this.frameHeight : this.canvas.getBoundingClientRect().height;
    const { width, height, focusX, focusY = 0 } = this.fitted;
    const whole = Math.min(
      this.readable ? 1 : naturalScale,
      this.width / width,
      this.viewport.height / height,
    );
    const scale = whole >= smallest ? whole : (this.readable?.smallest ?? 0.75);
    this.centreOn(focusX, focusY, scale);
  }

  /** As near to the middle as it can be with no room wasted. */
  private centreOn(x: number, y: number, scale: number): void {
    const { width, height } = this.extent();
    const offset = (at: number, size: number, room: number) =>
      size * scale <= room
        ? (room - size * scale) / 2
        : Math.max(room - size * scale, Math.min(0, room / 2 - at * scale));
    const transform = zoomIdentity.translate(
      offset(x, width, this.width),
      offset(y, height, this.viewport.height),
    );
    if (this.canvas) this.behaviour.transform(select(this.canvas), transform.scale(scale));
  }
}
