// The parts of a pumped word, under the names that the course gives them.
import { html, nothing, type TemplateResult } from "lit";
import type { PumpingLemma, PumpingSplit } from "../engine/calls/pumping.ts";
import type { Settings } from "../state/settings.ts";
import type { Notation } from "./notation.ts";
import { joined } from "./phrase.ts";

/** A part is known by its place in uvwxy, whatever the course calls it. */
const roles = ["u", "v", "w", "x", "y"] as const;
export type PartRole = (typeof roles)[number];

const courses = {
  uvwxy: { whole: "z", constant: "n", "context-free": "uvwxy", regular: "uv  w" },
  uvxyz: { whole: "w", constant: "m", "context-free": "uvxyz", regular: "xy  z" },
};

export class LemmaNames {
  readonly whole: TemplateResult;
  readonly constantLetter: string;
  /** The parts that this lemma has. */
  readonly roles: PartRole[];
  private readonly letters: string;

  constructor(
    settings: Pick<Settings, "pumpingNames">,
    private readonly lemma: PumpingLemma = "context-free",
  ) {
    const course = courses[settings.pumpingNames];
    this.whole = html`<var>${course.whole}</var>`;
    this.constantLetter = course.constant;
    this.letters = course[lemma];
    this.roles = roles.filter((_, place) => this.letters[place] !== " ");
  }

  get constant(): TemplateResult {
    return html`<var>${this.constantLetter}</var>`;
  }

  /** Some parts in a row, with an exponent on those that are pumped. */
  parts(shown: Iterable<string> = roles, exponent?: unknown): TemplateResult {
    const part = (role: PartRole) =>
      html`<var>${this.letters[roles.indexOf(role)]}</var>${exponent !== undefined && "vx".includes(role) ? html`<sup>${exponent}</sup>` : nothing}`;
    const wanted = [...shown];
    return html`<span class="math">${this.roles.filter((role) => wanted.includes(role)).map(part)}</span>`;
  }

  /** u vⁱ w xⁱ y */
  pumped(exponent: unknown = html`<i>i</i>`): TemplateResult {
    return this.parts(roles, exponent);
  }

  /** The parts whose length the constant bounds. */
  get window(): string {
    return this.lemma === "regular" ? "uv" : "vwx";
  }
}

export function partsOf(word: readonly string[], [v, w, x, y]: PumpingSplit): Record<PartRole, string[]> {
  return {
    u: word.slice(0, v),
    v: word.slice(v, w),
    w: word.slice(w, x),
    x: word.slice(x, y),
    y: word.slice(y),
  };
}

export function runsOf(word: readonly string[]): { letter: string; count: number }[] {
  const runs: { letter: string; count: number }[] = [];
  for (const letter of word) {
    const last = runs.at(-1);
    if (last?.letter === letter) last.count++;
    else runs.push({ letter, count: 1 });
  }
  return runs;
}

/** a⁴b⁴ for aaaabbbb. */
export function withPowers(word: readonly string[], notation: Notation): TemplateResult {
  const runs = runsOf(word);
  if (runs.length === word.length || runs.length > 100) return notation.word(word);
  const shown = runs.map(
    ({ letter, count }) =>
      html`${notation.terminal(letter)}${count > 1 ? html`<sup>${count}</sup>` : nothing}`,
  );
  return html`<span class="math">${joined(shown, notation.gap)}</span>`;
}

/** Each part in a box of its own style, over its name. With an exponent, v and x come so many times. */
export function partsRow(
  word: readonly string[],
  split: PumpingSplit,
  { names, notation, exponent = 1 }: { names: LemmaNames; notation: Notation; exponent?: number },
): TemplateResult {
  const parts = partsOf(word, split);
  const boxes = names.roles.flatMap((role) =>
    Array.from(
      { length: "vx".includes(role) ? (parts[role].length ? exponent : Math.min(exponent, 1)) : 1 },
      () =>
        html`<div class="part-${role}"><dt>${names.parts(role)}</dt><dd>${notation.word(parts[role])}</dd></div>`,
    ),
  );
  return html`<dl class="pumping-parts">${boxes}</dl>`;
}
