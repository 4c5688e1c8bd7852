// What a class is marked against: one exercise, or a sheet.
import { html, nothing, type TemplateResult } from "lit";
import type { ExerciseRecipe } from "../../engine/calls/exercise.ts";
import "../../exercises/form.ts";
import { kindName } from "../../exercises/recipes.ts";
import { fill, plural } from "../../messages/catalogue.ts";
import { markingMessages } from "../../messages/marking.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { exercisePreview } from "../../sheets/exercise-preview.ts";
import { fileButton } from "../../sheets/files.ts";
import { type Reference, takesGrammar } from "../../sheets/marks.ts";
import { recipeFrom, type Sheet, sheetIn } from "../../sheets/sheet.ts";
import type { State } from "../../state/state.ts";
import type { Workspace } from "../../state/workspace.ts";
import { dropdown, notice, segmented } from "../../ui/controls.ts";
import { refusalText } from "../../ui/job.ts";

type Choose = (change: Record<string, string | undefined>) => void;

/** A sheet opened here comes before the one in the Sheets view. */
const sheetTextIn = ({ choices }: State) => choices.markSheet ?? choices.sheet;

export function againstOf(state: State): "exercise" | "sheet" {
  const { markBy = sheetTextIn(state) ? "sheet" : "exercise" } = state.choices;
  return markBy === "sheet" ? "sheet" : "exercise";
}

/** Until it is edited, it asks for the language of the working grammar. */
function recipeIn({ choices, text }: State): ExerciseRecipe {
  try {
    return recipeFrom(JSON.parse(choices.markRecipe ?? ""), 1);
  } catch {
    return { kind: "write-grammar", grammar: text };
  }
}

export const recipeText = (state: State) => JSON.stringify(recipeIn(state));

const grammarItems = ({ exercises }: Sheet) =>
  exercises.flatMap(({ recipe }, index) => (takesGrammar(recipe.kind) ? [index] : []));

export function referenceIn(state: State): { reference?: Reference; fault?: unknown } {
  const exercises = [{ recipe: recipeIn(state), wording: "" }];
  const alone: Sheet = { id: "", title: "", intro: "", help: "none", variants: 1, exercises };
  const { sheet, fault } =
    againstOf(state) === "sheet" ? sheetIn(sheetTextIn(state)) : { sheet: alone, fault: undefined };
  if (!sheet) return { fault };
  const items = grammarItems(sheet);
  return {
    reference: {
      sheet,
      target: items.find((index) => `${index + 1}` === state.choices.markItem) ?? items[0],
    },
  };
}

function exerciseFields(workspace: Workspace, choose: Choose): TemplateResult {
  const messages = markingMessages[workspace.state.lang];
  const recipe = recipeIn(workspace.state);
  return html`<derivo-exercise-form .workspace=${workspace} .recipe=${recipe}
      .onRecipe=${(changed: ExerciseRecipe) => choose({ markRecipe: JSON.stringify(changed) })}></derivo-exercise-form>
    <div class=${recipe.seed === undefined ? "only-refusal" : nothing}>${exercisePreview(workspace, { recipe, wording: "" })}</div>
    ${takesGrammar(recipe.kind) ? nothing : notice(messages.needsSheet)}`;
}

function sheetFields({ state }: Workspace, choose: Choose, open: (file: File) => void): TemplateResult {
  const [messages, words] = [markingMessages[state.lang], sheetMessages[state.lang]];
  const { reference, fault } = referenceIn(state);
  const opener = fileButton(words.openSheet, ([file]) => open(file));
  if (!reference) {
    const why = fault
      ? notice(`${words.badLink} ${refusalText(fault, state.lang)}`, "problem")
      : html`<p>${messages.noSheet}</p>`;
    return html`${why} <div class="toolbar">${opener}</div>`;
  }
  const { sheet, target = 0 } = reference;
  const count = sheet.exercises.length;
  const items = grammarItems(sheet);
  const item = dropdown({
    label: messages.target,
    options: items.map((index) => `${index + 1}`),
    chosen: `${target + 1}`,
    name: (number) =>
      `${number}. ${kindName(state, sheet.exercises[Number(number) - 1]?.recipe.kind ?? "write-grammar")}`,
    choose: (markItem) => choose({ markItem }),
  });
  return html`<div class="toolbar">
      <p><strong>${sheet.title.trim() || words.untitled}</strong>, ${fill(plural(messages.exercises, count), { count })}</p>
      ${opener}
    </div>
    ${items.length > 1 ? html`<div class="toolbar">${item}</div>` : nothing}`;
}

export function referenceFields(
  workspace: Workspace,
  choose: Choose,
  open: (file: File) => void,
): TemplateResult {
  const messages = markingMessages[workspace.state.lang];
  const against = againstOf(workspace.state);
  const picker = segmented({
    label: messages.against,
    options: ["exercise", "sheet"] as const,
    chosen: against,
    name: (option) => messages.references[option],
    choose: (markBy) => choose({ markBy }),
  });
  return html`<div class="stack reference screen-only">
    <div class="toolbar"><h2>${messages.against}</h2>${picker}</div>
    ${against === "sheet" ? sheetFields(workspace, choose, open) : exerciseFields(workspace, choose)}
  </div>`;
}
