// Everything that decides what is on screen, as plain immutable data.
import { type Language, languages } from "../messages/catalogue.ts";
import { openingExample } from "./examples.ts";
import { type Settings, usualSettings } from "./settings.ts";

export type Values = Readonly<Record<string, string>>;

export interface State {
  /** The grammar as typed. */
  readonly text: string;
  readonly word: string;
  readonly view: string;
  readonly lang: Language;
  readonly settings: Settings;
  /** What the user chose or typed inside views, such as the transformation or the list of words. */
  readonly choices: Values;
  /** Where the user is within a result: its step, cell or tree. It lapses with that result. */
  readonly position: Values;
}

/** The first of these language tags that Derivo speaks. */
export function languageAmong(tags: readonly string[]): Language {
  const spoken = tags.map((tag) =>
    languages.find((language) => tag.toLowerCase().split("-")[0] === language),
  );
  return spoken.find(Boolean) ?? "en";
}

export function openingState(lang: Language): State {
  const { text, word } = openingExample;
  return { text, word, view: "cyk", lang, settings: usualSettings, choices: {}, position: {} };
}

export function changed(state: State, change: Partial<State>): State {
  const next = { ...state, ...change };
  if (change.position) return next;
  if (next.text !== state.text || next.word !== state.word) return { ...next, position: {} };
  // The chosen tree is the one thing that views share.
  const { tree } = state.position;
  return next.view === state.view ? next : { ...next, position: tree ? { tree } : {} };
}

/** Sets some values; undefined removes one. */
export function withValues(values: Values, change: Record<string, string | number | undefined>): Values {
  return Object.fromEntries(
    Object.entries({ ...values, ...change }).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, `${value}`]],
    ),
  );
}
