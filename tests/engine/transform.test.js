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
  "isolate-terminals",
  "split-long-rules",
  "remove-left-recursion",
  "left-factor",
  "substitute",
  "greibach",
  "phrase-structure",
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

const isGreibach = ({ terminals }, { right }) =>
  right.length > 0 && right.every((name, index) => terminals.includes(name) === (index === 0));

/** On every word of up to eight letters a and b. */
async function expectSameWords(one, other) {
  const words = times(511, (n) => (n + 1).toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b"));
  expect(await engine.recogniseAll(one, words)).toEqual(await engine.recogniseAll(other, words));
}

async function expectRules(text, name, options, expected) {
  const { grammar } = await engine.transform(await grammarOf(text), name, options);
  expect(spelled(grammar.rules)).toEqual(spelled((await grammarOf(expected)).rules));
}

describe("the lectures' examples", () => {
  test.each(cases.filter(({ match }) => match?.startsWith("same rules")))("$id", async (example) => {
    const given = await grammarOf(example.grammar);
    const expected = await grammarOf(example.result);
    const { grammar } = await engine.transform(given, example.transform, example.options);
    expect(grammar.start).toBe(expected.start);
    expect(renamings(grammar, given, expected)).toContainEqual(spelled(expected.rules));
  });

  test.each(["from-chomsky", "from-well-formed"])("greibach-dyck, %s", async (greibachMethod) => {
    const example = cases.find(({ id }) => id === "greibach-dyck");
    const { grammar } = await engine.transform(await grammarOf(example.grammar), "greibach", {
      ...example.options,
      greibachMethod,
    });
    expect(grammar.start).toBe("S");
    expect(spelled(grammar.rules.filter((rule) => !isGreibach(grammar, rule)))).toEqual(["S →"]);
    await expectSameWords(grammar, await grammarOf(example.result));
  });

  test("CB → BC takes four rules and two new variables", async () => {
    const given = await grammarOf(cases.find(({ id }) => id === "type-0-swap").grammar);
    const [step] = (await engine.transform(given, "phrase-structure")).steps;
    expect(spelled(step.added)).toEqual(["B Y → B C", "C B → X B", "X B → X Y", "X Y → B Y"]);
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
        list: symbols[0],
        second: symbols[1],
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

test("left recursion goes as in a compiler course, touching only its cycles", async () => {
  const options = { leftRecursion: "with-empty" };
  await expectRules(
    "E -> E+T | T\nT -> (E) | a",
    "remove-left-recursion",
    options,
    "E -> TE'\nE' -> +TE' | λ\nT -> (E) | a",
  );
  await expectRules(
    "S -> Aa | b\nA -> Ac | Sd | λ",
    "remove-left-recursion",
    options,
    "S -> Aa | b\nA -> bdA' | A'\nA' -> cA' | adA' | λ",
  );
  await expectRules(
    "S -> Aa | b\nA -> Sc",
    "remove-left-recursion",
    { order: ["A", "S"] },
    "S -> b | bZ\nA -> Sc\nZ -> ca | caZ",
  );
  await expectRules("S -> ASa | b\nA -> λ", "remove-left-recursion", {}, "S -> b | bZ\nZ -> a | aZ");
});

test("left factoring, and substitution into one occurrence", async () => {
  await expectRules(
    "S -> abc | abd | a | c",
    "left-factor",
    {},
    "S -> aS' | c\nS' -> bS'' | λ\nS'' -> c | d",
  );
  await expectRules(
    "S -> AbA\nA -> a | λ",
    "substitute",
    { rule: 0, position: 2 },
    "S -> Aba | Ab\nA -> a | λ",
  );
});

test("the linear conversion gives its graphs, or names the rules in the way", async () => {
  const { graphs } = await engine.transform(await grammarOf("S -> Aa\nA -> Ab | c"), "right-linear");
  const arrows = (edges) => edges.map(({ from, label, to }) => `${from} ${label} ${to}`);
  expect(arrows(graphs.before)).toEqual(["S a A", "A b A", "A c null"]);
  expect(arrows(graphs.after)).toEqual(["A a null", "A b A", "S c A"]);
  await expect(engine.transform(await grammarOf("S -> aS | Sb | c"), "left-linear")).rejects.toMatchObject({
    code: "invalid",
    details: ["S → S b", "S → a S"],
  });
});

test("bad requests are refused", async () => {
  const given = grammarFrom([["S", "a"]]);
  await expect(engine.transform(given, "tidy")).rejects.toMatchObject({ code: "invalid" });
  await expect(engine.transform(given, "clean", { emptyWord: "lose" })).rejects.toMatchObject({
    code: "invalid",
  });
  for (const [name, options] of [
    ["greibach", { order: ["a"] }],
    ["greibach", { order: "S" }],
    ["substitute", { rule: 1 }],
    ["substitute", { rule: 0, position: 0 }],
  ]) {
    await expect(engine.transform(given, name, options)).rejects.toMatchObject({ code: "invalid" });
  }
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

  /** Each variable has twice as many first symbols to choose as the next. */
  const doubling = (count) =>
    grammarFrom([
      ...times(count, (i) => [
        [`A${i}`, `A${i + 1}`, "a"],
        [`A${i}`, `A${i + 1}`, "b"],
        [`A${i}`, "a"],
      ]).flat(),
      [`A${count}`, "b"],
    ]);

  test.each(["from-chomsky", "from-well-formed"])(
    "Greibach form %s falls back on left corners",
    async (greibachMethod) => {
      const { grammar, steps } = await engine.transform(doubling(30), "greibach", { greibachMethod });
      expect(steps.map(({ code }) => code)).toContain("textbook-too-large");
      expect(grammar.rules.length).toBeLessThan(200);
      expect(grammar.rules.every((rule) => isGreibach(grammar, rule))).toBe(true);
      await expectSameWords(grammar, doubling(30));
    },
  );

  test("so does the removal of left recursion", async () => {
    const given = doubling(30);
    given.rules.push({ left: ["A30"], right: ["A0", "a"] });
    const { grammar, steps } = await engine.transform(given, "remove-left-recursion");
    expect(steps.map(({ code }) => code)).toContain("textbook-too-large");
    expect(grammar.rules.every(({ right }) => grammar.terminals.includes(right[0]))).toBe(true);
    await expectSameWords(grammar, given);
  });

  test("Greibach form past the limits even then is refused with a hint", async () => {
    const tangle = grammarFrom(
      times(150, (i) => [
        [`A${i}`, `A${(i + 1) % 150}`, `A${(i + 7) % 150}`],
        [`A${i}`, `a${i}`],
      ]).flat(),
    );
    await expect(engine.transform(tangle, "greibach")).rejects.toMatchObject({
      code: "limit",
      message: expect.stringContaining("Try"),
    });
  });

  test("a result past the limits is refused", async () => {
    await expect(engine.transform(ladder, "remove-unit-rules")).rejects.toMatchObject({ code: "limit" });
    await expect(engine.transform(longRule, "chomsky")).rejects.toMatchObject({ code: "limit" });
  });
});
