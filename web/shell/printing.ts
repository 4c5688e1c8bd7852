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
  };

  private readonly after = (): void => {
    this.sheet?.remove();
    this.sheet = undefined;
  };
}
