// The form that defines an exercise: its kind, and a seed or the grammar or language to set it on.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { ExerciseKind, ExerciseRecipe } from "../engine/calls/exercise.ts";
import { exerciseMessages } from "../messages/exercises.ts";
import { checkbox, dropdown, fieldValue, segmented } from "../ui/controls.ts";
import { Part } from "../ui/part.ts";
import { lineField, naturalIn } from "../ui/text-field.ts";
import {
  derivationOrders,
  difficulties,
  exerciseKinds,
  kindName,
  lemmas,
  newRecipe,
  randomSeed,
  requiredForms,
} from "./recipes.ts";
import "../shell/grammar-box.ts";

export type Source = "generated" | "grammar" | "regex" | "setBuilder";

export function sourcesFor(kind: ExerciseKind): [Source, ...Source[]] {
  if (kind === "pumping") return ["generated", "setBuilder"];
  return kind === "write-grammar"
    ? ["generated", "grammar", "regex", "setBuilder"]
    : ["generated", "grammar"];
}

export function sourceOf({ seed, regex, setBuilder }: ExerciseRecipe): Source {
  if (seed !== undefined) return "generated";
  if (regex !== undefined) return "regex";
  return setBuilder === undefined ? "grammar" : "setBuilder";
}

const asText = (value: unknown) => (typeof value === "string" ? value : "");

@customElement("derivo-exercise-form")
export class ExerciseForm extends Part {
  @property({ attribute: false }) recipe!: ExerciseRecipe;
  @property({ attribute: false }) onRecipe: (recipe: ExerciseRecipe) => void = () => {};
  /** A given grammar and word are the working ones, so they need no boxes. */
  @property({ attribute: false }) usesWorking = false;

  private get messages() {
    return exerciseMessages[this.language].form;
  }

  private change(change: Partial<ExerciseRecipe>): void {
    this.onRecipe({ ...this.recipe, ...change });
  }

  private started(kind: ExerciseKind, source: Source): ExerciseRecipe {
    const { text, word } = this.workspace.state;
    if (source === "generated") return newRecipe(kind);
    if (source === "grammar") return { kind, grammar: text, word };
    if (source === "regex") return { kind, regex: "(a|b)*abb" };
    return { kind, setBuilder: kind === "pumping" ? "a^n b^n c^n | n >= 1" : "a^n b^n | n >= 1" };
  }

  override render(): TemplateResult {
    const { recipe, messages } = this;
    const source = sourceOf(recipe);
    return html`<div class="toolbar">
        ${dropdown({
          label: messages.kind,
          options: exerciseKinds,
          chosen: recipe.kind,
          name: (kind) => kindName(this.workspace.state, kind),
          choose: (kind) =>
            this.onRecipe(
              sourcesFor(kind).includes(source) ? { ...recipe, kind } : this.started(kind, "generated"),
            ),
        })}
        ${dropdown({
          label: messages.source,
          options: sourcesFor(recipe.kind),
          chosen: source,
          name: (option) => messages.sources[option === "grammar" && this.usesWorking ? "working" : option],
          choose: (option) => this.onRecipe(this.started(recipe.kind, option)),
        })}
        ${source === "generated" ? this.generator() : this.options()}
      </div>
      ${source === "generated" ? nothing : this.given(source)}`;
  }

  private generator(): TemplateResult {
    const { recipe, messages } = this;
    const reseed = (event: Event) => {
      const seed = naturalIn(fieldValue(event));
      if (seed !== undefined) this.change({ seed });
    };
    return html`${segmented({
      label: messages.difficulty,
      options: difficulties,
      chosen: recipe.difficulty ?? "easy",
      name: (option) => messages.difficulties[option],
      choose: (difficulty) => this.change({ difficulty }),
    })}
      <span class="buttons">
        <label class="field seed"><span>${messages.seed}</span>
          <input inputmode="numeric" maxlength="9" autocomplete="off" .value=${`${recipe.seed}`} @input=${reseed} /></label>
        <button type="button" @click=${() => this.change({ seed: randomSeed() })}>${messages.another}</button>
      </span>`;
  }

  private options(): unknown {
    const { recipe, messages } = this;
    if (recipe.kind === "derive") {
      return dropdown({
        label: messages.order,
        options: derivationOrders,
        chosen: recipe.order ?? "leftmost",
        name: (option) => messages.orders[option],
        choose: (order) => this.change({ order }),
      });
    }
    if (recipe.kind === "pumping") {
      return dropdown({
        label: messages.lemma,
        options: lemmas,
        chosen: recipe.lemma ?? "context-free",
        name: (option) => messages.lemmas[option],
        choose: (lemma) => this.change({ lemma }),
      });
    }
    if (recipe.kind !== "write-grammar") return nothing;
    return html`${dropdown({
      label: messages.form,
      options: requiredForms,
      chosen: recipe.form ?? "any",
      name: (option) => (option === "any" ? messages.anyForm : kindName(this.workspace.state, option)),
      choose: (form) => this.change({ form: form === "any" ? undefined : form }),
    })}
      ${checkbox(messages.unambiguous, recipe.unambiguous ?? false, (on) => this.change({ unambiguous: on || undefined }))}
      ${this.usesWorking ? nothing : checkbox(messages.hidden, recipe.hidden ?? false, (on) => this.change({ hidden: on || undefined }))}`;
  }

  private given(source: Exclude<Source, "generated">): unknown {
    const { recipe, messages } = this;
    const line = (name: "word" | "regex" | "setBuilder") =>
      lineField({
        label: messages[name],
        value: asText(recipe[name]),
        set: (text) => this.change({ [name]: text }),
      });
    if (source !== "grammar") return line(source);
    if (this.usesWorking) return nothing;
    return html`<div class="field"><span aria-hidden="true">${messages.grammar}</span>
        <derivo-grammar-box .text=${asText(recipe.grammar)} .language=${this.language} .label=${messages.grammar}
          .onEdit=${(grammar: string) => this.change({ grammar })}></derivo-grammar-box></div>
      ${["cyk", "earley", "derive"].includes(recipe.kind) ? line("word") : nothing}`;
  }
}
