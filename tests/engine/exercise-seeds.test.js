// For each kind, over many seeds: the engine's own solution passes, and one altered to be wrong fails at the fault.
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { engine } from "./support.js";

const seedsPerLevel = Number(process.env.SEEDS ?? 70);
const levels = ["easy", "medium", "hard"];
const pick = (list, seed) => list[seed % list.length];
const toggled = (list, name) =>
  list.includes(name) ? list.filter((each) => each !== name) : [...list, name];
const accepts = async (grammar, word) => (await engine.recognise(grammar, word)).accepted;
const first = (result) => result.feedback[0];

async function wrong(exercise, answer) {
  const result = await engine.check(exercise, answer);
  expect(result.correct, JSON.stringify({ exercise, answer })).toBe(false);
  return result;
}

async function alteredSet(exercise, _, seed) {
  const set = (await engine.analyse(exercise.grammar))[exercise.kind];
  const name = pick(exercise.grammar.variables, seed);
  expect(set.length).toBeGreaterThan(0);
  expect(set.length).toBeLessThan(exercise.grammar.variables.length);
  const fault = first(await wrong(exercise, toggled(set, name).join("")));
  expect(fault.code).toBe(set.includes(name) ? "variable-missing" : "variable-extra");
  expect(fault.hints.at(-1).symbols).toEqual([name]);
}

/** The grammar before any work, one with a word too many, and one with a rule too few. */
async function alteredGrammar(exercise, answer, seed) {
  const given = exercise.grammar ?? exercise.reference;
  if (exercise.grammar) {
    expect(first(await wrong(exercise, given)).rule).toBeDefined();
    expect(answer.rules.length).toBeLessThanOrEqual(30);
  }
  const extra = { left: [answer.start], right: ["z"] };
  const gains = { ...answer, terminals: [...answer.terminals, "z"], rules: [...answer.rules, extra] };
  expect((await wrong(exercise, gains)).feedback).toEqual([{ code: "word-gained", word: ["z"] }]);

  const [needed] = (await engine.words(answer, { limit: 2 })).words.filter((word) => word.length);
  const without = answer.rules.map((_, index) => ({ ...answer, rules: answer.rules.toSpliced(index, 1) }));
  for (const fewer of [...without.slice(seed % without.length), ...without]) {
    if (await accepts(fewer, needed)) continue;
    const { word } = (await wrong(exercise, fewer)).feedback.find(({ code }) => code === "word-lost");
    expect([await accepts(given, word), await accepts(fewer, word)]).toEqual([true, false]);
    expect(word.length).toBeLessThanOrEqual(needed.length);
    return;
  }
}

/** Each alters the solution, and may return an outcome of which every level must have several. */
const alterations = {
  async cyk(exercise, _, seed) {
    const { table, accepted, converted } = await engine.cyk(exercise.grammar, exercise.word);
    expect(converted).toBe(false);
    expect(table.flat().some((cell) => !cell.length)).toBe(true);
    expect((await engine.check(exercise, table)).correct).toBe(true);
    const row = seed % table.length;
    const column = (seed >> 1) % table[row].length;
    const altered = table.with(
      row,
      table[row].with(column, toggled(table[row][column], pick(exercise.grammar.variables, seed >> 2))),
    );
    const { feedback } = await wrong(exercise, altered);
    expect(feedback).toMatchObject([{ at: [column + 1, row + 1] }]);
    expect((feedback[0].hints.at(-1).symbols ?? []).toSorted()).toEqual(table[row][column].toSorted());
    return accepted;
  },

  async earley(exercise, sets, seed) {
    const set = seed % sets.length;
    const needed = sets[set].filter(({ origin }) => set < sets.length - 1 || origin < set);
    const item = pick(needed, seed >> 2);
    const lack = first(await wrong(exercise, sets.with(set, toggled(sets[set], item).reverse())));
    expect(lack).toMatchObject({ at: [set] });
    expect(lack.hints.at(-1)).toMatchObject({
      rule: exercise.grammar.rules[item.rule],
      numbers: [item.dot, item.origin, set],
    });
    const stray = { rule: 0, dot: 0, origin: set ? 0 : 1 };
    const extra = await wrong(exercise, sets.with(set, [stray, ...sets[set]]));
    expect(extra.feedback).toMatchObject([
      { code: "item-extra", at: [set, 0], hints: [{ code: "item-origin" }] },
    ]);
    return (await engine.earley(exercise.grammar, exercise.word)).accepted;
  },

  nullable: alteredSet,
  generating: alteredSet,
  reachable: alteredSet,

  async "first-follow"(exercise, answer, seed) {
    const { variables, terminals } = exercise.grammar;
    const sets = await engine.predictive(exercise.grammar);
    const [column, holders, sign] = pick(
      [
        ["first", sets.nullable, "ε"],
        ["follow", sets.followedByEnd, "#"],
      ],
      seed,
    );
    const name = pick(variables, seed >> 1);
    const right = [...sets[column][name], ...(holders.includes(name) ? [sign] : [])];
    const having = (set) => ({ ...answer, [column]: { ...answer[column], [name]: set.join("") } });
    expect((await engine.check(exercise, having(right))).correct).toBe(true);
    const { feedback } = await wrong(exercise, having(toggled(right, pick([...terminals, sign], seed >> 2))));
    expect(feedback).toMatchObject([{ at: [seed % 2, variables.indexOf(name)] }]);
  },

  clean: alteredGrammar,
  "remove-empty-rules": alteredGrammar,
  "remove-unit-rules": alteredGrammar,
  "remove-left-recursion": alteredGrammar,
  chomsky: alteredGrammar,
  greibach: alteredGrammar,

  async "write-grammar"(exercise, answer, seed) {
    const { verdict } = await engine.compare(exercise.reference, exercise.shown, { maxLength: 8 });
    expect(verdict, JSON.stringify(exercise.shown)).not.toBe("different");
    await alteredGrammar(exercise, answer, seed);
  },

  async derive(exercise, steps, seed) {
    const { grammar, word, order } = exercise;
    expect((await engine.derive(grammar, steps, { order })).forms.at(-1)).toEqual(word);
    const taken = steps.slice(0, seed % steps.length);
    expect(first(await wrong(exercise, taken))).toMatchObject({
      code: "steps-unfinished",
      at: [taken.length],
    });
    for (const move of (await engine.derive(grammar, taken)).moves) {
      const form = (await engine.derive(grammar, [...taken, move])).forms.at(-1);
      const inOrder = move.position === steps[taken.length].position;
      if (inOrder && (await engine.sentential(grammar, word, { from: form })).accepted) continue;
      const code = inOrder ? "step-dead-end" : `step-not-${order}`;
      expect(first(await wrong(exercise, [...taken, move]))).toMatchObject({ code, at: [taken.length] });
    }
    return order;
  },

  async "ambiguous-word"(exercise, word) {
    expect(Number((await engine.trees(exercise.grammar, word)).count)).toBeGreaterThan(1);
    const [shortest] = (await engine.words(exercise.grammar, { limit: 1 })).words;
    if (shortest.length < word.length)
      expect(first(await wrong(exercise, shortest)).code).toBe("word-one-tree");
    expect(first(await wrong(exercise, "z"))).toMatchObject({
      code: "word-no-tree",
      hints: [{ numbers: [word.length] }, { word }],
    });
  },

  async type(exercise, type) {
    for (const other of [0, 1, 2, 3].filter((each) => each !== type)) {
      const { code, hints } = first(await wrong(exercise, other));
      expect(code).toBe(other < type ? "type-too-wide" : "type-too-narrow");
      if (other > type) expect(exercise.grammar.rules).toContainEqual(hints[0].rule);
    }
    return type;
  },

  async pumping(exercise, moves) {
    if (exercise.side === "defender") await wrong(exercise, { constant: 1, split: [0, 1, 1, 1] });
    else expect(first(await wrong(exercise, { ...moves, exponent: 1 })).code).toBe("game-exponent");
  },
};

/** The first twelve seeds of each level. A release that changes these breaks every link that has a seed. */
const fingerprints = {
  cyk: "a8a490a8849b",
  earley: "8f305537527e",
  nullable: "97bb43147ac3",
  generating: "4d12529a2f3b",
  reachable: "1ff847422a42",
  "first-follow": "1269cdb7c7e6",
  clean: "f68879dd32ec",
  "remove-empty-rules": "f280548684ef",
  "remove-unit-rules": "a5eaa9f6a946",
  "remove-left-recursion": "d028b0462285",
  chomsky: "8b768b68002b",
  greibach: "c2d3925c81a9",
  "write-grammar": "52876e14d0f0",
  derive: "f43324606d95",
  "ambiguous-word": "f1357e806e16",
  type: "70f233c4c74b",
  pumping: "ee3ba80f8401",
};

describe.each(Object.keys(alterations))("%s", (kind) => {
  test.each(levels)("%s", { timeout: 120_000 }, async (difficulty) => {
    // A game is slow to search, and other seeds mostly rename the letters of the same few languages.
    const seeds = kind === "pumping" ? seedsPerLevel / 10 : seedsPerLevel;
    const seen = new Set();
    const outcomes = new Set();
    for (let seed = 0; seed < seeds; seed++) {
      const exercise = await engine.exercise({ kind, seed, difficulty });
      if (seen.has(JSON.stringify(exercise))) continue;
      seen.add(JSON.stringify(exercise));
      const { answer } = await engine.solve(exercise);
      const result = await engine.check(exercise, answer);
      expect(result.correct, JSON.stringify({ exercise, result })).not.toBe(false);
      if (!exercise.unambiguous) expect(result.correct, JSON.stringify(exercise)).toBe(true);
      await wrong(exercise, null);
      outcomes.add(await alterations[kind](exercise, answer, seed));
    }
    expect(seen.size).toBeGreaterThanOrEqual({ pumping: 4, "write-grammar": 10 }[kind] ?? 50);
    expect(outcomes.size).toBe({ cyk: 2, earley: 2, derive: 2, type: 4 }[kind] ?? 1);
  });

  test("a seed gives what it always has", async () => {
    const hash = createHash("sha256");
    for (const difficulty of levels) {
      for (let seed = 0; seed < 12; seed++)
        hash.update(JSON.stringify(await engine.exercise({ kind, seed, difficulty })));
    }
    expect(hash.digest("hex").slice(0, 12)).toBe(fingerprints[kind]);
  });
});
