// What the views that transform a grammar share.
import type { Transformation, TransformOptions } from "../engine/calls/transform.ts";
import type { Grammar } from "../engine/types.ts";
import { fill, type Language, plural } from "../messages/catalogue.ts";
import { transformMessages } from "../messages/transform.ts";
import type { Settings } from "../state/settings.ts";
import type { State } from "../state/state.ts";

export function courseOptions({
  emptyWord,
  freshStart,
  leftRecursion,
  greibachMethod,
}: Settings): TransformOptions {
  return { emptyWord, freshStart, leftRecursion, greibachMethod };
}

export function transformationName({ lang, settings }: State, name: Transformation): string {
  return fill(transformMessages[lang].names[name], { empty: settings.emptySymbol });
}

export function ruleCount({ rules }: Grammar, language: Language): string {
  return fill(plural(transformMessages[language].rules, rules.length), {
    count: rules.length.toLocaleString(language),
  });
}
