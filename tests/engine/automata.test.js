import { expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

const anbn = `final: q2
δ(q0, a, Z) = (q0, AZ)
δ(q0, a, A) = (q0, AA)
δ(q0, b, A) = (q1, λ)
δ(q1, b, A) = (q1, λ)
δ(q1, λ, Z) = (q2, Z)`;

const read = async (text) => (await engine.readAutomaton(text)).automaton;
const fault = (call) =>
  call.then(
    () => "no refusal",
    ({ reason, details }) => [reason, ...details].join(" "),
  );
const movesOf = ({ moves }) =>
  moves.map(({ from, read, pop = [], to, push = [] }) =>
    [from, read, pop.join(" "), to, push.join(" ")].join("|"),
  );

async function accepted(automaton, words) {
  const runs = await Promise.all(words.map((word) => engine.runAutomaton(automaton, word)));
  return words.filter((_, index) => runs[index].accepted);
}

const jflap = (type, body) => `<?xml version="1.0"?><structure>&#13;<type>${type}</type>${body}</structure>`;

test("the three constructions give the textbook's moves and runs", async () => {
  const grammar = await grammarOf("S -> aSb | λ");
  const topDown = await engine.pushdownAutomaton(grammar, { acceptance: "empty-stack" });
  expect(movesOf(topDown.automaton)).toEqual(["q0||S|q0|a S b", "q0||S|q0|", "q0|a|a|q0|", "q0|b|b|q0|"]);
  expect((await engine.pushdownRun(grammar, "ab", { acceptance: "empty-stack" })).moves).toEqual([
    0, 2, 1, 3,
  ]);
  expect(await engine.pushdownRun(grammar, "abc")).toBeNull();

  const options = { construction: "bottom-up" };
  const { purposes } = await engine.pushdownAutomaton(grammar, options);
  const { moves } = await engine.pushdownRun(grammar, "ab", options);
  expect(moves.map((move) => purposes[move].code)).toEqual([
    "shift",
    "reduce",
    "shift",
    "reduce",
    "accept-start",
  ]);

  expect(await fault(engine.pushdownAutomaton(grammar, { construction: "greibach" }))).toBe(
    "needs-greibach-form S",
  );
  const greibach = await engine.transform(grammar, "greibach");
  const { automaton } = await engine.pushdownAutomaton(greibach.grammar, { construction: "greibach" });
  expect(await accepted(automaton, ["", "ab", "aab", "aabb", "ba"])).toEqual(["", "ab", "aabb"]);
});

test("runs end despite left recursion and λ moves that grow the stack", async () => {
  const { automaton } = await engine.pushdownAutomaton(await grammarOf("S -> SS | S | Sa | λ | bS"));
  expect(await accepted(automaton, ["", "aaba", "ac"])).toEqual(["", "aaba"]);
  expect(await engine.runAutomaton(automaton, "ac")).toMatchObject({ accepted: false, furthest: false });
  expect(await engine.runAutomaton(anbn, "aab")).toMatchObject({
    accepted: false,
    furthest: true,
    moves: [0, 1, 2],
  });
  const long = await engine.runAutomaton(anbn, "a".repeat(5000) + "b".repeat(5000));
  expect(long.moves).toHaveLength(10_001);
});

test("acceptance converts, and the grammar has the language", async () => {
  const words = ["", "ab", "aabb", "aab", "abb", "abab"];
  const byStack = await engine.convertAcceptance(anbn, "empty-stack");
  expect(byStack).toMatchObject({ acceptance: "empty-stack", final: [] });
  for (const automaton of [anbn, byStack, await engine.convertAcceptance(byStack, "final-state")]) {
    expect(await accepted(automaton, words)).toEqual(["ab", "aabb"]);
    const { grammar } = await engine.automatonGrammar(automaton);
    expect(await engine.recogniseAll(grammar, words)).toEqual([false, true, true, false, false, false]);
  }
});

test("long pushes are split when the triples would be too many", async () => {
  const states = ["p", "q", "r", "s"];
  const pops = states.flatMap((from) => states.map((to) => `δ(${from}, b, A) = (${to}, λ)`));
  const { grammar } = await engine.automatonGrammar(
    [`δ(p, a, Z) = (p, ${"A".repeat(10)})`, ...pops].join("\n"),
  );
  expect(grammar.rules.length).toBeLessThan(1000);
  expect(await engine.recogniseAll(grammar, [`a${"b".repeat(10)}`, `a${"b".repeat(9)}`])).toEqual([
    true,
    false,
  ]);
});

test("determinism names the clashing moves", async () => {
  expect(await engine.determinism(anbn)).toEqual({ deterministic: true, clashes: [] });
  expect((await engine.determinism(`${anbn}\nδ(q0, λ, Z) = (q2, Z)`)).clashes).toEqual([[0, 5]]);
  expect((await engine.determinism("δ(p, a) = {p, q}\nδ(q, λ) = p")).clashes).toEqual([[2], [0, 1]]);
});

test("a regular grammar has its deterministic and minimal automata", async () => {
  const grammar = await grammarOf("S -> aS | bS | aA | bC\nA -> bB\nB -> b\nC -> aA");
  const { members } = await engine.finiteAutomaton(grammar, { form: "deterministic" });
  expect(members).toHaveLength(5);
  const renamed = await engine.finiteAutomaton({ automaton: "δ(q0, a) = q0" }, { form: "minimal" });
  expect([renamed.source.states, renamed.automaton.states]).toEqual([["p0"], ["r0"]]);
  const { automaton, rounds } = await engine.finiteAutomaton(grammar, { form: "minimal" });
  expect(automaton.states).toHaveLength(4);
  expect(rounds.map((round) => new Set(round).size)).toEqual([2, 3, 4]);
  expect(await fault(engine.finiteAutomaton(await grammarOf("S -> aSb | λ")))).toBe(
    "not-regular-rule S → a S b",
  );
  await expect(engine.finiteAutomaton({ regex: "a^99999" }, { form: "minimal" })).rejects.toMatchObject({
    code: "limit",
  });
});

test.each([
  ["a+bc*", ["a", "b", "bcc"], ["ac", "ab"]],
  ["a+b|c", ["aab", "c"], ["a", "b"]],
  ["(a+b)+", ["ab", "b"], [""]],
  ["a + b | c", ["a", "b", "c"], ["ab"]],
  ["{a,b}*·c²", ["abcc"], ["abc"]],
  ["'+'\\*ε∪∅", ["+*"], [""]],
  [`${"(".repeat(9000)}a${")".repeat(9000)}`, ["a"], ["aa"]],
])("expression %#", async (regex, inside, outside) => {
  const { automaton } = await engine.finiteAutomaton({ regex });
  expect(await accepted(automaton, [...inside, ...outside])).toEqual(inside);
});

test("an expression takes its alphabet's long terminals, and its faults have a column", async () => {
  const { automaton } = await engine.finiteAutomaton({ regex: "id(,id)*", alphabet: ["id", ","] });
  expect(automaton.terminals).toEqual(["id", ","]);
  const faults = {
    "λ(a": "unclosed 2 (",
    "a)": "unopened 2 )",
    "(|a)": "nothing-before 2 |",
    "a|": "nothing-after 2 |",
    "a^n": "bad-exponent 2 ^",
    "[ab]": "unknown-sign 1 [",
    "a+b+": "unclear-plus 4 +",
    " ": "empty",
  };
  for (const [regex, cause] of Object.entries(faults)) {
    expect(await fault(engine.finiteAutomaton({ regex }))).toBe(`regex-${cause}`);
  }
});

test.each([
  ["d(q₀, 0, Z₀) -> {(q_1, 0Z0), (q0, eps)}", ["q0|0|Z0|q1|0 Z0", "q0|0|Z0|q0|"]],
  ["f(q, lambda, S) = (q, 0S0)", ["q||S|q|0 S 0"]],
  ["(q, (, Z) = (q, (Z)\n(q, ), () = (q, λ)", ["q|(|Z|q|( Z", "q|)|(|q|"]],
  ["δ(q, id, E') = (q, idE'T)", ["q|id|E'|q|id E' T"]],
  ['Γ: Expr\n# a comment\nδ(q, ,, Expr) = (q, Expr "a b" #);', ["q|,|Expr|q|Expr a b #"]],
  ["δ(p, a) = {p, q}\nδ(p, a) = p\nδ(q, b) = ∅", ["p|a||p|", "p|a||q|"]],
])("typed lines: %s", async (text, moves) => {
  expect(movesOf(await read(text))).toEqual(moves);
});

test.each([
  ["δ(q0, a) = q1\nδ(q0, a, Z) = (q0, Z)", "mixed-kinds 2 1 δ"],
  ["δ(q0, a, Z) = q1", "expected-pair 1 15 q"],
  ["δ(q0, a, Z) = (q1, A", "unclosed 1 15 ("],
  ["δ(q0, a, Z) = (q1, A, Z)", "stray-comma 1 21 ,"],
  ["δ(q0, a) = (q1, A)", "expected-state 1 12 ("],
  ["δ(q0, a) =", "expected-target 1 10 ="],
  ["\n  q0 a q1", "expected-transition 2 3 q"],
  ["strat: q0", "unknown-label 1 1 strat"],
  ["start: p, q", "expected-one 1 1 start"],
  ["", "blank"],
])("faulty lines: %s", async (text, cause) => {
  expect(await fault(engine.readAutomaton(text))).toBe(`automaton-${cause}`);
});

test("every part of a line is read or refused, never a trap", async () => {
  const line = "δ(q0, 'a', Z) = {(q1, A'Z), (q,)};";
  for (let from = 0; from < line.length; from++) {
    for (let to = from + 1; to <= line.length; to++) {
      const outcome = await fault(engine.readAutomaton(line.slice(0, from) + line.slice(to)));
      expect(outcome).toMatch(/^(no refusal|automaton-)/);
    }
  }
});

test("written lines read back, whatever the names", async () => {
  const names = [
    "a",
    "A",
    "0",
    "A0",
    "Z",
    "λ",
    "eps",
    "e",
    "p",
    "s",
    "(",
    ")",
    ",",
    "'",
    '"',
    " ",
    "a b",
    "#",
    "=",
    "{",
    "∅",
    "q_1",
    "x₁",
    "\\",
    "-",
    ">",
    "\n",
    "S'",
  ];
  for (const [index, first] of names.entries()) {
    for (const step of [1, 2, 5]) {
      const own = [first, names[(index + step) % names.length], names[(index + 2 * step) % names.length]];
      const [a, b, c] = own;
      const moves = [
        { from: a, read: b, pop: [a, b], to: b, push: own },
        { from: b, read: null, pop: [], to: a, push: [b, c] },
      ];
      const automaton = {
        kind: "pushdown",
        states: own,
        terminals: own,
        stackSymbols: own,
        start: a,
        final: [b],
        bottom: c,
        acceptance: "empty-stack",
        moves,
      };
      const { text } = await engine.writeAutomaton(automaton, { language: step === 1 ? "en" : "es" });
      expect(await read(text), text).toEqual({ ...automaton, stackSymbols: expect.arrayContaining(own) });
    }
  }
});

test("JFLAP files are read as JFLAP runs them", async () => {
  const states = '<state id="3"><initial/></state><state id="1" name="end"><final/></state>';
  const move = (read) => `<transition><from>3</from><to>1</to><read>${read}</read></transition>`;
  const { automaton, notes } = await engine.readAutomaton(jflap("fa", states + move("[0-2]") + move("ab")));
  expect(await accepted(automaton, ["0", "2", "3", "ab", "a"])).toEqual(["0", "2", "ab"]);
  expect(notes).toEqual([{ code: "jflap-string-split", detail: "ab" }]);
  expect(await fault(engine.readAutomaton(jflap("turing", "")))).toBe("jflap-not-automaton turing");
  expect(await fault(engine.readAutomaton(jflap("fa", "")))).toBe("jflap-no-initial-state");
});

test("saving for JFLAP renames what it cannot hold", async () => {
  const text = "stack: S\nδ(q, id, S) = (q, Z T1)\nδ(q, <, Z) = (q, λ)\nδ(q, &, T1) = (q, λ)";
  const saved = await engine.writeAutomaton(text, { format: "jflap" });
  expect(saved.renamings.map(({ from, to }) => `${from}>${to}`)).toEqual(["id>i", "S>Z", "Z>A", "T1>T"]);
  expect(await accepted(saved.text, ["i<&", "i<"])).toEqual(["i<&"]);
});

test("malformed automata are refused", async () => {
  const good = await read(anbn);
  for (const change of [
    { start: "x" },
    { bottom: "x" },
    { moves: [{}] },
    { states: [""] },
    { kind: "turing" },
  ]) {
    await expect(engine.determinism({ ...good, ...change })).rejects.toMatchObject({ code: "invalid" });
  }
  expect(await fault(engine.finiteAutomaton({ automaton: anbn }))).toBe("needs-finite-automaton");
});
