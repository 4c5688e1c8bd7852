// Sets symbols, rules and sets as a textbook would: <var> for a variable, <code> for a terminal.
import { html, nothing, type TemplateResult } from "lit";
import type { Grammar, Rule } from "../engine/types.ts";
import type { Settings } from "../state/settings.ts";
import { joined } from "./phrase.ts";

/** Longer strings and sets end in an ellipsis. */
const mostSymbols = 300;
const mostRules = 40;

/** X12' as X, 12 and ′. A name with spaces goes in angle brackets. */
export function variableParts(name: string): { base: string; subscript: string; primes: string } {
  const [, base = name, subscript = "", primes = ""] = /^(\p{L}+)(\d*)('*)$/u.exec(name) ?? [];
  return { base: /\s/.test(base) ? `⟨${base}⟩` : base, subscript, primes: "′".repeat(primes.length) };
}

export const smallDigits = (digits: string) =>
  digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

/** X₁₂′, for a canvas or an option, which hold no markup. */
export function plainVariable(name: string): string {
  const { base, subscript, primes } = variableParts(name);
  return base + smallDigits(subscript) + primes;
}

export class Notation {
  private readonly terminals: ReadonlySet<string>;
  /** Nothing between symbols when each is one letter, and a space otherwise. */
  readonly gap: string;

  /** Whatever is no terminal of these grammars is taken for a variable. */
  constructor(
    readonly settings: Pick<Settings, "arrow" | "emptySymbol">,
    ...grammars: Pick<Grammar, "variables" | "terminals">[]
  ) {
    this.terminals = new Set(grammars.flatMap((grammar) => grammar.terminals));
    const bases = grammars.flatMap((grammar) => grammar.variables.map((name) => variableParts(name).base));
    this.gap = [...this.terminals, ...bases].every((name) => [...name].length === 1) ? "" : " ";
  }

  isTerminal(name: string): boolean {
    return this.terminals.has(name);
  }

  symbol(name: string): TemplateResult {
    if (this.isTerminal(name)) return this.terminal(name);
    const { base, subscript, primes } = variableParts(name);
    return html`<var>${base}${subscript ? html`<sub>${subscript}</sub>` : nothing}${primes}</var>`;
  }

  terminal(name: string): TemplateResult {
    return html`<code>${name.trim() ? name : "␣".repeat(name.length)}</code>`;
  }

  get empty(): TemplateResult {
    return html`<span class="math">${this.settings.emptySymbol}</span>`;
  }

  /** Symbols in a row; nothing at all for none. */
  string(names: readonly string[]): unknown {
    return joined(this.some(names), this.gap);
  }

  /** A side of a rule or a sentential form; λ for none. */
  form(names: readonly string[]): TemplateResult {
    return names.length ? html`<span class="math">${this.string(names)}</span>` : this.empty;
  }

  /** Like `form`, but every symbol is set as a terminal, known or not. */
  word(names: readonly string[]): TemplateResult {
    if (!names.length) return this.empty;
    const symbols = this.some(names, (name) => this.terminal(name));
    return html`<span class="math">${joined(symbols, this.gap)}</span>`;
  }

  rule({ left, right }: Rule): TemplateResult {
    return html`<span class="math rule">${this.form(left)} ${this.settings.arrow} ${this.form(right)}</span>`;
  }

  /** A → a,  B → b */
  rules(rules: readonly Rule[]): unknown {
    const shown: unknown[] = rules.slice(0, mostRules).map((rule) => this.rule(rule));
    return joined(rules.length > mostRules ? [...shown, "…"] : shown, html`<span class="comma">, </span>`);
  }

  dottedRule({ left, right }: Rule, dot: number): TemplateResult {
    const [before, after] = [right.slice(0, dot), right.slice(dot)].map((part) => this.string(part));
    const body = html`${before}<span class="dot">•</span>${after}`;
    return html`<span class="math rule">${this.form(left)} ${this.settings.arrow} ${body}</span>`;
  }

  /** A, B, C */
  list(names: readonly string[]): TemplateResult {
    return html`<span class="math">${joined(this.members(names), ", ")}</span>`;
  }

  /** {A, B, C} or ∅ */
  set(names: readonly string[]): TemplateResult {
    return setOf(this.members(names));
  }

  private members(names: readonly string[]): unknown[] {
    const isSign = (name: string) => this.isTerminal(name) && /^[,;.(){}[\]]$/.test(name);
    return this.some(names, (name) =>
      isSign(name) ? html`<code class="sign">${name}</code>` : this.symbol(name),
    );
  }

  private some(names: readonly string[], shown = (name: string) => this.symbol(name)): unknown[] {
    const first: unknown[] = names.slice(0, mostSymbols).map(shown);
    return names.length > mostSymbols ? [...first, "…"] : first;
  }
}

export function setOf(members: readonly unknown[]): TemplateResult {
  return html`<span class="math">${members.length ? html`{${joined(members, ", ")}}` : "∅"}</span>`;
}
