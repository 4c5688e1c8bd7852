// On paper a view is headed by its grammar and word, and gives its whole result. The browser's own menu
// cannot wait for a handout, so from there the view prints as it stands.
import { type ReactiveController, type ReactiveControllerHost, render } from "lit";
import { renderHandout, statement } from "../export/handout.ts";
import type { View } from "../views/view.ts";

export class Printing implements ReactiveController {
  private sheet?: HTMLElement;

  constructor(
    host: ReactiveControllerHost,
    private readonly openView: () => View | undefined,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener("beforeprint", this.before);
    addEventListener("afterprint", this.after);
  }

  hostDisconnected(): void {
    removeEventListener("beforeprint", this.before);
    removeEventListener("afterprint", this.after);
  }

  async print(): Promise<void> {
    const view = this.openView();
    if (view?.isConnected) {
      const sheet = this.newSheet(view);
      // If the engine refuses the whole, the view still prints as it stands.
      const parts = await renderHandout(view, sheet).catch(() => this.after());
      sheet.classList.toggle("whole", !parts?.includes(view));
    }
    print();
  }

  /** Inside the view, so that the view's styles apply. */
  private newSheet(view: View): HTMLElement {
    this.after();
    this.sheet = Object.assign(document.createElement("div"), { className: "handout" });
    view.prepend(this.sheet);
    return this.sheet;
  }

  private readonly before = (): void => {
    const view = this.openView();
    if (view?.isConnected && !this.sheet) render(statement(view.workspace), this.newSheet(view));
    // Paper cannot pan or zoom, so each drawing is scaled to fit.
    for (const canvas of this.canvases()) {
      const { width, height } = canvas.dataset;
      canvas.setAttribute("viewBox", `0 0 ${width} ${height}`);
      canvas.style.setProperty("--natural-width", `${width}px`);
    }
  };

  private canvases(): Iterable<SVGSVGElement> {
    return this.sheet?.parentElement?.querySelectorAll<SVGSVGElement>("svg.canvas") ?? [];
  }

  private readonly after = (): void => {
    for (const canvas of this.canvases()) canvas.removeAttribute("viewBox");
    this.sheet?.remove();
    this.sheet = undefined;
  };
}
