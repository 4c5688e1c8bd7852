import type { Classification } from "../engine/calls/analysis.ts";
import type { Split } from "../engine/calls/parse.ts";
import type { Grammar } from "../engine/types.ts";
import type { View } from "../views/view.ts";
import type { Embedding } from "./embedding.ts";
import type { State } from "./state.ts";
import type { Store } from "./storage.ts";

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
  /** A change that overwrites the user's text, and so offers to be undone, unless nothing is lost by it. */
  replace(change: Partial<State>, options?: { nothingLost?: boolean }): void;
  /** Makes a grammar the working grammar, with an offer to undo. */
  adopt(grammar: Grammar): void;
  /** The lecturer who embedded the playground has fixed its grammar. */
  readonly readOnly: boolean;
  /** An embedded playground may offer only some views. */
  offers(view: string): boolean;
  /** Missing while its code is on the way. */
  openView(): View | undefined;
  /** Prints the open view's whole result. */
  print(): void;
  /** Tells the host page: as the event `derivo-TYPE` of the element, or a frame's message `derivo.TYPE`. */
  announce(type: string, detail: object): void;
  /** Missing in the element, which leaves its host's storage alone. */
  readonly storage?: Store;
  /** The link that opens a state in the full page, or embedded. Missing if the state is too large for one,
   * or if there is no public address, as for a file on disk. */
  link(state: State, embedding?: Embedding): string | undefined;
}
