// A sheet is a list of recipes with the lecturer's wording. The engine makes the exercises from them.
import type { ExerciseRecipe } from "../engine/calls/exercise.ts";
import { exerciseKinds } from "../exercises/recipes.ts";
import { checksum } from "../state/packed-link.ts";
import {
  field,
  invalid,
  isFields,
  isList,
  isOneOf,
  isText,
  isWithin,
  parseRecord,
  pastLimit,
  recordText,
} from "./record.ts";

export const helpLevels = ["hints", "solution", "none"] as const;
export const sheetLimits = { exercises: 40, variants: 12 };

export interface Item {
  readonly recipe: ExerciseRecipe;
  /** Unless it is blank, it stands in place of the usual task. */
  readonly wording: string;
}

export interface Sheet {
  /** Stays through every edit, so students keep their progress when the lecturer mends something. */
  readonly id: string;
  readonly title: string;
  readonly intro: string;
  readonly help: (typeof helpLevels)[number];
  readonly variants: number;
  readonly exercises: readonly Item[];
}

/** An item as one variant sets it. */
export interface Task extends Item {
  /** Answers are filed under this. It outlasts rewording and reordering, but not a change of recipe. */
  readonly key: string;
}

export const randomId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const fingerprint = (text: string) => checksum(new TextEncoder().encode(text)).toString(36);

const isFlag = (value: unknown) => typeof value === "boolean";
const isNames = (value: unknown) => isList(value) && value.every(isText);
const isRule = (value: unknown) => isFields(value) && isNames(value.left) && isNames(value.right);
const isGrammar = (value: unknown) =>
  isFields(value) &&
  isText(value.start) &&
  isNames(value.variables) &&
  isNames(value.terminals) &&
  isList(value.rules) &&
  value.rules.every(isRule);

/** Only the shapes. What the values mean is for the engine to refuse. */
const recipeFields: Record<keyof ExerciseRecipe, (value: unknown) => boolean> = {
  kind: isText,
  seed: isWithin(0, 2 ** 32 - 1),
  difficulty: isText,
  generator: isWithin(1, Infinity),
  grammar: (value) => isText(value) || isGrammar(value),
  word: (value) => isText(value) || isNames(value),
  order: isText,
  regex: isText,
  setBuilder: isText,
  form: isText,
  unambiguous: isFlag,
  hidden: isFlag,
  lemma: isText,
};

export function recipeFrom(value: unknown, number: number): ExerciseRecipe {
  if (!isFields(value) || !isText(value.kind)) throw invalid("bad-sheet-exercise", number, "kind");
  if (!isOneOf(exerciseKinds)(value.kind))
    throw invalid("unknown-sheet-exercise", number, value.kind.slice(0, 40));
  const given = Object.entries(recipeFields).filter(([name]) => value[name] !== undefined);
  const [faulty] = given.find(([name, fits]) => !fits(value[name])) ?? [];
  if (faulty) throw invalid("bad-sheet-exercise", number, faulty);
  return { ...Object.fromEntries(given.map(([name]) => [name, value[name]])), kind: value.kind };
}

function itemFrom(value: unknown, index: number): Item {
  const { recipe, wording = "" } = isFields(value) ? value : {};
  if (!isText(wording)) throw invalid("bad-sheet-exercise", index + 1, "wording");
  return { recipe: recipeFrom(recipe, index + 1), wording };
}

export function parseSheet(text: string): Sheet {
  const fields = parseRecord(text, "derivo-sheet");
  const exercises = field(fields, "exercises", isList);
  if (exercises.length > sheetLimits.exercises) throw pastLimit("sheet-too-long", sheetLimits.exercises);
  const title = field(fields, "title", isText, "");
  return {
    id: field(fields, "id", isText, fingerprint(title)),
    title,
    intro: field(fields, "intro", isText, ""),
    help: field(fields, "help", isOneOf(helpLevels), helpLevels[0]),
    variants: field(fields, "variants", isWithin(1, sheetLimits.variants), 1),
    exercises: exercises.map(itemFrom),
  };
}

export const sheetText = (sheet: Sheet, indent = 0) => recordText("derivo-sheet", sheet, indent);

/** The sheet in a link, or why it cannot be read. */
export function sheetIn(text: string | undefined): { sheet?: Sheet; fault?: unknown } {
  try {
    return text === undefined ? {} : { sheet: parseSheet(text) };
  } catch (fault) {
    return { fault };
  }
}

/** Far apart, so that the variants of one seed are not those of the next. */
const seedStride = 0x9e3779b9;

const inOrder = (_: string, value: unknown) =>
  isFields(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** Variants count from 1, and differ in their seeds. Saved answers depend on these seeds and keys never changing. */
export function tasksOf({ exercises }: Sheet, variant: number): Task[] {
  const seen = new Map<string, number>();
  return exercises.map(({ recipe: first, wording }) => {
    const { seed } = first;
    const recipe = seed === undefined ? first : { ...first, seed: (seed + (variant - 1) * seedStride) >>> 0 };
    const print = fingerprint(JSON.stringify(recipe, inOrder));
    seen.set(print, (seen.get(print) ?? 0) + 1);
    return { recipe, wording, key: `${print}.${seen.get(print)}` };
  });
}
