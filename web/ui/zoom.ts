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
}

const naturalScale = 1.15;
const legibleScale = 0.3;

export class Zoom implements ReactiveController {
  private transform = zoomIdentity;
  private viewport = { width: 0, height: 0 };
  private fitted?: Extent;
  private canvas?: SVGSVGElement;
  private readonly resizes = new ResizeObserver(() => this.fit());
  private readonly behaviour = zoom<SVGSVGElement, unknown>()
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

  render(language: Language, label: string, drawing: unknown): TemplateResult {
    const messages = commonMessages[language];
    const { width, height } = this.extent();
    const scaleBy = (factor: number) => this.canvas && this.behaviour.scaleBy(select(this.canvas), factor);
    return html`<div class="zoom">
      <svg class="canvas" role="img" aria-label=${label} data-width=${width} data-height=${height}
        height=${Math.max(180, Math.min(height * naturalScale, 460))}>
        <g transform=${this.transform.toString()}>${drawing}</g>
      </svg>
      <span class="buttons">
        ${iconButton("plus", messages.zoomIn, () => scaleBy(1.4))}
        ${iconButton("minus", messages.zoomOut, () => scaleBy(1 / 1.4))}
        ${iconButton("fit", messages.zoomToFit, () => this.fit(0))}
      </span>
    </div>`;
  }

  private get overflows(): boolean {
    const { width, height } = this.extent();
    const { k } = this.transform;
    return width * k > this.viewport.width + 1 || height * k > this.viewport.height + 1;
  }

  private fit(smallest = legibleScale): void {
    if (!this.canvas) return;
    this.fitted = this.extent();
    this.viewport = this.canvas.getBoundingClientRect();
    const { width, height, focusX } = this.fitted;
    const whole = Math.min(naturalScale, this.viewport.width / width, this.viewport.height / height);
    const [scale, centre] = whole >= smallest ? [whole, width / 2] : [0.75, focusX];
    const top = Math.max(0, (this.viewport.height - height * scale) / 2);
    const transform = zoomIdentity.translate(this.viewport.width / 2 - centre * scale, top).scale(scale);
    this.behaviour.transform(select(this.canvas), transform);
  }
}
