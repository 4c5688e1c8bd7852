// One student's file, exercise by exercise. Their grammar opens as the working one, on the counterexample.
import { html, nothing, type TemplateResult } from "lit";
import { feedbackSentence } from "../../exercises/feedback.ts";
import "../../exercises/player.ts";
import { kindName } from "../../exercises/recipes.ts";
import { markingMessages } from "../../messages/marking.ts";
import { type Mark, passes, type Row, takesGrammar } from "../../sheets/marks.ts";
import type { Workspace } from "../../state/workspace.ts";
import { notesOf, reasonOf, resultOf, verdictOf } from "./verdicts.ts";

const mostRemarks = 3;

/** Missing unless the answer is a grammar that may be opened. */
function opener(workspace: Workspace, row: Row, mark: Mark): (() => void) | undefined {
  if (workspace.readOnly) return undefined;
  const answer = mark && "result" in mark && takesGrammar(mark.exercise.kind) ? mark.answer : undefined;
  const text = row.text ?? answer;
  const { witness = [] } = resultOf(mark) ?? {};
  const word = witness.join(witness.every((symbol) => [...symbol].length === 1) ? "" : " ");
  if (typeof text === "string")
    return () => workspace.replace({ text, word, position: workspace.state.position });
  return text && typeof text === "object" && "rules" in text ? () => workspace.adopt(text) : undefined;
}

/** That of the first wrong answer, or else of the first. */
export function openFirstGrammar(workspace: Workspace, row: Row): void {
  const answered = row.marks.filter(Boolean).toSorted((a, b) => Number(passes(a)) - Number(passes(b)));
  [...answered, undefined].map((mark) => opener(workspace, row, mark)).find(Boolean)?.();
}

function markDetails(workspace: Workspace, row: Row, mark: Mark, index: number): unknown {
  if (!mark) return nothing;
  const { state } = workspace;
  const messages = markingMessages[state.lang];
  const number = row.marks.length > 1 ? `${index + 1}. ` : "";
  if ("fault" in mark)
    return html`<p><strong>${number}${messages.notMarked}.</strong> ${reasonOf(mark, state)}</p>`;
  const { exercise, answer, result } = mark;
  const open = opener(workspace, row, mark);
  const show = ({ currentTarget }: Event) => {
    open?.();
    ((currentTarget as Node).getRootNode() as ParentNode)
      .querySelector("derivo-grammar-panel")
      ?.scrollIntoView({ block: "nearest" });
  };
  const asAnswered = html`<details><summary>${messages.theirAnswer}</summary><fieldset disabled>
    <derivo-exercise .workspace=${{ ...workspace, readOnly: true }} .exercise=${exercise} .answer=${answer} .help=${"none"}></derivo-exercise>
  </fieldset></details>`;
  return html`<div>
    <p><strong>${number}${kindName(state, exercise.kind)}.</strong> ${verdictOf(mark, state.lang)}</p>
    ${result.feedback.slice(0, result.correct ? 0 : mostRemarks).map((remark) => html`<p>${feedbackSentence(state, exercise, result, remark)}</p>`)}
    ${open ? html`<button type="button" class="link" @click=${show}>${messages.openGrammar}</button>` : takesGrammar(exercise.kind) ? nothing : asAnswered}
  </div>`;
}

export function details(workspace: Workspace, row: Row): TemplateResult {
  const { lang } = workspace.state;
  return html`<div class="stack">
    <p class="faint">${[row.path, ...notesOf(row, lang)].join(" · ")}</p>
    ${row.marks.map((mark, index) => markDetails(workspace, row, mark, index))}
  </div>`;
}
