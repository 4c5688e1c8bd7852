// Every view, in the order of the navigation. A view's code is in the folder named by its id.
import type { contentsMessages } from "../messages/contents.ts";

type Titles = (typeof contentsMessages)["en"];

export interface ViewEntry {
  /** Its name in links. */
  id: keyof Titles["views"];
  /** The first view of a tab is its front page. */
  tab: keyof Titles["tabs"];
  /** Puts it a level down, in the tab's More menu. */
  more?: boolean;
  /** It has something to show before any grammar has been read, and so must not use `input`. */
  standsAlone?: boolean;
}

export const contents: readonly ViewEntry[] = [
  { tab: "parse", id: "cyk" },
  { tab: "parse", id: "earley" },
  { tab: "parse", id: "trees" },
  { tab: "parse", id: "word-list" },
  { tab: "parse", id: "derive", more: true },
  { tab: "parse", id: "search", more: true },
  { tab: "parse", id: "ghr", more: true },
  { tab: "parse", id: "ll", more: true },
  { tab: "parse", id: "lr", more: true },

  { tab: "transform", id: "transform" },
  { tab: "transform", id: "by-hand" },
  { tab: "transform", id: "linear", more: true },
  { tab: "transform", id: "finite-automaton", more: true },
  { tab: "transform", id: "pushdown", more: true },
  { tab: "transform", id: "from-automaton", more: true, standsAlone: true },

  { tab: "analyse", id: "analyse" },
  { tab: "analyse", id: "decidable", standsAlone: true },

  { tab: "languages", id: "compare" },
  { tab: "languages", id: "closure" },
  { tab: "languages", id: "pumping" },
  { tab: "languages", id: "pumping-game", standsAlone: true },
  { tab: "languages", id: "calculator", standsAlone: true },

  { tab: "practice", id: "practice", standsAlone: true },
  { tab: "practice", id: "sheet", standsAlone: true },
  { tab: "practice", id: "marking", standsAlone: true },
];
