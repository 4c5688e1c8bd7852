import { html, nothing, type TemplateResult } from "lit";
import type { Answer, ExerciseRecipe } from "../../engine/calls/exercise.ts";
import { sourceOf, sourcesFor } from "../../exercises/form.ts";
import { blankForm, statement, workedSolution } from "../../exercises/paper.ts";
import {
  derivationOrders,
  difficulties,
  exerciseKinds,
  lemmas,
  requiredForms,
} from "../../exercises/recipes.ts";
import { exerciseMessages } from "../../messages/exercises.ts";
import { notice } from "../../ui/controls.ts";
import { Job } from "../../ui/job.ts";
import { naturalIn } from "../../ui/text-field.ts";
import { View } from "../view.ts";
import "../../exercises/player.ts";

export default class PracticeView extends View {
  private readonly making = new Job(
    this,
    () => [JSON.stringify(this.recipe), this.onWorking ? this.workspace.input : undefined],
    async (engine, written, input) => {
      const recipe: ExerciseRecipe = JSON.parse(written);
      if (sourceOf(recipe) === "grammar" && !input) return null;
      return engine.exercise({ ...recipe, grammar: input?.grammar, word: input?.split.symbols });
    },
  );

  /** Without the working grammar and word, which it may be about. */
  private get recipe(): ExerciseRecipe {
    const { seed, exLanguage = "", exUnambiguous } = this.workspace.state.choices;
    const kind = this.choice("exercise", exerciseKinds);
    const source = this.choice("exOn", sourcesFor(kind));
    if (source === "generated") {
      return {
        kind,
        seed: naturalIn(seed) ?? 1,
        difficulty: this.choice("difficulty", difficulties),
        generator: 1,
      };
    }
    const form = this.choice("exForm", requiredForms);
    return {
      kind,
      ...(source === "grammar" ? {} : { [source]: exLanguage }),
      order: this.choice("exOrder", derivationOrders),
      lemma: this.choice("exLemma", lemmas),
      form: form === "any" ? undefined : form,
      unambiguous: exUnambiguous !== undefined,
    };
  }

  private get onWorking(): boolean {
    return sourceOf(this.recipe) === "grammar";
  }

  /** An answer about the working grammar lapses with it. Any other outlasts a visit to other views. */
  private get answer(): Answer | undefined {
    const { choices, position } = this.workspace.state;
    try {
      return JSON.parse((this.onWorking ? position : choices).answer ?? "");
    } catch {
      return undefined;
    }
  }

  private readonly keepAnswer = (answer: Answer) => {
    const change = { answer: JSON.stringify(answer) };
    if (this.onWorking) this.moveTo(change);
    else this.choose(change, { restart: false });
  };

  private readonly keepRecipe = (recipe: ExerciseRecipe) => {
    const source = sourceOf(recipe);
    this.choose({
      exercise: recipe.kind,
      exOn: source === "generated" ? undefined : source,
      seed: recipe.seed,
      difficulty: recipe.difficulty,
      exLanguage: recipe.regex ?? recipe.setBuilder,
      exOrder: recipe.kind === "derive" ? recipe.order : undefined,
      exLemma: recipe.kind === "pumping" ? recipe.lemma : undefined,
      exForm: recipe.form,
      exUnambiguous: recipe.unambiguous ? 1 : undefined,
      answer: undefined,
    });
  };

  override render(): TemplateResult {
    const { workspace, language } = this;
    return html`<derivo-exercise-form class="screen-only ${this.onWorking ? "" : "own-grammar"}"
        .workspace=${workspace} .recipe=${this.recipe}
        .usesWorking=${true} .onRecipe=${this.keepRecipe}></derivo-exercise-form>
      ${this.making.render(language, (exercise) =>
        exercise
          ? html`<derivo-exercise .workspace=${workspace} .exercise=${exercise} .answer=${this.answer}
              .onAnswer=${this.keepAnswer}></derivo-exercise>`
          : notice(exerciseMessages[language].form.needsGrammar),
      )}`;
  }

  /** The exercise with room to answer, and its solution on a page apart. */
  override async handout(): Promise<unknown> {
    const { workspace } = this;
    const exercise = this.making.value;
    if (!exercise) return nothing;
    return html`${await statement(workspace, exercise)} ${blankForm(workspace, exercise)}
      <div class="page-break"></div>
      <h2>${exerciseMessages[this.language].solution}</h2>
      ${await workedSolution(workspace, exercise)}`;
  }
}
