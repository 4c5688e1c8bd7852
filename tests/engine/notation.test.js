import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { engine, grammarOf } from "./support.js";

const forms = readFileSync("tests/cases/notation-forms.txt", "utf8")
  .split("\n=== ")
  .slice(1)
  .map((sample) => {
    const [, title, text, codes, rules] = sample.match(/^(.*)\n([\s\S]*?)\n---(.*)\n?([\s\S]*?)\n?$/);
    return { title, text, codes: codes.split(" ").slice(1), rules };
  });

/** As the file of samples writes it. */
function listed(grammar) {
  if (!grammar) return "";
  const spelled = (name) => {
    const capitalised = /^[A-Z]/.test(name);
    if (grammar.variables.includes(name)) return capitalised ? name : `<${name}>`;
    return capitalised ? `'${name}'` : name;
  };
  const side = (names) => names.map(spelled).join(" ") || "()";
  const lines =
    side(grammar.rules[0].left) === spelled(grammar.start) ? [] : [`start ${spelled(grammar.start)}`];
  grammar.rules.forEach(({ left, right }, index) => {
    const continues = index > 0 && side(grammar.rules[index - 1].left) === side(left);
    lines.push(`${continues ? `${lines.pop()} |` : `${side(left)} >`} ${side(right)}`);
  });
  return lines.join("\n");
}

const loudCodes = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== "note").map(({ code }) => code);
const jflap = (type, inside = "") =>
  `<?xml version="1.0"?><structure>&#13;<type>${type}</type>${inside}</structure>`;
const productions = (...rules) =>
  jflap(
    "grammar",
    rules
      .map(([left, right]) => `<production><left>${left}</left><right>${right}</right></production>`)
      .join(""),
  );

test.each(forms)("$title", async ({ text, codes, rules }) => {
  const reading = await engine.read(text);
  expect([listed(reading.grammar), loudCodes(reading)]).toEqual([rules, codes]);
});

test.each(forms.filter(({ rules }) => rules))("$title, saved in other ways", async ({ text, rules }) => {
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  const savings = [
    Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}\r\n`),
    text.replaceAll("\n", "\r"),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    `\n\n${text.normalize("NFD")}\n\n`,
    text.replace(/^/gm, "  "),
    text.replace(/(?<!\\)$/gm, " \t"),
  ];
  for (const [index, saved] of savings.entries())
    expect(listed((await engine.read(saved)).grammar), `${index}`).toBe(rules);
});

test("every offer of another reading gives one", async () => {
  for (const { title, text, rules } of forms) {
    for (const other of (await engine.read(text)).diagnostics.flatMap(({ otherReadings }) => otherReadings)) {
      expect(listed((await engine.read(text, other)).grammar), `${title} ${JSON.stringify(other)}`).not.toBe(
        rules,
      );
    }
  }
});

test.each([
  ["S -> aS | e", { meanings: { e: "empty" } }, "S > a S | ()"],
  ["S -> aS | #", { meanings: { "#": "terminal" } }, "S > a S | #"],
  ["S -> λxS | x", { meanings: { λ: "terminal" } }, "S > λ x S | x"],
  ["S -> aX | b", { meanings: { X: "terminal", b: "variable" } }, "S > a 'X' | <b>"],
  ["S -> idS | id", { meanings: { id: "symbols" } }, "S > i d S | i d"],
  ["S -> abS | ab", { meanings: { ab: "terminal" } }, "S > ab S | ab"],
  ["S -> aS + b", { meanings: { "+": "or" } }, "S > a S | b"],
  ["S -> AB\nAB -> BA\nA -> a", { meanings: { AB: "variable", B: "terminal" } }, "S > AB\nAB > 'B' A\nA > a"],
  ["A -> a\nB -> A", { start: "B" }, "start B\nA > a\nB > A"],
  ["S -> if S | a", { notation: "letters" }, "S > i f S | a"],
  ["S -> aa S | ab", { notation: "words" }, "S > aa S | ab"],
  ["S -> (a|b)*c", { notation: "ebnf" }, "S > S1 c\nS1 > a S1 | b S1 | ()"],
  ['S -> ["a"]', { notation: "plain" }, "S > [ a ]"],
  ["S -> aSb | .", { notation: "grammophone" }, "S > aSb | ()"],
  ["S -> aS | b", { start: "Z", meanings: { S: "terminal", q: "variable" } }, "S > a S | b"],
])("%j with %j", async (text, options, rules) => {
  expect(listed((await engine.read(text, options)).grammar)).toBe(rules);
});

test("JFLAP's grammars are read a character at a time, with their doubts", async () => {
  const file = productions(["S", "id&lt;Ñ"], ["Ñ", "a|λ"], ["aÑ", ""]);
  const reading = await engine.read(file);
  expect(listed(reading.grammar)).toBe("S > i d < <Ñ>\n<Ñ> > a | λ\na <Ñ> > ()");
  expect(reading.grammar.rules).toHaveLength(3);
  expect(reading.diagnostics.map(({ from, to }) => file.slice(from, to))).toEqual(["|", "λ"]);
  const meanings = Object.assign(
    {},
    ...reading.diagnostics.map(({ otherReadings }) => otherReadings[0].meanings),
  );
  expect(listed((await engine.read(file, { meanings })).grammar)).toContain("<Ñ> > a | ()");
});

test("Windows-1252 is read, and said to be a guess", async () => {
  const bytes = Buffer.from("S \x96> \xf1S | \x93s\xed\x94", "latin1");
  const { grammar, diagnostics } = await engine.read(bytes);
  expect([listed(grammar), diagnostics.map(({ code }) => code)]).toEqual([
    "S > ñ S | sí",
    ["encoding-guessed"],
  ]);
  expect(await engine.decode(bytes)).toEqual({ text: "S –> ñS | “sí”", guessed: true });
});

test.each([
  ["file-is-pdf", Buffer.from(`%PDF-1.7\n${"x".repeat(2e6)}`)],
  ["file-is-document", Buffer.from("PK\x03\x04....")],
  ["file-is-picture", Buffer.from("\x89PNG\r\n", "latin1")],
  ["not-text", Buffer.from("\x7fELF\x02\x01\x01\0\0")],
  ["jflap-turing", jflap("turing")],
  ["jflap-automaton", jflap("pda")],
  ["jflap-other", jflap("mealy")],
  ["not-jflap", '<?xml version="1.0"?><svg/>'],
  ["bad-xml", jflap("grammar", "<production>")],
  ["bad-xml", productions(["S", "&#xD800;"])],
  ["limit", jflap("grammar", '<a b="/>">'.repeat(50_000))],
  ["limit", `s = ${"[".repeat(50_000)}"a"${"]".repeat(50_000)}`],
  [
    "limit",
    `<${"a".repeat(500_000)}> ::= ${Array.from({ length: 9000 }, (_, index) => `"${index}"`).join("|")}`,
  ],
])("what cannot be read is named: %s", async (code, source) => {
  expect(await engine.read(source)).toMatchObject({ grammar: null, diagnostics: [{ code }] });
});

test("each format is written as its tool expects", async () => {
  const grammar = await grammarOf("E -> id E'\nE' -> < E | % | λ");
  const written = (format) => engine.write(grammar, { format });
  expect(await written("bnf")).toBe(`<E> ::= "id" <E'>\n<E'> ::= "<" <E> | "%" | λ`);
  expect(await written("latex")).toBe(
    "\\begin{align*}\n  E &\\to \\texttt{id} \\; E' \\\\\n  E' &\\to < \\; E \\mid \\% \\mid \\lambda\n\\end{align*}",
  );
  expect(await written("nltk")).toBe(`# Ep = "E'"\nE -> 'id' Ep\nEp -> '<' E | '%' |\n`);
  expect(await written("grammophone")).toBe(`E -> id "E'" .\n"E'" -> "<" E | "%" | .\n`);
  const { text, renamings, notes } = await engine.writeWithNotes(grammar, { format: "jflap" });
  expect(text).toContain("<left>A</left>\n\t\t<right>&lt;E</right>");
  expect([renamings, notes]).toEqual([
    [
      { from: "E'", to: "A" },
      { from: "id", to: "i" },
    ],
    [],
  ]);
});

test("a format refuses what it cannot hold", async () => {
  const refusal = async (text, format) =>
    engine.write(await grammarOf(text), { format }).catch(({ reason }) => reason);
  expect(await refusal("S -> aX", "grammophone")).toBe("format-needs-rules");
  expect(await refusal("S -> aS\naS -> b", "nltk")).toBe("not-context-free");
  expect(await refusal(Array.from({ length: 60 }, (_, index) => `X${index} -> a`).join("\n"), "jflap")).toBe(
    "too-many-for-jflap",
  );
});

test("stars in a name written as LaTeX are not taken for Markdown's bold", async () => {
  for (const name of ["**a**", "a)**b**", "}**a**", "a}b **c** d"]) {
    for (const [variable, terminal] of [
      ["S", name],
      [name, "a"],
    ]) {
      const rules = [{ left: [variable], right: [terminal, variable] }];
      const grammar = { start: variable, variables: [variable], terminals: [terminal], rules };
      expect(await grammarOf(await engine.write(grammar, { format: "latex" }))).toEqual(grammar);
    }
  }
});

test("a quoted digit that begins a left side is not taken for the rule's number", async () => {
  const rules = [
    { left: ["1", "S"], right: ["2", "S"] },
    { left: ["2", "S"], right: [] },
  ];
  const grammar = { start: "S", variables: ["S"], terminals: ["1", "2"], rules };
  for (const format of ["text", "bnf", "latex"])
    expect(await grammarOf(await engine.write(grammar, { format }))).toEqual(grammar);
});
