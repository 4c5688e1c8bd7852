import type { Classification } from "../engine/calls/analysis.ts";
import type { Split } from "../engine/calls/parse.ts";
import type { Grammar } from "../engine/types.ts";
import type { State } from "./state.ts";

/** The last grammar that read well, and the word as that grammar splits it. */
export interface Input {
  readonly grammar: Grammar;
  readonly classification: Classification;
  readonly split: Split;
}

/** What the playground gives each of its parts. */
export interface Workspace {
  readonly state: State;
  /** Missing until a grammar has been read. */
  readonly input?: Input;
  change(change: Partial<State>): void;
  /** A change that overwrites the user's text, and so offers to be undone. */
  replace(change: Partial<State>): void;
  /** Makes a grammar the working grammar, with an offer to undo. */
  adopt(grammar: Grammar): void;
}
