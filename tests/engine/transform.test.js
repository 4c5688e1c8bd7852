import { describe, expect, test } from "vitest";
import { stepMessages } from "../../web/messages/steps.ts";
import cases from "../cases/worked-examples.json";
import { engine, grammarOf } from "./support.js";

const transformations = [
  "remove-self-rules",
  "remove-unreachable",
  "remove-non-generating",
  "remove-empty-rules",
  "remove-unit-rules",
  "clean",
  "well-formed",
  "fresh-start",
  "fresh-start-by-copy",
  "chomsky",
];

const spelled = (rules, names = {}) =>
  rules.map((rule) => [...rule.left, "→", ...rule.right].map((name) => names[name] ?? name).join(" ")).sort();

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

/** The result's rules under each way of giving its new variables the names that the lecture has spare. */
function renamings(result, given, expected) {
  const fresh = result.variables.filter((name) => !given.variables.includes(name));
  const spare = expected.variables.filter((name) => !result.variables.includes(name) || fresh.includes(name));
  return orders(spare).map((order) =>
    spelled(result.rules, Object.fromEntries(fresh.map((name, index) => [name, order[index]]))),
  );
}

function replayed(given, steps) {
  const rules = new Set(spelled(given.rules));
  for (const step of steps) {
    for (const rule of spelled(step.removed)) rules.delete(rule);
    for (const rule of spelled(step.added)) rules.add(rule);
  }
  return { start: steps.findLast((step) => step.start)?.start ?? given.start, rules: [...rules].sort() };
}

/** From [head, ...body] lists, the first head being the start. */
function grammarFrom(rules) {
  const variables = new Set(rules.map(([head]) => head));
  return {
    start: rules[0][0],
    variables: [...variables],
    terminals: [...new Set(rules.flat())].filter((name) => !variables.has(name)),
    rules: rules.map(([head, ...right]) => ({ left: [head], right })),
  };
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe("the lectures' examples", () => {
  test.each(cases.filter(({ transform }) => transformations.includes(transform)))("$id", async (example) => {
    const given = await grammarOf(example.grammar);
    const expected = await grammarOf(example.result);
    const { grammar } = await engine.transform(given, example.transform, example.options);
    expect(grammar.start).toBe(expected.start);
    expect(renamings(grammar, given, expected)).toContainEqual(spelled(expected.rules));
  });

  test.each(cases.filter(({ kind }) => kind === "type"))("$id", async ({ grammar, type }) => {
    expect(await engine.classify(await grammarOf(grammar))).toMatchObject({ type, contextFree: type >= 2 });
  });

  test("marking goes in the lecture's rounds", async () => {
    const given = await grammarOf(cases.find(({ id }) => id === "non-generating").grammar);
    const { steps } = await engine.transform(given, "remove-non-generating");
    expect(steps.map(({ round, symbols, because }) => [round, symbols, spelled(because)])).toEqual([
      [1, ["A", "D"], ["A → e", "D → f"]],
      [2, ["B"], ["B → A f"]],
      [3, ["S"], ["S → B e"]],
      [undefined, ["C"], []],
    ]);
  });
});

test.each(transformations)("the steps of %s replay, and fill their sentences", async (name) => {
  for (const text of [
    "S -> aSb | SS | A | λ\nA -> S | B | A\nB -> bB\nC -> c",
    "S -> aS",
    "S -> λ",
    "S -> a",
  ]) {
    const given = await grammarOf(text);
    const { grammar, steps } = await engine.transform(given, name);
    expect(replayed(given, steps)).toEqual({ start: grammar.start, rules: spelled(grammar.rules) });
    for (const { stage, code, symbols, because, round } of steps) {
      expect(stepMessages.en.stages).toHaveProperty(stage);
      const values = {
        symbol: symbols[0],
        symbols: symbols[0],
        others: symbols[1],
        because: because[0],
        round,
        empty: "λ",
      };
      for (const [, hole] of stepMessages.en.steps[code].matchAll(/\{(\w+)\}/g)) {
        expect(values[hole], `${code} ${hole}`).toBeDefined();
      }
    }
  }
});

test("the options reach the engine, and the result lists only the symbols it uses", async () => {
  const given = await grammarOf("S -> aS | λ\nC -> c");
  const wellFormed = async (options) => (await engine.transform(given, "well-formed", options)).grammar;
  expect(await wellFormed()).toMatchObject({ start: "S0", variables: ["S0", "S"], terminals: ["a"] });
  expect(spelled((await wellFormed({ freshStart: "never" })).rules)).toEqual(["S →", "S → a", "S → a S"]);
  expect(spelled((await wellFormed({ emptyWord: "drop" })).rules)).toEqual(["S → a", "S → a S"]);
  expect((await wellFormed({ emptyWord: "drop", freshStart: "if-recursive" })).start).toBe("S0");
});

test("bad requests are refused", async () => {
  const given = grammarFrom([["S", "a"]]);
  await expect(engine.transform(given, "tidy")).rejects.toMatchObject({ code: "invalid" });
  await expect(engine.transform(given, "clean", { emptyWord: "lose" })).rejects.toMatchObject({
    code: "invalid",
  });
  given.rules.push({ left: ["a", "S"], right: [] });
  await expect(engine.transform(given, "clean")).rejects.toMatchObject({ code: "not-context-free" });
});

describe("large grammars", { timeout: 30_000 }, () => {
  const chain = grammarFrom([...times(9999, (i) => [`A${i}`, `A${i + 1}`]), ["A9999", "a"]]);
  const ladder = grammarFrom(
    times(5000, (i) => [
      [`A${i}`, `A${(i + 1) % 5000}`],
      [`A${i}`, `a${i}`],
    ]).flat(),
  );
  const longRule = grammarFrom([["S", ...times(100_000, (i) => `a${i % 1000}`), "A"], ["A", "a"], ["A"]]);

  test.each([
    ["a chain", "remove-unit-rules", 10_000, chain],
    ["a chain", "chomsky", 1, chain],
    ["a cycle with many exits", "chomsky", 5000, ladder],
    ["a long rule", "well-formed", 3, longRule],
  ])("%s has short working under %s", async (_, name, rules, given) => {
    const result = await engine.transform(given, name);
    expect(result.grammar.rules).toHaveLength(rules);
    expect(JSON.stringify(result).length).toBeLessThan(10_000_000);
  });

  test("a result past the limits is refused", async () => {
    await expect(engine.transform(ladder, "remove-unit-rules")).rejects.toMatchObject({ code: "limit" });
    await expect(engine.transform(longRule, "chomsky")).rejects.toMatchObject({ code: "limit" });
  });
});
