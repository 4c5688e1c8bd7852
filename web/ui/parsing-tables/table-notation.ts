import { html, type TemplateResult } from "lit";
import type { Lookahead } from "../../engine/calls/predictive.ts";
import type { Grammar, Rule } from "../../engine/types.ts";
import type { Language } from "../../messages/catalogue.ts";
import type { State } from "../../state/state.ts";
import { Notation } from "../notation.ts";

/** A grammar's notation, with an end marker and a new start that are none of its symbols. */
export class TableNotation extends Notation {
  readonly language: Language;
  readonly end: string;
  private readonly startRule: Rule;

  constructor(
    state: State,
    readonly grammar: Grammar,
  ) {
    super(state.settings, grammar);
    this.language = state.lang;
    const taken = new Set([...grammar.variables, ...grammar.terminals]);
    const unused = (name: string) => {
      let fresh = name;
      while (taken.has(fresh)) fresh += "'";
      return fresh;
    };
    this.end = taken.has("$") ? unused("⊣") : "$";
    this.startRule = { left: [unused(grammar.start)], right: [grammar.start] };
  }

  lookahead(name: Lookahead): TemplateResult {
    return name === null ? html`<span class="math">${this.end}</span>` : this.terminal(name);
  }

  /** Null is S′ → S. */
  ruleAt(index: number | null): Rule {
    return index === null ? this.startRule : (this.grammar.rules[index] as Rule);
  }
}
