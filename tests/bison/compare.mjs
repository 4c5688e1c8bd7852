// Compares the LALR(1) and LR(1) verdicts with those of GNU Bison, on seeded random clean grammars.
// After scripts/build: node tests/bison/compare.mjs [grammars]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEngine } from "../../dist/engine.js";

const variables = ["S", "A", "B", "C"];
const terminals = ["a", "b", "c", "d"];
let seed = 1;

function below(bound) {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}

const pick = (names) => names[below(names.length)];
const some = (count, make) => Array.from({ length: count }, make);

/** Few grammars are LR(1) but not LALR(1), so every other one has two variables that share a body. */
function randomGrammar(withTwins) {
  const body = () => some(below(4), () => pick(below(5) < 2 ? variables : terminals));
  const rule = (left, right) => ({ left: [left], right });
  const shared = body();
  const framed = ["aA", "aB", "bA", "bB"].map((begun) => rule("S", [...begun, pick([...terminals, "C"])]));
  const rules = withTwins
    ? [...framed, rule("A", shared), rule("B", shared), rule("C", body())]
    : variables.flatMap((left) => some(1 + below(3), () => rule(left, body())));
  return { start: "S", variables, terminals, rules };
}

function bisonAccepts(file, { start, rules }, type) {
  const lines = rules.map(({ left, right }) => `${left[0]}: ${right.join(" ") || "%empty"};`);
  writeFileSync(file, `%token ${terminals.join(" ")}\n%start ${start}\n%%\n${lines.join("\n")}\n`);
  const { error, status, stderr } = spawnSync("bison", ["-fsyntax-only", `-Dlr.type=${type}`, file], {
    encoding: "utf8",
  });
  if (error || status !== 0) throw new Error(`bison failed: ${error?.message ?? stderr}`);
  return !stderr.includes("-Wconflicts-");
}

const wanted = Number(process.argv[2] ?? 1000);
const engine = await createEngine();
const folder = mkdtempSync(join(tmpdir(), "derivo-bison-"));
const tally = { "LALR(1)": 0, "LR(1) only": 0, neither: 0, disagreements: 0 };
try {
  const seen = new Set();
  while (seen.size < wanted) {
    const { grammar } = await engine.transform(randomGrammar(seen.size % 2 === 1), "clean");
    const text = JSON.stringify(grammar.rules);
    if (!grammar.rules.length || seen.has(text)) continue;
    seen.add(text);
    const { lalr1, lr1 } = (await engine.predictive(grammar)).classes;
    const theirs = ["lalr", "canonical-lr"].map((type) => bisonAccepts(join(folder, "g.y"), grammar, type));
    tally[lalr1 ? "LALR(1)" : lr1 ? "LR(1) only" : "neither"]++;
    if (theirs[0] === lalr1 && theirs[1] === lr1) continue;
    tally.disagreements++;
    console.log(`Derivo says ${[lalr1, lr1]} and Bison ${theirs}: ${text}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(tally);
process.exitCode = tally.disagreements ? 1 : 0;
