// A long chart scrolls sideways, a column for each set. Only the sets in sight are fetched and drawn.
import { html, type ReactiveController, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { LightElement } from "../../ui/part.ts";

const columnWidth = 330;
/** Sets kept ready on each side. */
const spare = 2;

export class LongChart implements ReactiveController {
  private leftmost = 0;
  private followed?: { element: Element; set: number };

  /** `wanted` is the set to bring into sight whenever it changes. */
  constructor(
    private readonly host: LightElement,
    private readonly wanted: () => number,
  ) {
    host.addController(this);
  }

  /** The sets [first, end) to draw, out of `count`. */
  range(count: number): [first: number, end: number] {
    const first = Math.max(0, Math.min(this.leftmost, count - 1) - spare);
    return [first, Math.min(count, first + Math.ceil(innerWidth / columnWidth) + 2 * spare)];
  }

  render(label: string, count: number, sets: number[], column: (set: number) => unknown): TemplateResult {
    const placed = (set: number) =>
      html`<div class="column" .style=${`left: ${set * columnWidth}px; width: ${columnWidth}px`}>${column(set)}</div>`;
    return html`<div class="scroller long-chart" role="group" tabindex="0" aria-label=${label} @scroll=${this.onScroll}>
      <div .style=${`width: ${count * columnWidth}px; height: 1px`}></div>
      ${repeat(sets, (set) => set, placed)}
    </div>`;
  }

  hostUpdated(): void {
    const element = this.host.querySelector(".long-chart");
    const set = this.wanted();
    if (!element || (this.followed?.element === element && this.followed.set === set)) return;
    this.followed = { element, set };
    const left = set * columnWidth;
    element.scrollLeft = Math.min(
      left,
      Math.max(element.scrollLeft, left + columnWidth - element.clientWidth),
    );
    this.look(element);
  }

  private readonly onScroll = (event: Event) => this.look(event.currentTarget as Element);

  private look({ scrollLeft }: Element): void {
    const leftmost = Math.floor(scrollLeft / columnWidth);
    if (leftmost === this.leftmost) return;
    this.leftmost = leftmost;
    this.host.requestUpdate();
  }
}
