import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createEngine } from "../../dist/engine.js";
import { wasmMegabytes } from "../support/wasm-memory.js";

test("in 192 MB, work up to each limit is answered and work past it is refused by name", () => {
  const pages = (192 * 2 ** 20) / 2 ** 16;
  const printed = execFileSync(process.execPath, [`--wasm-max-mem-pages=${pages}`, "tests/engine/capped.js"]);
  expect(JSON.parse(printed)).toEqual({
    "1 MB of text": "answered",
    "10,000 rules": "answered",
    "10,001 rules": "limit too-many-rules",
    "a rule of 1,100,000 symbols": "limit grammar-too-large",
    "1,000,000 symbols": "answered",
    "1,000,001 symbols": "limit word-too-long",
    "1,000,001 symbols in an array": "limit word-too-long",
    "a word of 20 MB": "limit word-text-too-long",
    "a table of 2,000": "answered",
    "a table of 2,001": "limit word-too-long-for-table",
    "CYK on 100,000": "limit cyk-table-too-large",
    // Its 249 MB are within the limit, but not within this process.
    "CYK on 63,000": "limit out-of-memory",
    "a chart of 50,001": "limit word-too-long-for-chart",
    "a chart of 50 million items": "limit too-many-items",
    "a million trees": "limit too-many-trees",
    "after all that": "answered",
  });
});

test("memory stays flat over 10,000 edits, refused ones among them", async () => {
  const engine = await createEngine();
  await engine.read("S -> a");
  const before = wasmMegabytes();
  for (let edit = 0; edit < 10_000; edit++) {
    const name = `x${edit}`;
    const { grammar } = await engine.read(`S -> "a" S "b" | "${name}"`);
    const word = ["a", name, "b"].slice(0, 1 + (edit % 3));
    expect((await engine.recognise(grammar, word, { explain: true })).accepted).toBe(word.length === 3);
    const asks = [engine.cyk, engine.earley, engine.trees, () => engine.cykWorking(grammar, word, {})];
    await asks[edit % 4](grammar, word).catch(({ code }) => expect(code).toBe("invalid"));
  }
  expect(wasmMegabytes()).toBe(before);
});

test("the memory of a huge job is given back", async () => {
  const engine = await createEngine();
  await engine.read("S -> a");
  const before = wasmMegabytes();
  const { grammar } = await engine.read("S -> AA\nA -> a");
  const huge = engine.recognise(grammar, "b".repeat(45_000), { algorithm: "cyk" });
  const [first, second] = await Promise.all([huge, engine.recognise(grammar, "aa")]);
  expect([first.accepted, second.accepted, wasmMegabytes()]).toEqual([false, true, before]);
});

test("what is not a file's bytes is refused as invalid", async () => {
  const engine = await createEngine();
  for (const source of [undefined, null, "S -> a", {}]) {
    await expect(engine.decode(source)).rejects.toMatchObject({ code: "invalid" });
  }
});
