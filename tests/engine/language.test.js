import { describe, expect, test } from "vitest";
import cases from "../cases/worked-examples.json";
import { engine, grammarOf } from "./support.js";

const spelled = (words) => words.map((word) => word.join(""));
const leaves = ({ symbol, children }) => (children ? children.map(leaves).join("") : symbol);
const compare = async (a, b, options) =>
  engine.compare(await grammarOf(a), typeof b === "string" ? await grammarOf(b) : b, options);

describe("analyse", () => {
  test.each(cases.filter(({ kind }) => kind === "analyse"))(
    "$id",
    async ({ grammar: text, empty, finite, words }) => {
      const grammar = await grammarOf(text);
      expect(await engine.analyse(grammar)).toMatchObject({ empty, finite });
      expect(await engine.emptiness(grammar)).toMatchObject({ empty, levelsComplete: true });
      const listed = await engine.words(grammar, { limit: 50 });
      expect(listed.complete).toBe(finite);
      if (!words) return;
      expect(spelled(listed.words)).toEqual(words);
      expect((await engine.wordCounts(grammar)).total).toBe(words.length);
    },
  );

  test.each(cases.filter(({ kind }) => kind === "type"))("$id", async ({ grammar, type }) => {
    const report = await engine.analyse(await grammarOf(grammar));
    expect(report.type).toBe(type);
    expect(report.finite === null).toBe(type < 2);
    expect(report.obstacles.contextFree === null).toBe(type >= 2);
  });

  test("gives each set of variables with its rounds", async () => {
    const report = await engine.analyse(await grammarOf("S -> AB | C\nA -> λ\nB -> AA | b\nC -> Cc\nD -> d"));
    expect(report).toMatchObject({
      nullable: ["S", "A", "B"],
      generating: ["S", "A", "B", "D"],
      reachable: ["S", "A", "B", "C"],
    });
    expect(report.rounds.nullable.map((round) => round.flatMap(({ variables }) => variables))).toEqual([
      ["A"],
      ["B"],
      ["S"],
    ]);
    expect(report.breaches.clean).toMatchObject({ reason: "breach-non-generating", symbol: "C" });
  });

  test("copes with a long chain, and with words of 2⁶⁰ letters", async () => {
    const chain = (length, right) => {
      const variables = Array.from({ length }, (_, i) => `A${i}`);
      const rules = variables.map((name, i) => ({
        left: [name],
        right: i + 1 < length ? right(variables[i + 1]) : ["a"],
      }));
      return { start: "A0", variables, terminals: ["a"], rules };
    };
    const long = chain(3000, (next) => ["a", next]);
    expect(await engine.analyse(long)).toMatchObject({ finite: true, longestLength: 3000 });
    expect((await engine.compare(long, long)).verdict).toBe("equal");
    const vast = chain(61, (next) => [next, next]);
    expect(await engine.words(vast)).toEqual({ words: [], complete: false });
    expect((await engine.emptiness(vast)).shortestLength).toBe(2 ** 53);
    expect(
      (
        await engine.compare(
          vast,
          chain(62, (next) => [next, next]),
        )
      ).verdict,
    ).not.toBe("equal");
  });
});

test("words are paged, bounded, counted and drawn", async () => {
  const grammar = await grammarOf("S -> SS | (S) | λ");
  const bounded = await engine.words(grammar, { maxLength: 4, limit: 4 });
  expect([spelled(bounded.words), bounded.complete]).toEqual([["", "()", "(())", "()()"], true]);
  const page = await engine.words(grammar, { offset: 3, limit: 2 });
  expect([spelled(page.words), page.complete]).toEqual([["()()", "((()))"], false]);
  expect((await engine.wordCounts(grammar, { maxLength: 8 })).counts).toEqual([1, 0, 1, 0, 2, 0, 5, 0, 14]);
  const { words } = await engine.randomWords(grammar, { length: 60, count: 3, seed: 7 });
  expect(words.map(({ length }) => length)).toEqual([60, 60, 60]);
  expect(await engine.recogniseAll(grammar, words)).toEqual([true, true, true]);
});

test("ambiguity is shown by two trees, proved by name, or left unknown", async () => {
  const of = async (text, options) => engine.ambiguity(await grammarOf(text), options);
  const dangling = await of("S -> if c then S | if c then S else S | go");
  expect(dangling.witness.join(" ")).toBe("if c then if c then go else go");
  expect(dangling.trees.map(leaves)).toEqual(Array(2).fill(dangling.witness.join("")));
  expect(dangling.trees[0]).not.toEqual(dangling.trees[1]);
  expect(await of("S -> S+T | T\nT -> (S) | a")).toMatchObject({ verdict: "unambiguous", proof: "lr1" });
  expect(await of("S -> aSa | bSb | λ", { maxLength: 9 })).toMatchObject({
    verdict: "unknown",
    checkedUpTo: 9,
  });
});

describe("compare", () => {
  test("proves equality, or gives a word on each side", async () => {
    expect(await compare("S -> aSbS | λ", "S -> aB | λ\nB -> bS | aBbS")).toMatchObject({
      verdict: "equal",
      proof: "induction",
    });
    const { verdict, witness, onlyA, onlyB } = await compare("S -> bSa | ba", "T -> baT | ba");
    expect([verdict, witness.length]).toEqual(["different", 4]);
    expect([onlyA, onlyB].map(({ trees }) => leaves(trees[0]))).toEqual(["bbaa", "baba"]);
  });

  test("takes expressions and sets, and the other questions", async () => {
    expect(await compare("S -> aS | Sb | λ", { regex: "a*b*" })).toMatchObject({ verdict: "equal" });
    expect(await compare("S -> aSb | λ", { regex: "a*b*" }, { question: "subset" })).toMatchObject({
      verdict: "yes",
      proof: "automaton",
    });
    expect(await compare("S -> aSb | λ", { setBuilder: "a^n b^n, n >= 1" })).toMatchObject({
      verdict: "different",
      witness: [],
    });
    expect(await compare("S -> aSb | ab", { setBuilder: "a^n b^n, n >= 1" })).toMatchObject({
      verdict: "unknown",
      checkedUpTo: 40,
    });
    expect(await compare("S -> aSb | c", "S -> aaSbb | acb", { question: "disjoint" })).toMatchObject({
      verdict: "no",
      witness: ["a", "c", "b"],
    });
    expect(await compare("S -> SS | a | b | λ", null, { question: "universal" })).toMatchObject({
      verdict: "yes",
    });
  });

  test("keeps a terminal apart from the other side's variable of the same name", async () => {
    const other = { start: "T", variables: ["T"], terminals: ["S"], rules: [{ left: ["T"], right: ["S"] }] };
    expect(await compare("S -> a", other)).toMatchObject({ onlyA: { word: ["a"] }, onlyB: { word: ["S"] } });
  });
});

test("bad requests are refused", async () => {
  const grammar = await grammarOf("S -> aS | λ");
  const refusal = (call) =>
    call.then(
      () => "answered",
      ({ code }) => code,
    );
  expect(await refusal(engine.words(await grammarOf("S -> aS\naS -> b")))).toBe("not-context-free");
  expect(await refusal(engine.words(grammar, { limit: -1 }))).toBe("invalid");
  expect(await refusal(engine.words(grammar, { offset: 2 ** 40 }))).toBe("limit");
  expect(await refusal(engine.randomWords(grammar, { length: 2 ** 32 }))).toBe("limit");
  expect(await refusal(engine.ambiguity(grammar, { effort: 1e9 }))).toBe("limit");
  expect(await refusal(engine.compare(grammar, null))).toBe("invalid");
  expect(await refusal(engine.compare(grammar, { regex: "(a" }))).toBe("invalid");
  expect(await refusal(engine.compare(grammar, grammar, { question: "similar" }))).toBe("invalid");
});
