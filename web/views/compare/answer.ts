// The answer to a comparison, and under it the word or the proof for each side.
import { html, nothing } from "lit";
import type { CompareQuestion, Comparison, WordFinding } from "../../engine/calls/language.ts";
import type { Grammar } from "../../engine/types.ts";
import { fill } from "../../messages/catalogue.ts";
import { compareMessages } from "../../messages/compare.ts";
import type { Workspace } from "../../state/workspace.ts";
import { Notation } from "../../ui/notation.ts";
import { phrase } from "../../ui/phrase.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { lookFurther } from "../../ui/undecided.ts";
import { judged } from "../../ui/verdict.ts";

export const first = html`<var>L<sub>1</sub></var>`;
export const second = html`<var>L<sub>2</sub></var>`;

export interface Compared {
  question: CompareQuestion;
  a: Grammar;
  /** Missing unless the second language is a grammar's. */
  b?: Grammar;
  comparison: Comparison;
}

function findingFigure(
  { state }: Workspace,
  title: unknown,
  finding: WordFinding,
  notation: Notation,
): unknown {
  const messages = compareMessages[state.lang];
  const { word, shortest, proof, trees, checkedUpTo: length } = finding;
  const said = word
    ? phrase(shortest ? messages.shortest : messages.byChance, {
        word: html`<mark class="lit">${notation.word(word)}</mark>`,
        length,
      })
    : proof
      ? `${messages.noWord} ${messages.proofs[proof]}`
      : fill(messages.noneUpTo, { length });
  return html`<section class="figure">
    <h2>${title}</h2>
    <p>${said}</p>
    ${trees.map((tree) => treeDrawing({ tree, notation, language: state.lang }))}
  </section>`;
}

function findings(workspace: Workspace, { question, a, b, comparison }: Compared): unknown {
  const { lang, settings } = workspace.state;
  const messages = compareMessages[lang];
  const { onlyA, onlyB, shared, alphabet } = comparison;
  const ofA = new Notation(settings, a);
  const ofB = new Notation(settings, b ?? { variables: [], terminals: alphabet });
  const notInFirst = phrase(
    question === "universal" ? messages.missing : messages.onlyIn,
    question === "universal" ? { one: first } : { one: second, other: first },
  );
  return html`<div class="figures">
    ${onlyA ? findingFigure(workspace, phrase(messages.onlyIn, { one: first, other: second }), onlyA, ofA) : nothing}
    ${onlyB ? findingFigure(workspace, notInFirst, onlyB, ofB) : nothing}
    ${shared ? findingFigure(workspace, messages.inBoth, shared, ofA) : nothing}
  </div>`;
}

export function comparisonAnswer(workspace: Workspace, compared: Compared): unknown {
  const messages = compareMessages[workspace.state.lang];
  const { question, comparison } = compared;
  const { verdict, proof, checkedUpTo, randomWords, onlyA, onlyB } = comparison;
  const holds = verdict === "unknown" ? null : verdict === "equal" || verdict === "yes";
  const sentence = messages.answers[question][holds ? "yes" : holds === null ? "unknown" : "no"];
  const answer = html`<p class="answer" role="status" data-comparison=${verdict}>
    ${judged(holds, html`<strong>${phrase(sentence, { first, second, length: checkedUpTo })}</strong>`)}
  </p>`;
  const twoProofs = onlyA && onlyB && onlyA.proof !== onlyB.proof;
  const evidence =
    holds === false || twoProofs
      ? findings(workspace, compared)
      : proof
        ? html`<p>${messages.proofs[proof]}</p>`
        : nothing;
  const doubt = html`<p>${messages.notProved} ${randomWords ? fill(messages.random, { count: randomWords }) : nothing}</p>
    ${lookFurther(workspace, question === "superset" ? "subset" : question)}`;
  return html`${answer} ${holds === null ? doubt : nothing} ${evidence}`;
}
