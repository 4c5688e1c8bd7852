// The lecturer's side: the sheet as it will read, with one exercise at a time open for editing.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { ExerciseRecipe } from "../../engine/calls/exercise.ts";
import "../../exercises/form.ts";
import { kindName, newRecipe } from "../../exercises/recipes.ts";
import { fill } from "../../messages/catalogue.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { exercisePreview } from "../../sheets/exercise-preview.ts";
import { helpLevels, type Item, type Sheet, sheetLimits } from "../../sheets/sheet.ts";
import type { Workspace } from "../../state/workspace.ts";
import { dropdown, fieldValue, iconButton, notice } from "../../ui/controls.ts";

interface Composing {
  workspace: Workspace;
  sheet: Sheet;
  opened?: number;
  edit: (sheet: Sheet, said?: "removed") => void;
  open: (index?: number) => void;
}

function proseField(label: string, value: string, set: (value: string) => void): TemplateResult {
  return html`<label class="field prose"><span>${label}</span>
    <textarea rows=${Math.min(8, Math.max(2, value.split("\n").length))} .value=${live(value)}
      @input=${(event: Event) => set(fieldValue(event))}></textarea>
  </label>`;
}

function card(
  { workspace, sheet, opened, edit, open }: Composing,
  item: Item,
  index: number,
): TemplateResult {
  const messages = sheetMessages[workspace.state.lang];
  const { exercises } = sheet;
  const number = { number: index + 1 };
  const isOpen = opened === index;
  const set = (change: Partial<Item>) =>
    edit({ ...sheet, exercises: exercises.with(index, { ...item, ...change }) });
  const moveTo = (place: number) => {
    edit({ ...sheet, exercises: exercises.toSpliced(index, 1).toSpliced(place, 0, item) });
    open(isOpen ? place : undefined);
  };
  const remove = () => edit({ ...sheet, exercises: exercises.toSpliced(index, 1) }, "removed");
  const form = html`<div class="stack definition screen-only">
    <derivo-exercise-form .workspace=${workspace} .recipe=${item.recipe}
      .onRecipe=${(recipe: ExerciseRecipe) => set({ recipe })}></derivo-exercise-form>
    ${proseField(messages.wording, item.wording, (wording) => set({ wording }))}
  </div>`;
  return html`<li class="stack">
    <div class="card-head">
      <h2>${index + 1}. ${kindName(workspace.state, item.recipe.kind)}</h2>
      <span class="buttons">
        <button type="button" class="quiet" aria-expanded=${isOpen} @click=${() => open(isOpen ? undefined : index)}>
          ${isOpen ? messages.done : messages.edit}<span class="unseen"> ${fill(messages.exercise, number)}</span></button>
        <span class="upright">
          ${iconButton("previous", fill(messages.moveUp, number), () => moveTo(index - 1), index > 0)}
          ${iconButton("next", fill(messages.moveDown, number), () => moveTo(index + 1), index + 1 < exercises.length)}
        </span>
        ${iconButton("close", fill(messages.remove, number), remove)}
      </span>
    </div>
    ${isOpen ? form : nothing} ${exercisePreview(workspace, item)}
  </li>`;
}

export function composer(composing: Composing): TemplateResult {
  const { workspace, sheet, edit, open } = composing;
  const messages = sheetMessages[workspace.state.lang];
  const { exercises } = sheet;
  const add = () => {
    edit({
      ...sheet,
      exercises: [...exercises, { recipe: newRecipe(exercises.at(-1)?.recipe.kind), wording: "" }],
    });
    open(exercises.length);
  };
  const help = dropdown({
    label: messages.help,
    options: helpLevels,
    chosen: sheet.help,
    name: (level) => messages.helpLevels[level],
    choose: (level) => edit({ ...sheet, help: level }),
  });
  const variants = dropdown({
    label: messages.variants,
    options: Array.from({ length: sheetLimits.variants }, (_, index) => `${index + 1}`),
    chosen: `${sheet.variants}`,
    name: (count) => count,
    choose: (count) => edit({ ...sheet, variants: Number(count) }),
  });
  const full = exercises.length >= sheetLimits.exercises;
  return html`<div class="stack composer">
    <div class="sheet-fields">
      <label class="field"><span>${messages.title}</span>
        <input .value=${live(sheet.title)} @input=${(event: Event) => edit({ ...sheet, title: fieldValue(event) })} />
      </label>
      ${help} ${variants}
    </div>
    ${sheet.variants > 1 ? html`<p class="faint">${messages.variantsHint}</p>` : nothing}
    ${proseField(messages.intro, sheet.intro, (intro) => edit({ ...sheet, intro }))}
    ${exercises.length ? html`<ol class="cards">${exercises.map((item, index) => card(composing, item, index))}</ol>` : notice(messages.addFirst)}
    <div class="toolbar">
      <button type="button" ?disabled=${full} @click=${add}>${messages.add}</button>
      ${full ? html`<span class="faint">${fill(messages.full, { count: exercises.length })}</span>` : nothing}
    </div>
  </div>`;
}
