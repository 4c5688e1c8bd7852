import type { Language } from "../messages/catalogue.ts";
import type { Input } from "../state/workspace.ts";
import { Part } from "../ui/part.ts";

export const tabs = ["parse", "transform", "analyse", "languages", "practice"] as const;
export type Tab = (typeof tabs)[number];

/** The default export of each views/…/view.ts. */
export interface ViewEntry {
  /** Its name in links. */
  id: string;
  tab: Tab;
  /** Its place within the tab; the lowest is the tab's front page. */
  order: number;
  /** Puts it a level down, in the tab's More menu. */
  more?: boolean;
  /** It has something to show before any grammar has been read, and so must not use `input`. */
  standsAlone?: boolean;
  title: (language: Language) => string;
  element: new () => View;
}

export class View extends Part {
  protected get input(): Input {
    return this.workspace.input as Input;
  }

  /** The whole result for paper and exports, if the screen shows only a part of it at a time. */
  handout?(): Promise<unknown>;
}
