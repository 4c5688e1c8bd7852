import { expect, test } from "vitest";
import samples from "../cases/notation.json";
import examples from "../cases/worked-examples.json";
import { engine, grammarOf } from "./support.js";

const spaced = ({ rules }) => rules.map(({ left, right }) => [...left, ">", ...right].join(" ")).join("; ");
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const loud = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== "note");

test.each(samples)("the sample $id is read", async (sample) => {
  const reading = await engine.read(sample.text);
  expect(reading.grammar).toMatchObject({ start: sample.start, rules: sample.rules });
  expect(reading.grammar.variables.toSorted()).toEqual(sample.variables.toSorted());
  expect(loud(reading).length > 0).toBe("warns" in sample);
  for (const { otherReadings } of loud(reading)) {
    expect((await engine.read(sample.text, otherReadings[0])).grammar).not.toEqual(reading.grammar);
  }
});

test("every worked example reads as one symbol a character", async () => {
  const strings = (value) =>
    typeof value === "object" && value ? Object.values(value).flatMap(strings) : [value];
  const texts = new Set(strings(examples).filter((text) => /^\w -> /.test(text) && !/\. /.test(text)));
  expect(texts.size).toBeGreaterThan(40);
  for (const text of texts) {
    const rules = text.split("\n").flatMap((line) => {
      const [left, rights] = line.split(" -> ");
      return rights.split(" | ").map((right) => ({ left: [...left], right: [...right.replace("λ", "")] }));
    });
    const grammar = await grammarOf(text);
    expect(grammar, text).toMatchObject({ start: text[0], rules });
    expect(grammar.variables.toSorted(), text).toEqual([...new Set(text.match(/[A-Z]/g))].sort());
  }
});

test.each([
  ["E -> E+T | id\nT -> (E)|num", "E > E + T; E > id; T > ( E ); T > num"],
  ["S -> a S b | ab", "S > a S b; S > a b"],
  ["S -> if E then S | x := E\nE -> E <= E | 0", "S > if E then S; S > x := E; E > E <= E; E > 0"],
  ["Expr -> Expr+Term | Term\nTerm -> x", "Expr > Expr + Term; Expr > Term; Term > x"],
  ["S -> XaC_b\nXa -> a\nC_b -> b", "S > Xa C_b; Xa > a; C_b > b"],
  ["S0 -> S\nS -> 0S1 | 01", "S0 > S; S > 0 S 1; S > 0 1"],
  ["S -> N NP\nNP -> N P\nN -> cat\nP -> on", "S > N NP; NP > N P; N > cat; P > on"],
  ["<S> ::= a<S>b | ab | <empty>", "S > a S b; S > a b; S >"],
  ["S->aA,A->bB;B->c", "S > a A; A > b B; B > c"],
  ["S = aA, A = b", "S > a A; A > b"],
  ["S -> a |\n  b\n  | c /* or\n so */ // end\n# S -> d", "S > a; S > b; S > c"],
  ["1. S -> aA\n2. A -> b", "S > a A; A > b"],
  ["S -> aa # bbb | #", "S > a a # b b b; S > #"],
  ['S -> “|” \'λ\' "\\""', 'S > | λ "'],
  ["S → 𝑎𝑆𝑏 | 𝜀", "S > a S b; S >"],
  ["V = {S}, Σ = {i, d}\nS -> id", "S > i d"],
])("%j leaves no doubt", async (text, rules) => {
  const reading = await engine.read(text);
  expect([spaced(reading.grammar), codes(reading)]).toEqual([rules, []]);
});

test.each([
  ["S0 -> S\nS -> 0S0", "S0 > S; S > 0 S0", "name-or-symbols"],
  ["S -> aSb | hello", "S > a S b; S > hello", "read-as-word"],
  ["F -> (F) | NUM", "F > ( F ); F > NUM", "read-as-word"],
  ["S -> aa S | b", "S > a a S; S > b", "read-as-letters"],
  ["S -> Sun | a", "S > S u n; S > a", "read-as-letters"],
  ["S -> <S> | a", "S > S; S > a", "angles-as-name"],
  ["S -> (a|b)c", "S > ( a; S > b ) c", "sign-not-ebnf"],
  ["<list> ::= x {x}", "list > x { x }", "sign-not-ebnf"],
  ["S -> aλ", "S > a", "empty-among-symbols"],
  ["S -> a eps", "S > a eps", "read-as-terminal"],
  ["S -> a # a comment", "S > a", "sign-as-comment"],
  ["S -> a\n  b", "S > a b", "line-continues-rule"],
  ["S -> aA;\nA -> b;", "S > a A; A > b", "sign-ends-rule"],
  ["S -> AB\nAB -> BA\nA -> a", "S > A B; A B > B A; A > a", "left-as-symbols"],
  ["Σ = {a}\nS -> a | b", "S > a; S > b", "undeclared-terminal"],
  ["A -> a\nS -> A", "A > a; S > A", "start-not-s"],
])("%j is read with its doubt", async (text, rules, code) => {
  const reading = await engine.read(text);
  expect([spaced(reading.grammar), codes(reading)]).toEqual([rules, [code]]);
});

test.each([
  ["", "no-rules", 1, 1, ""],
  ["S -> a\r\nA b", "missing-arrow", 2, 1, "A b"],
  ["-> a", "missing-left-side", 1, 1, "->"],
  ["S -> 🙂 -> b", "second-arrow", 1, 8, "->"],
  ["S -> 'a", "unclosed-quote", 1, 6, "'a"],
  ["S -> a /* b", "unclosed-comment", 1, 8, "/*"],
  ["S -> a \\frac b", "unknown-command", 1, 8, "\\frac"],
  ["S | A -> a", "bad-left-side", 1, 3, "|"],
  ["S -> a\nx-y -> b", "left-without-variable", 2, 1, "x-y"],
  ["V = {S, a}, Σ = {a, b}\nS -> a", "both-roles", 1, 18, "a"],
  ["V = {S, A\nS -> A", "bad-set", 1, 1, "V = {S, A"],
])("%j is the error %s", async (text, code, line, column, stretch) => {
  const { grammar, diagnostics } = await engine.read(text);
  expect(grammar).toBeNull();
  expect(diagnostics[0]).toMatchObject({ severity: "error", code, line, column });
  expect(text.slice(diagnostics[0].from, diagnostics[0].to)).toBe(stretch);
});

test.each([
  ["S -> aSb (1)\nS -> b [5]", "S > a S b ( 1 ); S > b [ 5 ]"],
  ["S -> A 1\nA 1 -> a", "S > A 1; A 1 > a"],
  ["S -> aS or b", "S > a S or b"],
  ["S -> aME\nME -> SS", "S > a ME; ME > S S"],
])("%j offers its other reading (model-labelled)", async (text, rules) => {
  const [{ otherReadings }] = loud(await engine.read(text));
  expect(spaced((await engine.read(text, otherReadings[0])).grammar)).toBe(rules);
});

test("a line can name the start", async () => {
  for (const line of ["start: B", "Axioma = B", "G = (V, Σ, P, B)", "G = (T, N, B, P)"]) {
    expect((await grammarOf(`${line}\nA -> a\nB -> A`)).start).toBe("B");
  }
});

test("tokens cover the source in its own offsets", async () => {
  const text = "S → 🙂X₁ | 𝜀 // c\nX_1 -> 'id'";
  const { tokens } = await engine.read(text, { tokens: true });
  expect(tokens.map(({ role, from, to }) => `${role[0]}:${text.slice(from, to)}`).join(" ")).toBe(
    "v:S p:→ t:🙂 v:X₁ p:| e:𝜀 c:// c v:X_1 p:-> t:'id'",
  );
});

test("text and rules have limits", async () => {
  const rules = (count) => Array.from({ length: count }, (_, index) => `X${index} -> a`).join("\n");
  expect((await grammarOf(rules(10_000))).rules).toHaveLength(10_000);
  const wide = `S${" A".repeat(20_000)} -> ${"a|".repeat(15_000)}a`;
  for (const source of [
    rules(10_001),
    rules(70_000),
    wide,
    `S -> ${"a".repeat(2 ** 20)}`,
    new Uint8Array(50e6),
  ]) {
    expect(await engine.read(source)).toMatchObject({ grammar: null, diagnostics: [{ code: "limit" }] });
  }
});

test.each([
  "S → aSb | λ",
  "E → E + id | ( E ) | id",
  "S0 → X1X12 | λ\nX1 → a\nX12 → b",
  "S0 → S\nS → 0 S 0 | 1",
  'S → "|" S | "λ"',
  "G = (V, Σ, P, S)\nV = {S}\nΣ = {}",
  "G = (V, Σ, P, S)\nV = {S, A}\nΣ = {a}\nA → a\nS → AA",
])("%j is written as it was read", async (text) => {
  expect(await engine.write(await grammarOf(text))).toBe(text);
});

test("writing follows its options and refuses unknown ones", async () => {
  const grammar = await grammarOf("S -> aS | λ");
  expect(await engine.write(grammar, { arrow: "::=", emptySymbol: "ε" })).toBe("S ::= aS | ε");
  await expect(engine.write(grammar, { format: "runes" })).rejects.toMatchObject({ code: "invalid" });
});
