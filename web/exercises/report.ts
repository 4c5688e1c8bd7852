// A check's verdict and faults. Each fault's hints open one at a time.
import { html, nothing, type TemplateResult } from "lit";
import type { Answer, CheckResult, Exercise, Feedback } from "../engine/calls/exercise.ts";
import type { Engine } from "../engine/engine.ts";
import type { Tree } from "../engine/types.ts";
import { fill } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import type { State } from "../state/state.ts";
import { treeDrawing } from "../ui/tree-drawing.ts";
import { judged } from "../ui/verdict.ts";
import { feedbackSentence, verdictText } from "./feedback.ts";
import { sceneOf } from "./scene.ts";

export interface Checked {
  exercise: Exercise;
  answer: Answer | undefined;
  result: CheckResult;
  /** How the student's grammar derives a word that it should not, or one word in two ways. */
  trees: Tree[];
}

export interface Hinting {
  /** How many hints of each fault are open. */
  opened: readonly number[];
  open: (fault: number) => void;
}

const mostFaults = 6;
const longestDrawn = 30;

export async function checkAnswer(engine: Engine, exercise: Exercise, answer?: Answer): Promise<Checked> {
  const result = await engine.check(exercise, answer);
  const { code, word = [] } = result.feedback[0] ?? {};
  const limit = code === "word-ambiguous" ? 2 : code === "word-gained" ? 1 : 0;
  // The verdict stands even if the trees are past a limit.
  const found =
    limit && result.grammar && word.length <= longestDrawn
      ? await engine.trees(result.grammar, word, { limit }).catch(() => undefined)
      : undefined;
  return { exercise, answer, result, trees: found?.trees ?? [] };
}

export function report(
  state: State,
  { exercise, result, trees }: Checked,
  hinting?: Hinting,
): TemplateResult {
  const { notation, messages } = sceneOf(state, exercise, result.grammar);
  const entry = (fault: Feedback, index: number) => {
    const { hints = [], consequent } = fault;
    const opened = hinting?.opened[index] ?? 0;
    const more = hinting && hints.length > 0 && (opened > 0 || !consequent);
    const done = opened >= hints.length;
    return html`<li class=${consequent ? "faint" : ""}>
      <p>${feedbackSentence(state, exercise, result, fault)} ${consequent ? messages.consequent : nothing}
        ${more ? html`<button type="button" class="link" aria-disabled=${done} @click=${() => done || hinting.open(index)}>${opened ? messages.moreHint : messages.hint}</button>` : nothing}</p>
      ${hints.slice(0, opened).map((hint) => html`<p class="hint">${feedbackSentence(state, exercise, result, hint)}</p>`)}
    </li>`;
  };
  const said = result.feedback.filter(({ code }) => code !== "answer-right");
  const hidden = said.length - mostFaults;
  return html`<p class="outcome" data-correct=${`${result.correct}`}>${judged(result.correct !== false, verdictText(state.lang, result))}</p>
    ${said.length ? html`<ul class="remarks">${said.slice(0, mostFaults).map(entry)}</ul>` : nothing}
    ${hidden > 0 ? html`<p class="faint">${fill(commonMessages[state.lang].andMore, { count: hidden })}</p>` : nothing}
    ${trees.length ? html`<div class="witness-trees">${trees.map((tree) => treeDrawing({ tree, notation, language: state.lang }))}</div>` : nothing}`;
}
