import { expect, test } from "vitest";
import { plainLink, stateFromPlainLink } from "../../web/state/plain-link.ts";
import { openingState } from "../../web/state/state.ts";

const opening = openingState("en");

test("a state comes back whole from its plain link", () => {
  const state = {
    ...opening,
    text: "S → a&b = 100% + #\n| λ",
    word: "a&b",
    settings: { ...opening.settings, arrow: "::=" },
    choices: { words: "a\nb" },
    position: { step: "3" },
  };
  expect(stateFromPlainLink(plainLink(state), openingState("es"))).toEqual(state);
});

test("a link written by hand keeps +, = and a stray %", () => {
  const state = stateFromPlainLink("#g=E::=E+E|E%E|%CE%BB&lang=fr&theme=pink", opening);
  expect(state).toEqual({ ...opening, text: "E::=E+E|E%E|λ", word: "" });
});
