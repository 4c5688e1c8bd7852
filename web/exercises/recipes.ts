import type { ExerciseKind, ExerciseRecipe } from "../engine/calls/exercise.ts";
import { fill } from "../messages/catalogue.ts";
import { exerciseMessages } from "../messages/exercises.ts";
import type { State } from "../state/state.ts";

/** In the order of the menu. */
export const exerciseKinds = Object.keys(exerciseMessages.en.kinds) as [ExerciseKind, ...ExerciseKind[]];

export const difficulties = ["easy", "medium", "hard"] as const;
export const derivationOrders = ["leftmost", "rightmost", "any"] as const;
export const lemmas = ["context-free", "regular"] as const;
export const requiredForms = ["any", "chomsky", "greibach"] as const;

export function kindName({ lang, settings }: State, kind: ExerciseKind): string {
  return fill(exerciseMessages[lang].kinds[kind], { empty: settings.emptySymbol });
}

/** Short enough to read out to a class. */
export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}

export function newRecipe(kind: ExerciseKind = "cyk"): ExerciseRecipe {
  return { kind, seed: randomSeed(), difficulty: "easy", generator: 1 };
}
