import { type FlatTree, nestedTree } from "../flat-tree.ts";
import type { Grammar, Send, Tree, Word } from "../types.ts";

/** A `read` of `null` is a λ move. */
export interface FiniteMove {
  from: string;
  read: string | null;
  to: string;
}

/** Both strings are written top first. */
export interface PushdownMove extends FiniteMove {
  pop: string[];
  push: string[];
}

export interface FiniteAutomaton {
  kind: "finite";
  states: string[];
  terminals: string[];
  start: string;
  final: string[];
  moves: FiniteMove[];
}

export type Acceptance = "final-state" | "empty-stack";

export interface PushdownAutomaton extends Omit<FiniteAutomaton, "kind" | "moves"> {
  kind: "pushdown";
  stackSymbols: string[];
  /** All that the stack holds at first. */
  bottom: string;
  acceptance: Acceptance;
  moves: PushdownMove[];
}

export type Automaton = FiniteAutomaton | PushdownAutomaton;

/**
 * A regular language: a right- or left-linear grammar, an expression, or an automaton as data or as typed
 * lines. An expression's `alphabet` names terminals of several letters, and says what Σ stands for.
 */
export type Regular =
  Grammar | { regex: string; alphabet?: string[] } | { automaton: FiniteAutomaton | string };

export type FiniteForm = "direct" | "deterministic" | "minimal";

export interface FiniteConstruction {
  automaton: FiniteAutomaton;
  /** Given for a grammar. */
  linearity?: "right" | "left";
  /** What a deterministic or minimal automaton was made from: the form before it. */
  source?: FiniteAutomaton;
  /** For each state, the places in `source.states` of those it stands for. */
  members?: number[][];
  /** For each round of minimisation, the class of each state of `source`. Empty past 200 states. */
  rounds?: number[][];
}

export interface PushdownOptions {
  /** "greibach" needs a grammar in that form. */
  construction?: "top-down" | "bottom-up" | "greibach";
  acceptance?: Acceptance;
}

export interface MovePurpose {
  code:
    | "push-start"
    | "expand"
    | "read-and-expand"
    | "match"
    | "accept-at-bottom"
    | "shift"
    | "reduce"
    | "accept-start";
  /** An index into the grammar's rules. */
  rule?: number;
}

export interface PushdownConstruction {
  automaton: PushdownAutomaton;
  /** One for each move. */
  purposes: MovePurpose[];
}

export interface PushdownRun<Shape = Tree> {
  /** Indexes into the automaton's moves. */
  moves: number[];
  /** The derivation tree that the run follows. */
  tree: Shape;
}

export interface AutomatonReading {
  automaton: Automaton;
  /** What was guessed, and what may be a slip. */
  notes: { code: string; detail: string }[];
}

export interface WriteAutomatonOptions {
  format?: "text" | "jflap";
  emptySymbol?: "λ" | "ε";
  /** Of the labels, such as `start:`. */
  language?: "en" | "es";
}

export interface WrittenAutomaton {
  text: string;
  /** Of the symbols that the format cannot hold. */
  renamings: { from: string; to: string }[];
}

export interface Determinism {
  deterministic: boolean;
  /** The first 100, as indexes of moves: two that compete, or one λ move of a finite automaton. */
  clashes: number[][];
}

export interface AutomatonRun {
  accepted: boolean;
  word: string[];
  /** Finite: the places of the states it can be in after each prefix, up to the first empty set. */
  sets?: number[][];
  /** Pushdown: the moves of an accepting run, or else of the run found that reads most. */
  moves?: number[];
  /** Pushdown: false if the search for that run was cut short. The verdict is certain either way. */
  furthest?: boolean;
}

export interface TripleWorking {
  /** The automaton as the construction needs it: by empty stack, and popping one symbol a move. */
  automaton: PushdownAutomaton;
  /** For each variable but the start, [p A q] as places in `states`, `stackSymbols` and `states`. */
  triples: ([number, number, number] | null)[];
  /** For each rule but the start's, the index of the move that gives it. */
  moves: (number | null)[];
}

export interface AutomatonGrammar {
  /** For a finite automaton, its variables are the states, in order. */
  grammar: Grammar;
  /** Given for a pushdown automaton. */
  working?: TripleWorking;
}

/** Any call takes an automaton as data, as typed lines, or as the text of a JFLAP file. */
type Given = Automaton | string;

export function automataCalls(send: Send) {
  return {
    finiteAutomaton: (regular: Regular, options?: { form?: FiniteForm }) =>
      send<FiniteConstruction>("finiteAutomaton", { regular, options }),

    pushdownAutomaton: (grammar: Grammar, options?: PushdownOptions) =>
      send<PushdownConstruction>("pushdownAutomaton", { grammar, options }),

    /** The accepting run that follows one of the word's trees, numbered from 0. Null if there is none. */
    pushdownRun: async (
      grammar: Grammar,
      word: Word,
      options?: PushdownOptions & { tree?: number | string },
    ): Promise<PushdownRun | null> => {
      const run = await send<PushdownRun<FlatTree> | null>("pushdownRun", { grammar, word, options });
      return run && { ...run, tree: nestedTree(run.tree) };
    },

    readAutomaton: (text: string) => send<AutomatonReading>("readAutomaton", { text }),

    writeAutomaton: (automaton: Given, options?: WriteAutomatonOptions) =>
      send<WrittenAutomaton>("writeAutomaton", { automaton, options }),

    determinism: (automaton: Given) => send<Determinism>("determinism", { automaton }),

    /** The given states and moves keep their places. */
    convertAcceptance: (automaton: PushdownAutomaton | string, acceptance: Acceptance) =>
      send<PushdownAutomaton>("convertAcceptance", { automaton, acceptance }),

    runAutomaton: (automaton: Given, word: Word) => send<AutomatonRun>("runAutomaton", { automaton, word }),

    automatonGrammar: (automaton: Given) => send<AutomatonGrammar>("automatonGrammar", { automaton }),
  };
}
