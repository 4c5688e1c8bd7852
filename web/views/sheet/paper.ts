// A sheet for paper and LaTeX: each variant on pages of its own, and all the solutions after all the questions.
import { html, nothing, type TemplateResult } from "lit";
import { blankForm, statement, workedSolution } from "../../exercises/paper.ts";
import { pageBreak } from "../../export/handout.ts";
import { fill, type Language } from "../../messages/catalogue.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { type Sheet, type Task, tasksOf } from "../../sheets/sheet.ts";
import type { Workspace } from "../../state/workspace.ts";
import { notice } from "../../ui/controls.ts";
import { refusalText, sharedEngine } from "../../ui/job.ts";
import { joined } from "../../ui/phrase.ts";

export const paperParts = ["both", "questions", "solutions"] as const;
export type PaperParts = (typeof paperParts)[number];

export function sheetTitle({ title, variants }: Sheet, variant: number, language: Language): string {
  const messages = sheetMessages[language];
  const name = title.trim() || messages.untitled;
  return variants > 1 ? `${name} (${fill(messages.variantNumber, { variant })})` : name;
}

export function introduction({ intro }: Sheet): TemplateResult[] {
  return intro.split("\n").flatMap((line) => (line.trim() ? [html`<p>${line}</p>`] : []));
}

async function section(workspace: Workspace, { recipe, wording }: Task, solved: boolean): Promise<unknown> {
  try {
    const exercise = await sharedEngine().exercise(recipe);
    return html`${await statement(workspace, exercise, wording.trim() || undefined)}
      ${solved ? await workedSolution(workspace, exercise) : blankForm(workspace, exercise)}`;
  } catch (fault) {
    return notice(refusalText(fault, workspace.state.lang), "problem");
  }
}

async function pages(
  workspace: Workspace,
  sheet: Sheet,
  variant: number,
  solved: boolean,
): Promise<TemplateResult> {
  const { lang } = workspace.state;
  const messages = sheetMessages[lang];
  const title = sheetTitle(sheet, variant, lang);
  const sections = await Promise.all(tasksOf(sheet, variant).map((task) => section(workspace, task, solved)));
  return html`<div class="stack paper ${solved ? "solutions" : "questions"}">
    <h1>${solved ? fill(messages.solutionsOf, { title }) : title}</h1>
    ${solved ? nothing : html`<p>${messages.nameLine} ${"_".repeat(48)}</p> ${introduction(sheet)}`}
    ${sections.map(
      (content, index) =>
        html`<section class="stack"><h2>${fill(messages.exercise, { number: index + 1 })}</h2>${content}</section>`,
    )}
  </div>`;
}

/** Every variant, unless `only` names one. */
export async function paper(
  workspace: Workspace,
  sheet: Sheet,
  parts: PaperParts,
  only?: number,
): Promise<unknown> {
  const variants = only ? [only] : Array.from({ length: sheet.variants }, (_, index) => index + 1);
  const halves = { both: [false, true], questions: [false], solutions: [true] }[parts];
  const fixed = { ...workspace, readOnly: true };
  const all = halves.flatMap((solved) => variants.map((variant) => pages(fixed, sheet, variant, solved)));
  return joined(await Promise.all(all), pageBreak);
}
