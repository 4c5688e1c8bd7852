import { expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

const balanced = await grammarOf("S -> aSb | λ");
const spelled = ({ words }) => words.map((word) => word.join("")).join(" ");

async function combined(name, others, options, maxLength = 4) {
  const { grammar } = await engine.combine(name, [balanced, ...others], options);
  // The result can be adopted: written out, it reads back with the same words.
  const again = await grammarOf(await engine.write(grammar, { format: "text" }));
  const [words, sameWords] = await Promise.all(
    [grammar, again].map((one) => engine.words(one, { maxLength })),
  );
  expect(sameWords).toEqual(words);
  return spelled(words);
}

test("every operation gives its language", async () => {
  const cs = await grammarOf("S -> c | cc");
  expect(await combined("union", [cs])).toBe(" c ab cc aabb");
  expect(await combined("concatenation", [{ regex: "c + d" }])).toBe("c d abc abd");
  expect(await combined("star", [])).toBe(" ab aabb abab");
  expect(await combined("plus", [])).toBe(" ab aabb abab");
  expect(await combined("power", [], { exponent: 0 })).toBe("");
  expect(await combined("power", [], { exponent: 2 ** 40 })).toBe(" ab aabb abab");
  expect(await combined("reverse", [])).toBe(" ba bbaa");
  expect(await combined("morphism", [], { map: { a: ["S"], b: [] } })).toBe(" S SS SSS SSSS");
  expect(await combined("inverse-morphism", [], { map: { 0: ["a"], 1: ["b", "b"] } }, 6)).toBe(" 001 000011");
  expect(await combined("substitution", [cs])).toBe(" cb ccb ccbb");
  expect(await combined("substitution", [cs], { symbols: ["b"], map: { a: ["x"] } })).toBe(" xc xcc xxcc");
});

test("a regular operand is an expression, a linear grammar or an automaton", async () => {
  const moves = [
    ["p", "a", "q"],
    ["q", "a", "p"],
    ["p", "b", "r"],
    ["r", "b", "r"],
  ].map(([from, read, to]) => ({ from, read, to }));
  const automaton = {
    kind: "finite",
    states: ["p", "q", "r"],
    terminals: ["a", "b"],
    start: "p",
    final: ["p", "r"],
    moves,
  };
  for (const even of [{ regex: "(aa)*b*" }, await grammarOf("S -> Sb | A\nA -> Aaa | λ"), { automaton }]) {
    expect(await combined("intersect-regular", [even], {}, 8)).toBe(" aabb aaaabbbb");
    expect(await combined("minus-regular", [even], {}, 8)).toBe("ab aaabbb");
  }
  expect((await engine.combine("intersect-regular", [balanced, { regex: "ba" }])).grammar.rules).toEqual([]);
});

test("bad requests are refused", async () => {
  const refused = (code, ...request) => expect(engine.combine(...request)).rejects.toMatchObject({ code });
  await refused("invalid", "intersection", [balanced, balanced]);
  await refused("invalid", "union", [balanced]);
  await refused("invalid", "star", []);
  await refused("invalid", "power", [balanced], { exponent: -1 });
  await refused("invalid", "morphism", [balanced], { map: { a: "01" } });
  await refused("invalid", "substitution", [balanced, balanced], { symbols: ["S"] });
  await refused("invalid", "intersect-regular", [balanced, balanced]);
  await refused("not-context-free", "star", [await grammarOf("S -> aSb\naS -> b")]);
  await refused("limit", "intersect-regular", [await grammarOf("S -> SS | a"), { regex: "(a^60)*" }]);
});

test("the words of an intersection are listed, and a list that stops short says so", async () => {
  const pair = await Promise.all(
    ["S -> AB\nA -> aAb | ab\nB -> cB | c", "S -> CD\nC -> aC | a\nD -> bDc | bc"].map(grammarOf),
  );
  const both = await engine.combineWords("intersection", pair);
  expect([spelled(both), both.completeUpTo]).toEqual(["abc aabbcc aaabbbccc", 9]);
  const others = await engine.combineWords("complement", [balanced], { limit: 4 });
  expect([spelled(others), others.completeUpTo]).toEqual(["a b aa ba", 1]);
});

test("a word's length depends on the alphabet", async () => {
  expect((await engine.calculateWords("IFTHENELSEEND", "λ")).x).toHaveLength(13);
  const words = await engine.calculateWords("IFTHENELSEEND", "END", {
    alphabet: "{IF, THEN, ELSE, END}",
    exponent: 0,
  });
  expect(words).toMatchObject({ reversal: ["END", "ELSE", "THEN", "IF"], power: [], ambiguous: false });
  expect(words.yx.join(" ")).toBe("END IF THEN ELSE END");
  expect(spelled(words.prefixes)).toBe(" IF IFTHEN IFTHENELSE IFTHENELSEEND");
  expect(spelled(words.suffixes)).toBe(" END ELSEEND THENELSEEND IFTHENELSEEND");
  expect((await engine.calculateWords("ab", "", { alphabet: "a b ab" })).ambiguous).toBe(true);
  await expect(engine.calculateWords("ñIFx", "", { alphabet: "ñ IF" })).rejects.toMatchObject({
    details: ["x", "4", "x"],
  });
});

test("sets keep ∅ and {λ} apart", async () => {
  const sets = await engine.calculateSets("{a, ab}", "λ, b");
  expect([sets.union, sets.ab, sets.power, sets.reversal].map(spelled)).toEqual([
    " a b ab",
    "a ab abb",
    "aa aab aba abab",
    "a ba",
  ]);
  expect(sets.star.size).toBeNull();
  const starred = await engine.words(await grammarOf("S -> aS | abS | λ"), { limit: 25 });
  expect(sets.star.words).toEqual(starred.words.slice(0, 24));
  expect(sets.plus.words).toEqual(starred.words.slice(1));

  const sizes = async (a, exponent) => {
    const { ab, power, star, plus } = await engine.calculateSets(a, "{a, b}", { exponent });
    return [ab, power, star, plus].map(({ size }) => size);
  };
  expect(await sizes("∅", 2)).toEqual([0, 0, 1, 0]);
  expect(await sizes("{}", 0)).toEqual([0, 1, 1, 0]);
  expect(await sizes("{λ}", 2)).toEqual([2, 1, 1, 1]);
  for (const [text, reason] of [
    ["{∅}", "finite-set-as-word"],
    ["{a", "finite-unclosed"],
    ["a,,b", "finite-missing-word"],
  ]) {
    await expect(engine.calculateSets(text, "")).rejects.toMatchObject({ reason });
  }
});
