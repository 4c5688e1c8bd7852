// Each contender takes a job and gives `run`, which is timed and returns the verdict.
import { readFileSync } from "node:fs";
import { wasmMemory } from "../support/wasm-memory.js";
import { grammarOf, grammars } from "./inputs.js";

/** The shipped engine. Between runs it is given other work, so that no run finds anything kept from the last. */
function derivo(ask) {
  return async (job) => {
    const engine = await (await import("../../dist/engine.js")).createEngine();
    await engine.read("S -> a");
    const [grammar, memory] = [grammarOf(job.rules), wasmMemory()];
    return {
      memory,
      between: () => ask(engine, grammarOf(["Sa"]), "a"),
      run: () => ask(engine, grammar, job.word),
    };
  };
}

const recognising = (algorithm) =>
  derivo(async (engine, grammar, word) => (await engine.recognise(grammar, word, { algorithm })).accepted);

function leavesOf(tree) {
  let leaves = "";
  for (const pending = [tree]; pending.length; ) {
    const { symbol, children } = pending.pop();
    if (children) pending.push(...children.toReversed());
    else leaves += symbol;
  }
  return leaves;
}

function loop(module, name) {
  return async ({ rules, word }) => {
    const load = (await import(`../../build/wasm/${module}.mjs`)).default;
    const loops = await load({ wasmBinary: readFileSync(`build/wasm/${module}.wasm`) });
    for (const rule of rules) loops._add_rule(...Buffer.from(`${rule}\0`));
    // A few short runs let V8 optimise the loop, since the long one may be run only once.
    for (const [index, letter] of Buffer.from(word).entries()) {
      loops._add_letter(letter);
      if (index >= 80 && index < 100) loops[name]();
    }
    await new Promise((resolve) => setTimeout(resolve, 200));
    return { memory: wasmMemory(), run: () => Boolean(loops[name]()) };
  };
}

const other = grammarOf(grammars.balancedToo);
const comparedLength = 20;
const wordsCompared = 2 ** (comparedLength + 1) - 1;
const wordsSampled = 2000;

export const contenders = {
  earley: recognising("earley"),
  cyk: recognising("cyk"),
  auto: recognising("auto"),
  table: derivo(async (engine, grammar, word) => (await engine.cyk(grammar, word)).accepted),
  tree: derivo(async (engine, grammar, word) => {
    const { trees } = await engine.trees(grammar, word, { limit: 1 });
    return trees.length === 1 && leavesOf(trees[0]) === word;
  }),
  compare: derivo(async (engine, grammar) => {
    const { verdict, checkedUpTo } = await engine.compare(grammar, other, { maxLength: comparedLength });
    return verdict === "unknown" && checkedUpTo === comparedLength;
  }),

  /** Times an even sample of the words, and scales that up to all of them. */
  async "each word"(job) {
    const nth = (number) => number.toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b");
    const step = Math.floor(wordsCompared / wordsSampled) | 1;
    const sample = Array.from({ length: wordsSampled }, (_, index) =>
      nth(1 + ((index * step) % wordsCompared)),
    );
    const agree = derivo(async (engine, grammar) => {
      const verdicts = [];
      for (const each of [grammar, other]) {
        let bits = "";
        for (const word of sample) bits += Number((await engine.recognise(each, word)).accepted);
        verdicts.push(bits);
      }
      return verdicts[0] === verdicts[1];
    });
    return { ...(await agree(job)), between: undefined, scale: wordsCompared / wordsSampled };
  },

  async nearley({ rules, word }) {
    const { Grammar, Parser } = (await import("nearley")).default;
    const ParserRules = rules.map(([name, ...body]) => ({
      name,
      symbols: body.map((symbol) => (/[A-Z]/.test(symbol) ? symbol : { literal: symbol })),
    }));
    const grammar = Grammar.fromCompiled({ ParserRules, ParserStart: "S" });
    return { run: () => new Parser(grammar).feed(word).results.length > 0 };
  },

  textbook: loop("cyk_simd", "_by_textbook"),
  simd: loop("cyk_simd", "_by_rows"),
  scalar: loop("cyk_scalar", "_by_rows"),
};
