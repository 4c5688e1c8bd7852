// Run by limits.test.js in a process whose WebAssembly memory is capped. Prints what became of each job.
import { createEngine } from "../../dist/engine.js";

const engine = await createEngine();
const grammarOf = async (text) => (await engine.read(text)).grammar;
const [list, pairs] = [await grammarOf("S -> aS | a"), await grammarOf("S -> SS | a")];
const as = (length) => "a".repeat(length);

/** A0 → a A1, A1 → a A2, …, and so on round to A0. */
function ring(size) {
  const variables = Array.from({ length: size }, (_, index) => `A${index}`);
  const rules = variables.map((head, index) => ({ left: [head], right: ["a", `A${(index + 1) % size}`] }));
  return { start: "A0", variables, terminals: ["a"], rules };
}

const jobs = {
  "1 MB of text": () => engine.read(`S -> ${"a ".repeat(499_990)}`).then(({ grammar }) => grammar.rules),
  "10,000 rules": () => engine.recognise(ring(10_000), as(20_000)),
  "10,001 rules": () => engine.recognise(ring(10_001), "a"),
  "a rule of 1,100,000 symbols": () =>
    engine.classify({ ...list, rules: [{ left: ["S"], right: [...as(1_100_000)] }] }),
  "1,000,000 symbols": () => engine.recognise(list, [...as(1_000_000)]),
  "1,000,001 symbols": () => engine.recognise(list, as(1_000_001)),
  "1,000,001 symbols in an array": () => engine.recognise(list, [...as(1_000_001)]),
  "a word of 20 MB": () => engine.split(list, " ".repeat(20_000_001)),
  "a table of 2,000": () => engine.cykMap(pairs, as(2000)),
  "a table of 2,001": () => engine.cykMap(pairs, as(2001)),
  "CYK on 100,000": () => engine.recognise(pairs, as(100_000), { algorithm: "cyk" }),
  "CYK on 63,000": () => engine.recognise(pairs, as(63_000), { algorithm: "cyk" }),
  "a chart of 50,001": () => engine.earleySizes(list, as(50_001)),
  "a chart of 50 million items": () => engine.earleySizes(list, as(10_000)),
  "a million trees": () => engine.trees(pairs, as(12), { limit: 1_000_000 }),
  "after all that": () => engine.trees(pairs, as(400), { limit: 1 }),
};

const outcomes = {};
for (const [name, job] of Object.entries(jobs)) {
  outcomes[name] = await job().then(
    () => "answered",
    ({ code, reason }) => `${code} ${reason}`,
  );
}
console.log(JSON.stringify(outcomes));
