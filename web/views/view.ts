import type { Input } from "../state/workspace.ts";
import { Part } from "../ui/part.ts";

/** The default export of each views/…/view.ts extends this. */
export class View extends Part {
  protected get input(): Input {
    return this.workspace.input as Input;
  }

  /** The whole result for paper and exports, if the screen shows only a part of it at a time.
   * Both put the view's title, the working grammar and the word before it. */
  handout?(): Promise<unknown>;
}
