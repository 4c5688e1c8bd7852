import { expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

const on = (kind, grammar, more) => engine.exercise({ kind, grammar, ...more });
const verdict = async (exercise, answer) => (await engine.check(exercise, answer)).correct;
const codes = async (exercise, answer) =>
  (await engine.check(exercise, answer)).feedback.map(({ code }) => code);
const slips = async (exercise, answer) =>
  (await engine.check(exercise, answer)).feedback.map(
    ({ at, symbols, consequent }) => `${at ?? symbols}${consequent ? " follows" : ""}`,
  );

test("a grammar is proved right, passes up to a length, or fails on a word", async () => {
  const exercise = { kind: "write-grammar", reference: await grammarOf("S -> aSb | λ") };
  expect(await verdict(exercise, await grammarOf("T -> aU | λ\nU -> Tb"))).toBe(true);
  expect(await engine.check(exercise, "S -> aSb | ab")).toMatchObject({ correct: false, witness: [] });
  expect(await codes(exercise, "S -> aSb | ba | λ")).toEqual(["word-gained"]);
  expect(await codes(exercise, "S -> a\nbS -> c")).toEqual(["answer-not-context-free"]);
  expect(await codes(exercise, "S a b")).toEqual(["answer-unreadable"]);
  await expect(engine.check(exercise, `S -> ${"ab".repeat(25_000)}`)).rejects.toMatchObject({
    code: "limit",
  });

  const bounded = await engine.check(
    await on("write-grammar", undefined, { setBuilder: "a^n b^n" }),
    "S -> aSb | λ",
  );
  expect(bounded).toMatchObject({ correct: null, feedback: [{ code: "equal-so-far" }] });
  expect(bounded.checkedUpTo).toBeGreaterThanOrEqual(12);
});

test("a form or unambiguity can be required, of any description", async () => {
  const exercise = await on("write-grammar", undefined, { regex: "a*", unambiguous: true });
  expect(await verdict(exercise, "S -> aS | λ")).toBe(true);
  expect(await engine.check(exercise, "S -> aS | Sa | λ")).toMatchObject({ correct: false, witness: ["a"] });
  for (const form of ["chomsky", "greibach"]) {
    const inForm = await on("write-grammar", undefined, { regex: "(a|b)*abb", form, unambiguous: true });
    expect(await verdict(inForm, (await engine.solve(inForm)).answer)).not.toBe(false);
  }
  const set = await on("write-grammar", undefined, { setBuilder: "a^n", form: "greibach" });
  expect(await codes(set, "S -> aS | a")).toEqual(["equal-so-far", "empty-word-dropped"]);
  expect(await engine.solve(set)).toEqual({ answer: null });
});

test("every course's way of doing a transformation passes", async () => {
  for (const kind of ["remove-empty-rules", "remove-left-recursion", "chomsky", "greibach"]) {
    const exercise = await on(kind, "S -> SaA | A\nA -> bS | λ");
    for (const options of [
      { emptyWord: "drop", leftRecursion: "with-empty" },
      { freshStart: "never" },
      { freshStart: "if-recursive", greibachMethod: "from-well-formed" },
    ]) {
      const { grammar } = await engine.transform(exercise.grammar, kind, options);
      expect(await verdict(exercise, grammar), `${kind} ${JSON.stringify(options)}`).not.toBe(false);
    }
  }
  const exercise = await on("remove-empty-rules", "S -> aSb | λ");
  expect(await codes(exercise, "S -> aSb | λ")).toEqual(["still-erases-start"]);
  expect(await verdict(exercise, "S -> aSb | ab | λ")).toBe(true);
  expect(await codes(exercise, "S -> aSb | ab\nZ -> S | λ")).not.toContain("word-lost");
  expect(await codes(await on("clean", "S -> a | λ | B\nB -> bB"), "S -> a")).toEqual(["word-lost"]);
});

test("typed rules may come in any order, and terminals be spaced in any way", async () => {
  const exercise = await on("chomsky", "S -> aSb | ab");
  expect(await codes(exercise, "A -> a\nB -> b\nS -> AB | AC\nC -> SB")).toEqual([
    "equal-proved",
    "start-taken",
  ]);
  expect(await verdict(exercise, "T -> a\nS -> AB | AC\nC -> SB\nA -> a\nB -> b")).toBe(false);
  expect(await verdict(await on("remove-left-recursion", "E -> E + id | id"), "E -> id+E | id")).toBe(true);
});

test("sets can be typed loosely", async () => {
  const exercise = await on("nullable", "S -> A B1 c\nA -> λ\nB1 -> A A");
  for (const text of ["A, B1", "AB1", "{B1,A}", " { A B₁ } ", "a b1", "A;B_1;A", ["B1", "A"]]) {
    expect(await verdict(exercise, text), `${text}`).toBe(true);
  }
  expect((await engine.check(exercise, "A, X")).feedback).toEqual([{ code: "member-unknown", word: ["X"] }]);
  for (const text of ["", "∅", "{}", "-"])
    expect(await verdict(await on("nullable", "S -> a"), text)).toBe(true);

  const signs = await on("first-follow", 'S -> "{" S "}" | "," | "$" | λ');
  expect(await verdict(signs, (await engine.solve(signs)).answer)).toBe(true);
  expect(await verdict(signs, { first: { S: "{ , $ ε" }, follow: { S: "{}, ⊣}" } })).toBe(true);
  expect(await slips(signs, { first: { S: "{, $, ε" }, follow: { S: "} ⊣" } })).toEqual(["0,0"]);
});

test("a slip that only follows from an earlier one is marked so", async () => {
  const cyk = await on("cyk", "S -> AB\nA -> a\nB -> b | BB", { word: "abb" });
  expect(await slips(cyk, [["A", "B", "B"], ["S", "B"], ["S"]])).toEqual(["undefined"]);
  expect(await slips(cyk, [["B", "B", "B"], ["B", "B"], ["B"]])).toEqual([
    "1,1",
    "1,2 follows",
    "1,3 follows",
  ]);
  const [split] = (await engine.check(cyk, [["A", "B", "B"], ["", "B"], ["S"]])).feedback;
  expect(split.hints.map(({ code }) => code)).toEqual(["cell-split", "cell-rule", "cell-answer"]);
  expect(await codes(cyk, [["A", "B", "B"]])).toEqual(["cell-blank"]);

  expect(await slips(await on("nullable", "S -> AA\nA -> a"), "SA")).toEqual(["A", "S follows"]);
  const sets = await on("first-follow", "S -> Ab\nA -> a");
  expect(await slips(sets, { first: { S: "b", A: "b" }, follow: { S: "$", A: "b" } })).toEqual([
    "0,1",
    "0,0 follows",
  ]);

  const earley = await on("earley", "S -> aS | b", { word: "ab" });
  const { answer } = await engine.solve(earley);
  const unpredicted = [answer[0], answer[1].slice(0, 1), [{ rule: 0, dot: 2, origin: 0 }]];
  expect(await slips(earley, unpredicted)).toEqual(["1", "2 follows"]);
});

test("where courses differ, each answer passes", async () => {
  const swap = await on("type", "S -> AB\nAB -> BA\nA -> a\nB -> b");
  expect(await Promise.all([0, 1, 2].map((type) => verdict(swap, type)))).toEqual([true, true, false]);
  const long = await on("type", "S -> abS | c");
  expect(await Promise.all([1, 2, 3].map((type) => verdict(long, type)))).toEqual([false, true, true]);

  const earley = await on("earley", "S -> aS | a", { word: "a" });
  const { answer } = await engine.solve(earley);
  expect(await codes(earley, [answer[0], answer[1].filter(({ dot }) => dot)])).toContain("items-unpredicted");
});

test("the refuter cannot win by choosing the constant or the side", async () => {
  const exercise = await on("pumping", undefined, { setBuilder: "a^n b^n c^n" });
  expect(exercise.side).toBe("refuter");
  expect(await verdict(exercise, { word: "a^n b^n c^n", exponent: 2 })).toBe(true);
  expect(await codes(exercise, { constant: 1, word: "abc", exponent: 2 })).toEqual(["game-illegal"]);
  expect(await verdict(exercise, { side: "defender", constant: 20 })).toBe(false);
  expect((await on("pumping", undefined, { setBuilder: "a^n b^n" })).side).toBe("defender");
});

test("a grammar that does not suit is fitted, or refused with the cause", async () => {
  const converted = await on("cyk", "S -> aSb | λ", { word: "aabb" });
  expect((await engine.classify(converted.grammar)).chomskyForm).toBe(true);
  expect(await engine.cyk(converted.grammar, converted.word)).toMatchObject({ accepted: true });
  for (const [recipe, reason] of [
    [{ kind: "cyk", grammar: "S -> a", word: "" }, "exercise-needs-word"],
    [{ kind: "cyk", grammar: "S -> a", word: "a".repeat(13) }, "exercise-word-too-long"],
    [{ kind: "earley", grammar: "S -> a", word: "b" }, "exercise-word-unknown"],
    [{ kind: "derive", grammar: "S -> a", word: "aa" }, "exercise-word-outside"],
    [{ kind: "chomsky", grammar: "S -> a" }, "exercise-already-done"],
    [{ kind: "clean", grammar: "S -> aS" }, "exercise-empty-language"],
    [{ kind: "ambiguous-word", grammar: "S -> aS | b" }, "exercise-no-ambiguity"],
    [{ kind: "type", seed: 1, generator: 2 }, "exercise-generator"],
    [{ kind: "type", seed: 2 ** 32 }, "exercise-seed"],
  ]) {
    await expect(engine.exercise(recipe)).rejects.toMatchObject({ reason });
  }
});

test("a malformed answer fails or is refused, for every kind", async () => {
  const answers = [
    7,
    "x",
    [[[]]],
    [{ rule: 99, position: 99 }],
    [[{ rule: 0, dot: 99, origin: 0 }]],
    { first: 1 },
    true,
  ];
  for (const kind of [
    "cyk",
    "earley",
    "nullable",
    "first-follow",
    "chomsky",
    "derive",
    "ambiguous-word",
    "type",
    "pumping",
  ]) {
    const exercise = await engine.exercise({ kind, seed: 1 });
    for (const answer of answers) {
      expect([false, "invalid"]).toContain(await verdict(exercise, answer).catch(({ code }) => code));
    }
    await expect(engine.check({ kind }, null)).rejects.toMatchObject({ code: "invalid" });
  }
});
