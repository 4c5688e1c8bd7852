// The statement that a recipe gives, or why the engine refuses it.
import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { statement } from "../exercises/paper.ts";
import type { Workspace } from "../state/workspace.ts";
import { Job } from "../ui/job.ts";
import { Part } from "../ui/part.ts";
import type { Item } from "./sheet.ts";

@customElement("derivo-exercise-preview")
export class ExercisePreview extends Part {
  @property({ attribute: false }) item!: Item;

  private readonly made = new Job(
    this,
    () => [JSON.stringify(this.item), this.language, this.settings],
    async (engine, _item, _language, _settings) => {
      const { recipe, wording } = this.item;
      return statement(this.workspace, await engine.exercise(recipe), wording.trim() || undefined);
    },
  );

  override render(): unknown {
    return this.made.render(this.language, (shown) => shown);
  }
}

export function exercisePreview(workspace: Workspace, item: Item): TemplateResult {
  return html`<derivo-exercise-preview class="stack" .workspace=${workspace} .item=${item}></derivo-exercise-preview>`;
}
