import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

const examples = JSON.parse(readFileSync("tests/cases/worked-examples.json", "utf8"));
const casesOf = (kind) => examples.filter((example) => example.kind === kind);
const refusal = (code, reason) => ({ code, reason });

/** The leaves, and the depth, of a tree of any depth. */
function measure(tree) {
  const leaves = [];
  let depth = 0;
  for (const pending = [[tree, 0]]; pending.length > 0; ) {
    const [{ symbol, children }, level] = pending.pop();
    depth = Math.max(depth, level);
    if (children) pending.push(...children.map((child) => [child, level + 1]).reverse());
    else leaves.push(symbol);
  }
  return { word: leaves.join(""), depth };
}

const bracketed = ({ symbol, children }) =>
  children ? `${symbol}[${children.map(bracketed).join("")}]` : symbol;

function itemText(grammar, { rule, dot, origin }) {
  const { left, right } = grammar.rules[rule];
  return `${origin} ${left} -> ${right.slice(0, dot).join("")}•${right.slice(dot).join("")}`;
}

describe("worked examples", () => {
  test.each(casesOf("cyk"))("$id", async ({ grammar: text, word, accepted, table }) => {
    const grammar = await grammarOf(text);
    const found = await engine.cyk(grammar, word);
    for (const cell of found.table.flat()) cell.sort();
    expect(found).toEqual({ accepted, grammar, converted: false, table });
  });

  test.each(casesOf("earley"))("$id", async ({ grammar: text, word, accepted, sets }) => {
    const grammar = await grammarOf(text);
    const found = await engine.earley(grammar, word);
    expect(found.accepted).toBe(accepted);
    expect(found.sets.map((set) => set.map((item) => itemText(grammar, item)).sort())).toEqual(
      sets.map((set) => [...set].sort()),
    );
  });

  test.each(casesOf("trees"))("$id", async ({ grammar, word, count }) => {
    const found = await engine.trees(await grammarOf(grammar), word);
    expect(found.count).toBe(count);
    expect(new Set(found.trees.map(bracketed)).size).toBe(
      count === "infinite" ? 10 : Math.min(Number(count), 10),
    );
    for (const tree of found.trees) expect(measure(tree).word).toBe(word);
  });
});

describe("words", () => {
  test("an unknown stretch is placed in UTF-16 offsets", async () => {
    const grammar = { start: "S", variables: ["S"], terminals: ["😀", "id"], rules: [] };
    expect(await engine.split(grammar, "😀 id🙂é id")).toEqual({
      symbols: ["😀", "id", "🙂é", "id"],
      unknown: { from: 5, to: 8, index: 2 },
      ambiguous: false,
    });
  });

  test("an unknown symbol, even a variable's name, is rejected and still gets its tables", async () => {
    const grammar = await grammarOf("S -> aSb | λ");
    const words = ["", "λ", "a b", ["a", "b"], "aSb", ["a", "S", "b"], ["ab"], [""]];
    expect(await engine.recogniseAll(grammar, words)).toEqual(words.map((_, index) => index < 4));
    const found = await engine.cyk(grammar, "aAb");
    expect(found).toMatchObject({ accepted: false, converted: true });
    expect(found.table[0][1]).toEqual([]);
    expect(found.grammar).toEqual((await engine.cyk(grammar, "ab")).grammar);
    expect(found.grammar.terminals).toEqual(["a", "b"]);
    expect((await engine.earley(grammar, "a?b")).sets.map((set) => set.length > 0)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(await engine.trees(grammar, "a?b")).toEqual({ count: "0", trees: [] });
  });

  test("a rejection ignores rules that lead nowhere", async () => {
    const grammar = await grammarOf("S -> a | ab | acB\nB -> cB");
    expect((await engine.recognise(grammar, "acc", { explain: true })).rejection).toEqual({
      position: 1,
      expected: ["b"],
      canEnd: true,
      emptyLanguage: false,
    });
  });
});

describe("explanations", () => {
  test("a CYK cell's working", async () => {
    const grammar = await grammarOf("S -> AB\nA -> AA | a\nB -> b");
    expect(await engine.cykWorking(grammar, "aab", { start: 1, length: 3 })).toEqual({
      splits: [
        { pairs: [["A", "S"]], rules: [] },
        { pairs: [["A", "B"]], rules: [0] },
      ],
      pairs: [
        ["A", "S"],
        ["A", "B"],
      ],
      rules: [0],
    });
  });

  test("CYK takes the empty word, wherever the start is", async () => {
    const grammar = await grammarOf("S -> aSb | λ");
    for (const freshStart of ["if-needed", "never"]) {
      expect(await engine.cyk(grammar, "", { freshStart })).toMatchObject({ accepted: true, table: [] });
      expect((await engine.cyk(grammar, "aabb", { freshStart })).accepted).toBe(true);
    }
  });

  test("Earley marks the items of the chosen tree", async () => {
    const grammar = await grammarOf("A -> 1B | 11\nB -> 1");
    const marked = async (tree) =>
      (await engine.earley(grammar, "11", { explain: true, tree })).sets
        .flat()
        .filter((item) => item.reason.inTree)
        .map((item) => itemText(grammar, item));
    expect(await marked(0)).toEqual(["0 A -> •1B", "0 A -> 1•B", "1 B -> •1", "1 B -> 1•", "0 A -> 1B•"]);
    expect(await marked("1")).toEqual(["0 A -> •11", "0 A -> 1•1", "0 A -> 11•"]);
    expect(await marked(2)).toEqual([]);
  });

  test("rules are numbered as given, when one is repeated", async () => {
    const repeatingFirst = (grammar) => ({ ...grammar, rules: [grammar.rules[0], ...grammar.rules] });
    const grammar = repeatingFirst(await grammarOf("S -> a | SS"));
    expect((await engine.cyk(grammar, "aa")).grammar).toEqual(grammar);
    expect((await engine.cykWorking(grammar, "aa", { start: 1, length: 2 })).rules).toEqual([2]);
    expect((await engine.earley(grammar, "")).sets[0].map(({ rule }) => rule)).toEqual([0, 2]);
    expect((await engine.trees(repeatingFirst(await grammarOf("S -> a | S")), "a")).cycle).toEqual([2]);
  });
});

describe("large inputs", () => {
  test("any tree comes by its number", async () => {
    const grammar = await grammarOf("S -> SS | a");
    const word = "a".repeat(40);
    const { trees } = await engine.trees(grammar, word, { offset: 680425371729975800389n });
    expect(trees.map(bracketed)).toEqual([`${"S[S[a]".repeat(39)}S[a]${"]".repeat(39)}`]);
    expect(await engine.trees(grammar, word, { offset: "010" })).toEqual(
      await engine.trees(grammar, word, { offset: 10 }),
    );
    const cyclic = await engine.trees(await grammarOf("S -> S | a"), "a", { offset: 5000, limit: 1 });
    expect(measure(cyclic.trees[0]).depth).toBe(5001);
  });

  test.each(["S -> aS | a", "S -> Sa | a"])("%s, 100,000 deep and 1,000,000 long", async (text) => {
    const grammar = await grammarOf(text);
    const word = "a".repeat(100_000);
    const { count, trees } = await engine.trees(grammar, word);
    expect(count).toBe("1");
    expect(measure(trees[0])).toEqual({ word, depth: 100_000 });
    expect(await engine.recognise(grammar, word.repeat(10))).toEqual({ accepted: true });
  });

  test("CYK's SIMD rows are right across blocks", async () => {
    const grammar = await grammarOf("S -> aSb | SS | ab");
    const word = `${"a".repeat(200)}${"ab".repeat(100)}${"b".repeat(200)}`;
    expect((await engine.recognise(grammar, word, { algorithm: "cyk" })).accepted).toBe(true);
    expect((await engine.recognise(grammar, `${word}ba`, { algorithm: "cyk" })).accepted).toBe(false);
  });
});

describe("results on demand", () => {
  test("the map, any block and any cell's sources agree with the whole table", async () => {
    const grammar = await grammarOf("S -> aSb | SS | ab");
    const word = `${"aabbab".repeat(25)}b`;
    const { table, ...whole } = await engine.cyk(grammar, word);
    const shadeOf = (cell) => (cell.includes(whole.grammar.start) ? 2 : Math.min(cell.length, 1));
    const shades = table.map((row) => row.map(shadeOf).join(""));
    expect(await engine.cykMap(grammar, word)).toEqual({ ...whole, shades });
    expect(
      await engine.cykCells(grammar, word, { start: 121, length: 6, starts: 20, lengths: 2 ** 40 }),
    ).toEqual(table.slice(5, 31).map((row) => row.slice(120, 140)));
    const { variables, splits, rules } = await engine.cykSources(grammar, word, { start: 7, length: 12 });
    expect([variables, splits]).toEqual([table[11][6], [4, 6, 10]]);
    expect(rules.map(({ rule, split }) => [whole.grammar.rules[rule].right, split])).toEqual([
      [["S", "S"], 4],
    ]);
  });

  test("a chart's sizes and stretches agree with the whole chart", async () => {
    const grammar = await grammarOf("S -> SS | a");
    const { sets } = await engine.earley(grammar, "aaaa", { explain: true, tree: 3 });
    expect(await engine.earleySizes(grammar, "aaaa")).toEqual({
      accepted: true,
      sizes: sets.map(({ length }) => length),
    });
    const citing = (item) => ({
      ...item,
      cited: item.reason.sources.map(([set, index]) => ({ ...sets[set][index], reason: undefined })),
    });
    const stretches = [{ set: 4, offset: 2, limit: 3 }, { set: 1 }, { set: 0, offset: 2 ** 32 }];
    expect(await engine.earleyItems(grammar, "aaaa", stretches, { tree: 3 })).toEqual([
      sets[4].slice(2, 5).map(citing),
      sets[1].map(citing),
      [],
    ]);
    await expect(engine.earleyItems(grammar, "aaaa", [{ set: 5 }])).rejects.toMatchObject(
      refusal("invalid", "no-such-set"),
    );
  });

  test("nothing kept from one grammar, word or option answers for another", async () => {
    const grammar = await grammarOf("S -> aSb | ab");
    const renamed = JSON.parse(JSON.stringify(grammar).replaceAll('"a"', '"c"'));
    for (const [each, word, accepted] of [
      [grammar, "ab", true],
      [renamed, "ab", false],
      [renamed, "cb", true],
      [renamed, "cbb", false],
    ]) {
      for (const ask of [engine.recognise, engine.cyk, engine.earley])
        expect((await ask(each, word)).accepted).toBe(accepted);
      expect((await engine.trees(each, word)).count).toBe(accepted ? "1" : "0");
    }
    const startUnder = async (freshStart) => (await engine.cyk(grammar, "ab", { freshStart })).grammar.start;
    expect(await startUnder("never")).toBe("S");
    expect(await startUnder("if-recursive")).not.toBe("S");
  });

  test("a long array is taken as it is, whatever its symbols hold", async () => {
    const terminals = ["id", "end if", "end", "if"];
    const rules = [["id", "S"], ["end if"], ["if"]].map((right) => ({ left: ["S"], right }));
    const verdictEnding = async (...last) =>
      (
        await engine.recognise({ start: "S", variables: ["S"], terminals, rules }, [
          ...Array(100).fill("id"),
          ...last,
        ])
      ).accepted;
    expect([await verdictEnding("end if"), await verdictEnding("if")]).toEqual([true, true]);
    for (const last of [["end", "if"], ["id if"], ["if", ""], ["", "if"], ["idif"]])
      expect(await verdictEnding(...last)).toBe(false);
    await expect(verdictEnding(null)).rejects.toMatchObject(refusal("invalid", "expected-string"));
  });
});

describe("refusals", () => {
  test("a verdict is not lost to the cost of explaining it", async () => {
    const grammar = await grammarOf("S -> SS | a");
    expect(await engine.recognise(grammar, `${"a".repeat(2000)}b`, { explain: true })).toEqual({
      accepted: false,
    });
  });

  const many = (length) => "a".repeat(length);
  test.each([
    ["limit", "word-too-long", (g) => engine.recognise(g, many(1_000_001))],
    ["limit", "word-too-long-for-table", (g) => engine.cyk(g, many(2001))],
    ["limit", "cyk-table-too-large", (g) => engine.recognise(g, many(100_000), { algorithm: "cyk" })],
    ["limit", "too-many-items", (g) => engine.earley(g, many(2000))],
    ["invalid", "no-such-cell", (g) => engine.cykWorking(g, "aa", { start: 2, length: 2 })],
    ["invalid", "not-a-tree-number", (g) => engine.trees(g, "a", { offset: "0x1" })],
    ["invalid", "expected-natural", (g) => engine.trees(g, "a", { offset: -1 })],
    ["invalid", "unknown-choice", (g) => engine.recognise(g, "a", { algorithm: "guess" })],
  ])("%s: %s", async (code, reason, call) => {
    await expect(call(await grammarOf("S -> aS | a"))).rejects.toMatchObject(refusal(code, reason));
  });

  test("a tree too far along a cycle", async () => {
    await expect(
      engine.trees(await grammarOf("S -> S | a"), "a", { offset: 10n ** 30n }),
    ).rejects.toMatchObject(refusal("limit", "tree-too-far"));
  });

  test.each([
    ["tree-too-large", [[], ["A60"]]],
    ["count-too-large", [[], ["A61"]]],
  ])("λ rules that double sixty times: %s", async (reason, lastBodies) => {
    const variables = Array.from({ length: 62 }, (_, index) => `A${index}`);
    const rules = [
      ...variables.slice(0, 60).map((head, i) => ({ left: [head], right: [`A${i + 1}`, `A${i + 1}`] })),
      ...lastBodies.map((right) => ({ left: ["A60"], right })),
      { left: ["A61"], right: [] },
    ];
    await expect(engine.trees({ start: "A0", variables, terminals: [], rules }, "")).rejects.toMatchObject(
      refusal("limit", reason),
    );
  });

  test("a grammar that is not context-free is refused by the parsers", async () => {
    const grammar = await grammarOf("S -> aSb\naS -> b");
    expect((await engine.split(grammar, "ab")).symbols).toEqual(["a", "b"]);
    await expect(engine.recognise(grammar, "ab", { algorithm: "cyk" })).rejects.toMatchObject({
      code: "not-context-free",
    });
  });
});
