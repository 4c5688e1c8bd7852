// The Examples menu. Their names are in messages/examples.ts.
import type { exampleMessages } from "../messages/examples.ts";
import type { Values } from "./state.ts";

type Names = (typeof exampleMessages)["en"];

export interface Example {
  name: keyof Names["examples"];
  text: string;
  word: string;
  view: string;
  choices?: Values;
}

export const openingExample: Example = {
  name: "cykClassic",
  text: "S → AB | BC\nA → BA | a\nB → CC | b\nC → AB | a",
  word: "baaba",
  view: "cyk",
};

export const exampleGroups: { name: keyof Names["groups"]; examples: Example[] }[] = [
  {
    name: "parsing",
    examples: [
      openingExample,
      { name: "cykSmall", text: "S → AB\nA → AA | a\nB → b", word: "aab", view: "cyk" },
      {
        name: "cykExercise",
        text: "S → BA | AC\nA → CC | b\nB → AB | a\nC → BA | a",
        word: "bbab",
        view: "cyk",
      },
      {
        name: "expressions",
        text: "S → T | S+T\nT → F | T*F\nF → a | b | (S)",
        word: "(a+b)*a",
        view: "earley",
      },
      {
        name: "anbn",
        text: "S → aSb | λ",
        word: "aabb",
        view: "word-list",
        choices: { words: "λ\nab\naabb\naab\nabab\naaabbb" },
      },
    ],
  },
  {
    name: "trees",
    examples: [
      { name: "phrases", text: "S → aAS | a\nA → SbA | SS | ba", word: "aabbaa", view: "trees" },
      {
        name: "numbers",
        text: "N → NC | C\nC → 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9",
        word: "235",
        view: "trees",
      },
      {
        name: "ambiguousSum",
        text: "E → E + E | E * E | ( E ) | id",
        word: "id+id*id",
        view: "trees",
        choices: { pair: "yes" },
      },
      {
        name: "danglingElse",
        text: "S → if C then S | if C then S else S | skip\nC → x | y",
        word: "if x then if y then skip else skip",
        view: "trees",
        choices: { pair: "yes" },
      },
      {
        name: "equalCounts",
        text: "S → bA | aB\nA → bAA | a | aS\nB → b | BS | aBB",
        word: "aabbab",
        view: "trees",
      },
      { name: "brackets", text: "S → λ | (S) | SS", word: "(()())", view: "trees" },
    ],
  },
  {
    name: "normalForms",
    examples: [
      {
        name: "useless",
        text: "S → Be\nA → Ae | e\nB → Ce | Af\nC → Cf\nD → f",
        word: "efe",
        view: "transform",
        choices: { transform: "clean" },
      },
      {
        name: "emptyAndUnit",
        text: "S → PQ | aSb | P\nP → aPQ | a\nQ → Qb | λ",
        word: "aab",
        view: "transform",
        choices: { transform: "well-formed" },
      },
      {
        name: "chomsky",
        text: "A → ABC | bA | aBb | a\nB → B | Ba | bAa | a\nC → C | c | Cb\nD → a\nE → FbB\nF → EaA",
        word: "aac",
        view: "transform",
      },
      {
        name: "emptyLanguage",
        text: "S → aB | aA\nA → B | abB\nB → bC\nC → cC",
        word: "ab",
        view: "transform",
        choices: { transform: "clean" },
      },
    ],
  },
];
