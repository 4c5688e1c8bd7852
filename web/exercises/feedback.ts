// Phrases the engine's verdicts and remarks.
import { html } from "lit";
import type { CheckResult, Exercise, Remark } from "../engine/calls/exercise.ts";
import { breachMessages } from "../messages/breaches.ts";
import { fill, type Language } from "../messages/catalogue.ts";
import { exerciseMessages } from "../messages/exercises.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { llMessages } from "../messages/ll.ts";
import type { State } from "../state/state.ts";
import { setOf } from "../ui/notation.ts";
import { phrase } from "../ui/phrase.ts";
import { withPowers } from "../ui/pumping-parts.ts";
import { cellName, partsOf } from "../views/cyk/cells.ts";
import { setName } from "../views/earley/chart.ts";
import { itemInType } from "./inputs/earley.ts";
import { type Scene, sceneOf } from "./scene.ts";

export function verdictText(language: Language, { correct, checkedUpTo = 0 }: CheckResult): string {
  const { verdicts } = exerciseMessages[language];
  if (correct === null) return fill(verdicts.bounded, { length: Math.max(0, checkedUpTo) });
  return correct ? verdicts.right : verdicts.wrong;
}

/** FIRST(A) or FOLLOW(A), by its column and the variable's index. */
export function lookaheadName({ state, grammar, notation }: Scene, column: number, index: number): unknown {
  const name = llMessages[state.lang][column ? "follow" : "first"];
  return html`${name}(${notation.form(grammar.variables.slice(index, index + 1))})`;
}

/** The holes whose meaning depends on the kind of exercise. */
function entryHoles(scene: Scene, { kind }: Exercise, remark: Remark): Record<string, unknown> {
  const { state, notation, messages } = scene;
  const { at: [first = 0, second = 0] = [], symbols = [], numbers = [], rule } = remark;
  if (kind === "cyk") {
    const cell = { start: first, length: second };
    const [left, right] = partsOf(cell, numbers[0] ?? 1).map((part) => cellName(part, state.settings));
    return {
      cell: html`<span class="math">${cellName(cell, state.settings)}</span>`,
      split: html`<span class="math">${left}·${right}</span>`,
    };
  }
  if (kind === "earley") {
    const [dot = 0, origin = 0, set = 0] = numbers;
    const item = rule && itemInType(scene, rule, { dot, origin }, set);
    return {
      set: html`<span class="math">${setName(state, first)}</span>`,
      item: state.settings.earleyItems === "dotted" ? phrase(messages.withOrigin, { item, origin }) : item,
    };
  }
  if (kind !== "first-follow") return { step: first + 1 };
  const extra = first ? notation.lookahead(null) : notation.empty;
  const members = symbols.map((name) => (name ? notation.list([name]) : extra));
  return { entry: lookaheadName(scene, first, second), member: members[0], members: setOf(members) };
}

export function feedbackSentence(
  state: State,
  exercise: Exercise,
  result: CheckResult,
  remark: Remark | undefined = result.feedback[0],
): unknown {
  if (!remark) return "";
  const scene = sceneOf(state, exercise, result.grammar);
  const { notation } = scene;
  const { code, symbols = [], word = [], numbers = [], rule } = remark;
  const sentences: Record<string, string> = {
    ...breachMessages[state.lang],
    ...feedbackMessages[state.lang],
  };
  return phrase(sentences[code] ?? code, {
    symbol: notation.form(symbols.slice(0, 1)),
    symbols: notation.set(symbols),
    word: notation.word(word),
    powers: withPowers(word, notation),
    typed: html`“<code>${word.join("")}</code>”`,
    form: notation.form(word),
    number: numbers[0],
    empty: notation.empty,
    rule: rule && notation.rule(rule),
    body: rule && notation.form(rule.right),
    derivation:
      rule &&
      html`<span class="math">${notation.form(rule.left)} ⇒<sup>+</sup> ${notation.form(rule.right)}</span>`,
    ...entryHoles(scene, exercise, remark),
  });
}
