// The user's overrides of the reader, kept among the choices: read.start, read.as, and read.is.NAME for
// what a name or sign means.
import { inputNotations, type Overrides, symbolMeanings } from "../engine/calls/notation.ts";
import type { State, Values } from "./state.ts";

const meaningPrefix = "read.is.";

export const meaningKey = (name: string): string => meaningPrefix + name;

/** Links can hold anything, so unknown values are left out. */
export function overridesIn(choices: Values): Overrides {
  const meanings = Object.entries(choices).flatMap(([key, value]) => {
    const meaning = symbolMeanings.find((one) => one === value);
    return meaning && key.startsWith(meaningPrefix) ? [[key.slice(meaningPrefix.length), meaning]] : [];
  });
  return {
    start: choices["read.start"],
    notation: inputNotations.find((one) => one === choices["read.as"]),
    meanings: Object.fromEntries(meanings),
  };
}

export function asChoices({ start, notation, meanings = {} }: Overrides): Values {
  return {
    ...(start && { "read.start": start }),
    ...(notation && { "read.as": notation }),
    ...Object.fromEntries(Object.entries(meanings).map(([name, meaning]) => [meaningKey(name), meaning])),
  };
}

/** They belong to one text, and lapse when it is replaced. */
export function withoutOverrides(choices: Values): Values {
  return Object.fromEntries(Object.entries(choices).filter(([key]) => !key.startsWith("read.")));
}

/** For a change that replaces the text, unless it brings choices of its own. */
export function withOverridesLapsed(state: State, change: Partial<State>): Partial<State> {
  return change.text === undefined ? change : { choices: withoutOverrides(state.choices), ...change };
}
