import { expect, test } from "vitest";
import { largeGrammar } from "./large-grammar.js";
import { engine, grammarOf } from "./support.js";

const expressions = await grammarOf("E -> E+T | T\nT -> T*F | F\nF -> (E) | a");

test("FIRST and FOLLOW hold terminals only, even when one is $", async () => {
  expect(await engine.predictive(await grammarOf("S -> A$ | bB\nA -> aA | λ\nB -> b | λ"))).toEqual({
    first: { S: ["$", "b", "a"], A: ["a"], B: ["b"] },
    follow: { S: [], A: ["$"], B: [] },
    nullable: ["A", "B"],
    followedByEnd: ["S", "B"],
    classes: { ll1: true, lr0: false, slr1: true, lalr1: true, lr1: true },
  });
});

test("the expression grammar has the textbook's automaton, table and trace", async () => {
  const method = "slr1";
  const { rowCount, conflictCount, rows } = await engine.lrTable(expressions, {
    method,
    offset: 2,
    limit: 1,
  });
  expect([rowCount, conflictCount]).toEqual([12, 0]);
  const reduce = [{ action: "reduce", rule: 1 }];
  expect(rows[0].cells).toEqual([
    { lookahead: "+", actions: reduce },
    { lookahead: "*", actions: [{ action: "shift", to: 7 }] },
    { lookahead: ")", actions: reduce },
    { lookahead: null, actions: reduce },
  ]);
  const { stateCount, states } = await engine.lrStates(expressions, { method: "lr1" });
  expect(stateCount).toBe(22);
  expect(states[0].items.slice(0, 2)).toEqual([
    { rule: null, dot: 0, lookaheads: [null] },
    { rule: 0, dot: 0, lookaheads: ["+", null] },
  ]);
  const { accepted, steps } = await engine.lrTrace(expressions, "a*a", { method });
  expect(accepted).toBe(true);
  expect(steps.flatMap(({ rule }) => rule ?? [])).toEqual([5, 3, 5, 2, 1]);
});

test("a symbol that is no terminal is not taken for the end of the input", async () => {
  const grammar = await grammarOf("S -> aS | λ");
  expect((await engine.llTrace(grammar, ["a"])).accepted).toBe(true);
  expect((await engine.llTrace(grammar, ["a", "$"])).accepted).toBe(false);
  expect((await engine.lrTrace(grammar, ["a", "$"])).accepted).toBe(false);
});

test("the dangling else is reached by two ifs", async () => {
  const lr = await engine.lrConflict(await grammarOf("S -> iS | iSeS | a"), 0);
  expect(lr).toMatchObject({ lookahead: "e", shifting: [{ rule: 1, dot: 2 }] });
  expect(lr.prefix).toEqual({ symbols: [..."iiS"], input: [..."iia"] });
  const factored = await grammarOf("S -> iSE | a\nE -> eS | λ");
  expect(await engine.llConflict(factored, 0)).toMatchObject({
    variable: "E",
    entries: [
      { rule: 2, byFollow: false },
      { rule: 3, byFollow: true },
    ],
    prefix: { input: [..."iia"] },
  });
  expect((await engine.llTrace(factored, "iaea")).accepted).toBeNull();
});

test("rules keep the caller's numbers, past repeated and useless ones", async () => {
  const rules = ["B", "B", "a"].map((symbol) => ({ left: ["S"], right: [symbol] }));
  const grammar = { start: "S", variables: ["S", "B"], terminals: ["a"], rules };
  const { uselessRules, rows } = await engine.llTable(grammar);
  expect(uselessRules).toEqual([0]);
  expect(rows[0].cells).toEqual([{ lookahead: "a", entries: [{ rule: 2, byFollow: false }] }]);
});

test("bad requests are refused", async () => {
  const refused = (call, code) => expect(call).rejects.toMatchObject({ code });
  await refused(engine.predictive(await grammarOf("S -> aB\naB -> b")), "not-context-free");
  await refused(engine.lrTable(expressions, { method: "lr2" }), "invalid");
  await refused(engine.lrConflict(expressions, 0), "invalid");
  await refused(engine.llConflict(expressions, 99), "invalid");
  await refused(engine.lrTrace(expressions, "(".repeat(100_001)), "limit");
  expect((await engine.lrTable(expressions, { offset: 2 ** 40 })).rows).toEqual([]);
});

test("a grammar of 500 rules is answered by windows", async () => {
  const grammar = await grammarOf(largeGrammar);
  expect(grammar.rules).toHaveLength(500);
  const { rowCount, conflictCount, rows } = await engine.lrTable(grammar, { offset: 500, limit: 20 });
  expect(rowCount).toBeGreaterThan(1000);
  expect([conflictCount, rows.length]).toEqual([1, 20]);
  expect((await engine.lrConflict(grammar, 0)).lookahead).toBe("else");
});
