// An exercise for printing and export, as plain semantic markup.
import { html, type TemplateResult } from "lit";
import type { Exercise } from "../engine/calls/exercise.ts";
import { llMessages } from "../messages/ll.ts";
import type { Workspace } from "../state/workspace.ts";
import { sharedEngine } from "../ui/job.ts";
import { setName } from "../views/earley/chart.ts";
import { cykGrid } from "./inputs/cyk.ts";
import { sceneOf } from "./scene.ts";
import { givensOf, samplesOf, taskOf } from "./statement.ts";

export { workedSolution } from "./solution.ts";

export async function statement(
  workspace: Workspace,
  exercise: Exercise,
  wording?: string,
): Promise<TemplateResult> {
  const samples = await samplesOf(sharedEngine(), exercise);
  return html`<div class="exercise-paper">${taskOf(workspace, exercise, wording)} ${givensOf(workspace, exercise, samples)}</div>`;
}

/** Spaces that no exporter collapses. */
const room = (width: number) => "\u00a0".repeat(width);
const repeated = (count: number, part: unknown) => Array.from({ length: count }, () => part);

function blankTable(headings: unknown[], rows: unknown[][]): TemplateResult {
  return html`<table class="grid blank-table">
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells}</tr>`)}</tbody>
  </table>`;
}

function roomToAnswer({ state }: Workspace, exercise: Exercise): unknown {
  const scene = sceneOf(state, exercise);
  const { grammar, notation, messages } = scene;
  const blank = html`<td>${room(20)}</td>`;
  const line = (label: string) => html`<p>${label}: ${"_".repeat(24)}</p>`;
  switch (exercise.kind) {
    case "cyk":
      return cykGrid(scene, exercise.word, () => html`<td class="blank-cell">${room(10)}</td>`);
    case "earley": {
      const names = Array.from({ length: exercise.word.length + 1 }, (_, set) => setName(state, set));
      return blankTable(names, Array(10).fill(repeated(names.length, blank)));
    }
    case "first-follow": {
      const { variable, first, follow } = llMessages[state.lang];
      const rows = grammar.variables.map((name) => [
        html`<th scope="row">${notation.symbol(name)}</th>`,
        blank,
        blank,
      ]);
      return blankTable([variable, first, follow], rows);
    }
    case "nullable":
    case "generating":
    case "reachable":
      return line(messages.sets[exercise.kind]);
    case "ambiguous-word":
      return line(messages.yourWord);
    case "type":
      return line(messages.yourAnswer);
    default:
      return repeated(exercise.kind === "derive" ? 3 : 7, html`<p>${room(1)}</p>`);
  }
}

export function blankForm(workspace: Workspace, exercise: Exercise): TemplateResult {
  return html`<div class="exercise-paper">${roomToAnswer(workspace, exercise)}</div>`;
}
