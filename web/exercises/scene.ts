// An exercise, with what it takes to set it in type.
import type { Exercise, ExerciseKind } from "../engine/calls/exercise.ts";
import type { Grammar } from "../engine/types.ts";
import { exerciseMessages } from "../messages/exercises.ts";
import type { State } from "../state/state.ts";
import { TableNotation } from "../ui/parsing-tables/table-notation.ts";

/** The exercises that can have one of these kinds. */
export type ExerciseOf<Kind extends ExerciseKind> = Exercise & { kind: Kind };

export interface Scene {
  state: State;
  /** It has no symbols if the exercise has no grammar. */
  grammar: Grammar;
  notation: TableNotation;
  messages: (typeof exerciseMessages)["en"];
}

const noGrammar: Grammar = { start: "S", variables: [], terminals: [], rules: [] };

function grammarOf(exercise: Exercise): Grammar {
  if ("grammar" in exercise) return exercise.grammar;
  return "reference" in exercise && "rules" in exercise.reference ? exercise.reference : noGrammar;
}

export function sceneOf(state: State, exercise: Exercise, grammar = grammarOf(exercise)): Scene {
  return {
    state,
    grammar,
    notation: new TableNotation(state, grammar),
    messages: exerciseMessages[state.lang],
  };
}
