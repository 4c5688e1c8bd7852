// Throughout, `rule` is an index into `grammar.rules`.
import type { Grammar, Send, Word } from "../types.ts";

/** A terminal, or null for the end of the input. */
export type Lookahead = string | null;
export type LrMethod = "lr0" | "slr1" | "lalr1" | "lr1";

export interface Predictive {
  /** For every variable, terminals only: see `nullable`. */
  first: Record<string, string[]>;
  /** For every variable, terminals only: see `followedByEnd`. */
  follow: Record<string, string[]>;
  /** The variables in whose FIRST a textbook puts λ. */
  nullable: string[];
  /** The variables in whose FOLLOW a textbook puts $. */
  followedByEnd: string[];
  /** Null only when an automaton outgrew its limit before showing a conflict. */
  classes: Record<"ll1" | LrMethod, boolean | null>;
}

/** Without these, every row is given. */
export interface TableWindow {
  offset?: number;
  limit?: number;
}

export interface LrOptions {
  /** The default is "lalr1". */
  method?: LrMethod;
}

export interface ParsingTable<Row> {
  rowCount: number;
  /** How many cells have several entries. They are numbered from 0, row by row. */
  conflictCount: number;
  /** The rules that are in no derivation of a word. The table leaves them out. */
  uselessRules: number[];
  rows: Row[];
}

/** A member of FIRST or FOLLOW, and the rule that puts it there. */
export interface SetMember {
  lookahead: Lookahead;
  /** Null for the end of the input after the start. */
  rule: number | null;
  /** FOLLOW: the variable's place in the rule's right side. FIRST: the same as `from`. */
  at: number;
  /** The place of the symbol that can begin with it. Past the last, it comes from the left side's FOLLOW. */
  from: number;
}

export interface LlCell {
  lookahead: Lookahead;
  /** With `byFollow`, the rule is here only because it can derive λ. */
  entries: { rule: number; byFollow: boolean }[];
  conflict?: number;
}

export interface LlRow {
  variable: string;
  /** The rule that makes it nullable. */
  nullableBy: number | null;
  first: SetMember[];
  follow: SetMember[];
  /** Those that are not empty. */
  cells: LlCell[];
}

export interface TableConflict {
  row: number;
  /** The symbols already recognised, and a shortest word they derive: null if it has 1,000 symbols or more. */
  prefix: { symbols: string[]; input: string[] | null };
}

export type LlConflict = TableConflict & LlCell & { variable: string };

export interface LrItem {
  /** Null for the added rule S′ → S. */
  rule: number | null;
  dot: number;
  /** For LALR(1) and LR(1). */
  lookaheads?: Lookahead[];
}

export interface LrMove {
  symbol: string;
  to: number;
}

export interface LrState {
  /** The kernel, and then the rest of its closure. */
  items: LrItem[];
  kernelSize: number;
  moves: LrMove[];
  conflictCount: number;
}

export type LrAction =
  { action: "shift"; to: number } | { action: "reduce"; rule: number } | { action: "accept" };

export interface LrCell {
  lookahead: Lookahead;
  actions: LrAction[];
  conflict?: number;
}

export interface LrRow {
  /** Those that are not empty. */
  cells: LrCell[];
  gotos: LrMove[];
}

/** `shifting` has the items that want the lookahead next. */
export type LrConflict = TableConflict & LrCell & { shifting: Pick<LrItem, "rule" | "dot">[] };

/** A configuration, and what the parser does in it. */
export type TableStep = { top: number; position: number } & (
  | LrAction
  | { action: "expand"; rule: number }
  | { action: "match" | "error" | "conflict" | "loop" }
);

export interface TableTrace {
  /** Null if a conflict or a loop stopped the parser. */
  accepted: boolean | null;
  /** A step's stack is the chain from `entries[top]` down to `entries[0]`. `state` is for LR. */
  entries: { symbol: string | null; state: number; below: number }[];
  steps: TableStep[];
}

/** A state crosses the boundary with each of its sets of lookaheads once. */
type PackedState = LrState & { sets: Lookahead[][]; items: { set?: number }[] };

function unpacked({ sets, items, ...state }: PackedState): LrState {
  const whole = ({ set, ...item }: LrItem & { set?: number }) =>
    set === undefined ? item : { ...item, lookaheads: sets[set] };
  return { ...state, items: items.map(whole) };
}

export function predictiveCalls(send: Send) {
  return {
    predictive: (grammar: Grammar) => send<Predictive>("predictive", { grammar }),
    llTable: (grammar: Grammar, options?: TableWindow) =>
      send<ParsingTable<LlRow>>("llTable", { grammar, options }),
    llConflict: (grammar: Grammar, number: number) => send<LlConflict>("llConflict", { grammar, number }),
    llTrace: (grammar: Grammar, word: Word) => send<TableTrace>("llTrace", { grammar, word }),
    lrStates: async (grammar: Grammar, options?: LrOptions & TableWindow) => {
      const { stateCount, states } = await send<{ stateCount: number; states: PackedState[] }>("lrStates", {
        grammar,
        options,
      });
      return { stateCount, states: states.map(unpacked) };
    },
    lrTable: (grammar: Grammar, options?: LrOptions & TableWindow) =>
      send<ParsingTable<LrRow>>("lrTable", { grammar, options }),
    lrConflict: (grammar: Grammar, number: number, options?: LrOptions) =>
      send<LrConflict>("lrConflict", { grammar, number, options }),
    lrTrace: (grammar: Grammar, word: Word, options?: LrOptions) =>
      send<TableTrace>("lrTrace", { grammar, word, options }),
  };
}
