// What an exercise asks, and what it gives.
import { html, nothing, type TemplateResult } from "lit";
import type { Exercise, WriteGrammarExercise } from "../engine/calls/exercise.ts";
import type { Engine } from "../engine/engine.ts";
import type { Grammar } from "../engine/types.ts";
import type { Workspace } from "../state/workspace.ts";
import { grammarListing } from "../ui/grammar-listing.ts";
import { Notation } from "../ui/notation.ts";
import { joined, phrase } from "../ui/phrase.ts";
import { type Scene, sceneOf } from "./scene.ts";

const wordsShown = 6;

export interface Samples {
  words: string[][];
  complete: boolean;
}

/** The first words of a language for which a grammar is to be written. */
export async function samplesOf(engine: Engine, exercise: Exercise): Promise<Samples | undefined> {
  if (exercise.kind !== "write-grammar") return undefined;
  const { kind, reference } = exercise;
  if ("setBuilder" in reference) {
    return {
      words: (await engine.setBuilder(reference.setBuilder)).firstWords.slice(0, wordsShown),
      complete: false,
    };
  }
  const grammar = "rules" in reference ? reference : (await engine.solve({ kind, reference })).answer;
  return engine.words(grammar as Grammar, { limit: wordsShown });
}

function taskSentence({ notation, messages }: Scene, exercise: Exercise): unknown {
  if (exercise.kind === "pumping") {
    return phrase(messages.tasks[exercise.side], {
      family: messages.families[exercise.side][exercise.lemma],
    });
  }
  return phrase(messages.tasks[exercise.kind === "derive" ? exercise.order : exercise.kind], {
    word: "word" in exercise && notation.word(exercise.word),
    empty: notation.empty,
    end: notation.lookahead(null),
  });
}

/** The lecturer's wording replaces the task, but not what marking will insist on. */
export function taskOf({ state }: Workspace, exercise: Exercise, wording?: string): TemplateResult {
  const scene = sceneOf(state, exercise);
  const { demands } = scene.messages;
  const { form, unambiguous } = exercise as Partial<WriteGrammarExercise>;
  const task = html`${taskSentence(scene, exercise)}`;
  const own = wording?.trim();
  // These name a word or a side, without which the exercise cannot be done.
  const needsTask = "word" in exercise || exercise.kind === "pumping";
  return html`<p class="task">${own ?? nothing} ${!own || needsTask ? task : nothing}
    ${form ? demands[form] : nothing} ${unambiguous ? demands.unambiguous : nothing}</p>`;
}

/** With its exponents raised. The text is the author's, so it is not parsed. */
function setInType(text: string): TemplateResult {
  const signed = text.trim().replaceAll(">=", "≥").replaceAll("<=", "≤").replaceAll("!=", "≠");
  const parts = signed
    .split(/\^(\([^()]*\)|\{[^{}]*\}|\d+|\w)/)
    .map((part, index) => (index % 2 ? html`<sup>${part.replace(/^[({]|[)}]$/g, "")}</sup>` : part));
  return html`<p class="formula math"><var>L</var> = ${signed.startsWith("{") ? parts : html`{ ${parts} }`}</p>`;
}

function languageOf(workspace: Workspace, scene: Scene, { reference, shown }: WriteGrammarExercise) {
  const { grammar, notation, messages } = scene;
  const language = shown ?? reference;
  if (language === "words") return nothing;
  if ("setBuilder" in language) return setInType(language.setBuilder);
  if ("regex" in language)
    return html`<p>${phrase(messages.regex, { regex: html`<code>${language.regex}</code>` })}</p>`;
  return grammarListing(workspace, { title: messages.languageOf, grammar, notation });
}

export function givensOf(
  workspace: Workspace,
  exercise: Exercise,
  samples?: Samples,
  adoptable = false,
): unknown {
  const scene = sceneOf(workspace.state, exercise);
  const { state, grammar, notation, messages } = scene;
  if (exercise.kind === "pumping") return setInType(exercise.language);
  if (exercise.kind !== "write-grammar") {
    return grammarListing(workspace, {
      title: messages.grammar,
      grammar,
      notation,
      adoptable: adoptable ? grammar : undefined,
    });
  }
  const { words = [], complete } = samples ?? {};
  const letters = new Notation(state.settings, { variables: [], terminals: words.flat() });
  const listed = joined([...words.map((word) => letters.word(word)), ...(complete ? [] : ["…"])], ", ");
  return html`${languageOf(workspace, scene, exercise)}
    ${words.length ? html`<p class="samples">${phrase(messages.firstWords, { words: listed })}</p>` : nothing}`;
}
