import { expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

test("a repeated variable is pumped, and a word with none gets a suggestion", async () => {
  const grammar = await grammarOf("S -> aSb | c");
  const { constant, repetitions, pumped } = await engine.pump(grammar, "aacbb", { exponent: 3 });
  expect(constant).toEqual({ base: 3, exponent: 2, value: 9, chomsky: false });
  expect(repetitions.map(({ split }) => split)).toEqual([
    [1, 2, 3, 4],
    [0, 1, 4, 5],
  ]);
  expect(pumped).toMatchObject({ word: [..."aaaacbbbb"], accepted: true, repeated: [1, 2, 3, 4] });
  expect(pumped.tree).toEqual((await engine.trees(grammar, pumped.word)).trees[0]);

  expect(await engine.pump(grammar, "c")).toMatchObject({ accepted: true, suggestion: [..."acb"] });
  expect(await engine.pump(grammar, "xyz")).toMatchObject({ accepted: false, finite: false });
  expect(await engine.pump(await grammarOf("S -> S | a"), "a")).toMatchObject({
    finite: true,
    repetitions: [],
  });
});

test("the refuter wins on aⁿbⁿcⁿ, with the five cases of the proof", async () => {
  const language = "aⁿbⁿcⁿ, n ≥ 1";
  expect(await engine.pumpingGame(language)).toEqual({ alphabet: ["a", "b", "c"], constant: 4 });
  const { winner, review } = await engine.pumpingGame(language, { word: "a^n b^n c^n", exponent: 0 });
  expect(winner).toBe("refuter");
  expect(review.cases.map(({ first, last }) => review.blocks.slice(first, last + 1).join(""))).toEqual([
    "a",
    "ab",
    "b",
    "bc",
    "c",
  ]);
  expect(
    (await engine.pumpingGame(language, { word: "a^n b^n c^n", exponent: 1 })).review.breakingExponent,
  ).toBe(2);
});

test("the recogniser agrees with every case shown for a context-free language", async () => {
  const grammar = await grammarOf("S -> aSa | bSb | λ");
  const { word, review } = await engine.pumpingGame("w w^R, w in {a,b}*", {
    side: "defender",
    constant: 3,
    split: [0, 1, 1, 1],
  });
  const broken = review.cases.flatMap(({ breaks }) => breaks.map(({ pumped }) => pumped));
  expect(await engine.recogniseAll(grammar, broken)).not.toContain(true);
  const survivors = review.cases.flatMap(({ survivor }) => (survivor ? [survivor] : []));
  expect(survivors.length).toBeGreaterThan(0);
  for (const [v, w, x, y] of survivors) {
    const part = (from, to) => word.slice(from, to).join("");
    const words = [0, 2, 30].map(
      (i) => part(0, v) + part(v, w).repeat(i) + part(w, x) + part(x, y).repeat(i) + part(y),
    );
    expect(await engine.recogniseAll(grammar, words)).toEqual([true, true, true]);
  }
});

test("the computer picks a constant that it can defend", async () => {
  const game = await engine.pumpingGame("a^n b^n, n >= 3", { word: "a^4 b^4", exponent: 0 });
  expect(game).toMatchObject({ constant: 8, winner: "defender" });
  expect(
    (await engine.pumpingGame("a^n b^n", { lemma: "regular", word: "a^n b^n", exponent: 2 })).winner,
  ).toBe("refuter");
});

test("a set-builder language is read, or refused with its place", async () => {
  const { firstWords } = await engine.setBuilder("w w, w in {a,b}*");
  expect(firstWords.map((word) => word.join("")).join(" ")).toBe(" aa bb aaaa abab baba bbbb aaaaaa");
  await expect(engine.setBuilder("a^n, n >")).rejects.toMatchObject({ code: "invalid", details: ["9", ""] });
  await expect(engine.pumpingGame("a^n", { split: [1] })).rejects.toMatchObject({ code: "invalid" });
});
