import { describe, expect, test } from "vitest";
import cases from "../cases/worked-examples.json";
import { engine, grammarOf } from "./support.js";

const abc = await grammarOf("S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc");
const anbncn = (n) => [..."abc"].map((letter) => letter.repeat(n)).join("");
const endless = await grammarOf("S -> AS | a\nAA -> A\nAb -> b\nB -> b");

describe("the lectures' words", () => {
  test.each(cases.filter(({ word }) => word?.length < 12))("$id, by GHR and by search", async (example) => {
    const grammar = await grammarOf(example.grammar);
    for (const algorithm of ["ghr", "search"]) {
      const { accepted } = await engine.recognise(grammar, example.word, { algorithm });
      expect(accepted, algorithm).toBe(example.accepted ?? true);
    }
  });

  test.each(cases.filter(({ kind }) => kind === "earley"))(
    "$id: GHR's columns are Earley's sets",
    async (example) => {
      const grammar = await grammarOf(example.grammar);
      const { columns } = await engine.ghr(grammar, example.word);
      const text = ({ rule, dot, row }) => {
        const { left, right } = grammar.rules[rule];
        return `${row} ${left} -> ${right.toSpliced(dot, 0, "•").join("")}`;
      };
      expect(columns.map((items) => items.map(text).sort())).toEqual(
        example.sets.map((set) => set.toSorted()),
      );
      for (const item of columns.flat().filter(({ dot }) => dot > 0)) {
        const [column, index] = item.sources[0];
        expect(columns[column][index]).toMatchObject({ rule: item.rule, dot: item.dot - 1, row: item.row });
      }
    },
  );
});

describe("types 0 and 1", () => {
  test("a grammar that never shrinks is decided", async () => {
    const words = [anbncn(6), `${anbncn(6)}c`, "abcabc", "", "abx"];
    expect(await engine.recogniseAll(abc, words)).toEqual([true, false, false, false, false]);
    const { derivation, visited, bounded } = await engine.search(abc, anbncn(6));
    expect(derivation.forms.at(-1).join("")).toBe(anbncn(6));
    // Six rules of S, fifteen swaps and twelve changes to a terminal.
    expect(derivation.steps).toHaveLength(33);
    expect(derivation.steps.at(-1)).toEqual({ rule: 6, position: 16, context: [1, 0] });
    expect(visited).toBeLessThan(5000);
    expect(bounded).toBe(true);
  });

  test("one that shrinks may leave the answer unknown", async () => {
    expect(await engine.recognise(endless, "a")).toEqual({ accepted: true });
    expect(await engine.recognise(endless, "b", { explain: true })).toEqual({ accepted: null });
    expect(await engine.search(endless, "b", { maxForms: 20 })).toMatchObject({
      accepted: null,
      visited: 20,
      bounded: false,
    });
  });

  test.each(["cyk", "earley", "ghr"])("%s names the rule in the way", async (algorithm) => {
    await expect(engine.recognise(abc, "abc", { algorithm })).rejects.toMatchObject({
      code: "not-context-free",
      details: ["C B", "B C"],
    });
  });
});

test("the search's cost doubles with each symbol, while CYK's is cubic", async () => {
  const grammar = await grammarOf("S -> SS | a | b");
  const { growth } = await engine.search(grammar, "ab".repeat(5), { prune: false, growth: true });
  expect(growth.map(({ cyk }) => cyk).slice(0, 4)).toEqual([2, 5, 10, 18]);
  expect(growth[9].visited).toBeGreaterThan(10 * growth[5].visited);
  expect((await engine.search(await grammarOf("S -> SS | a | λ"), "aa")).converted).toBe(true);
});

describe("by hand", () => {
  const step = (rule, position) => ({ rule, position });

  test("the tree grows, and the first step that cannot be taken ends the list", async () => {
    const grammar = await grammarOf("S -> AB\nA -> a | λ\nB -> b");
    const derived = await engine.derive(grammar, [step(0, 0), step(2, 0), step(1, 0), step(3, 0)]);
    expect(derived).toMatchObject({ forms: [["S"], ["A", "B"], ["B"]], moves: [step(3, 0)], isWord: false });
    expect(derived.tree).toEqual({
      symbol: "S",
      children: [
        { symbol: "A", children: [] },
        { symbol: "B", open: true },
      ],
    });
    expect((await engine.derive(grammar, [step(0, 0)], { order: "rightmost" })).moves).toEqual([step(3, 1)]);
  });

  test("rules are numbered as they were given, repeats and all", async () => {
    const rules = [["a"], ["a"], ["b"]].map((right) => ({ left: ["S"], right }));
    const grammar = { start: "S", variables: ["S"], terminals: ["a", "b"], rules };
    expect((await engine.derive(grammar, [])).moves).toEqual([step(0, 0), step(2, 0)]);
    expect((await engine.derive(grammar, [step(2, 0)])).forms[1]).toEqual(["b"]);
  });

  test("CAMELLO gives CABALLO", async () => {
    const grammar = await grammarOf("ME -> BA");
    const { forms } = await engine.derive(grammar, [step(0, 2)], { from: "CAMELLO" });
    expect(forms[1]).toEqual([..."CABALLO"]);
    expect((await engine.sentential(grammar, "CABALLO", { from: "CAMELLO" })).accepted).toBe(true);
    expect((await engine.sentential(grammar, "CABELLO", { from: "CAMELLO" })).accepted).toBe(false);
  });

  test("a sentential form comes with its derivation", async () => {
    const grammar = await grammarOf("S -> aSb | SS | λ");
    const { derivation } = await engine.sentential(grammar, "aSbS");
    expect(derivation.forms.map((form) => form.join(""))).toEqual(["S", "SS", "aSbS"]);
    expect((await engine.sentential(grammar, "bSa")).accepted).toBe(false);
  });

  test("bad requests are refused", async () => {
    await expect(engine.derive(abc, [{ rule: -1, position: 0 }])).rejects.toMatchObject({ code: "invalid" });
    await expect(engine.derive(abc, [], { from: [""] })).rejects.toMatchObject({ code: "invalid" });
    await expect(engine.derive(abc, [], { from: "S".repeat(3000) })).rejects.toMatchObject({ code: "limit" });
    await expect(engine.search(abc, "abc", { maxForms: 1e9 })).rejects.toMatchObject({ code: "limit" });
  });
});
