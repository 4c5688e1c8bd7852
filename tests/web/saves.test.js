import { expect, test } from "vitest";
import { Saver, savesIn } from "../../web/state/saves.ts";
import { openingState } from "../../web/state/state.ts";

const opening = openingState("en");

function memoryStore(records = new Map()) {
  return {
    read: (key) => records.get(key),
    write: (key, value) => Boolean(value === undefined ? records.delete(key) : records.set(key, value)),
    keys: () => [...records.keys()],
  };
}

test("typing keeps one record, with every choice whole", () => {
  const store = memoryStore();
  const saver = new Saver(store);
  let state = { ...opening, choices: { sheet: "é\n".repeat(50_000) } };
  for (const key of " | abc") {
    const before = state;
    state = { ...state, text: state.text + key };
    saver.keep(state, before);
  }
  expect(savesIn(store)).toMatchObject([{ typed: true, state }]);
});

test("opening any number of grammars never pushes out one that was typed", () => {
  const store = memoryStore();
  const saver = new Saver(store);
  saver.keep({ ...opening, text: "S → mine" }, opening);
  for (let count = 0; count < 100; count++) {
    const example = { ...opening, text: `S → ${count}` };
    saver.open(example);
    saver.keep(example);
  }
  expect(savesIn(store)).toHaveLength(11);
  expect(savesIn(store).find(({ typed }) => typed).state.text).toBe("S → mine");
});

test("a released save opens, and one that is spoilt or from a later release is left alone", () => {
  const records = new Map([
    [
      "work.a",
      '{"version":1,"time":5,"typed":true,"fields":{"g":"S → a","w":"a","view":"trees","x.pair":"yes"}}',
    ],
    ["work.b", '{"version":2,"time":6,"fields":{"g":"S → b"}}'],
    ["work.c", '{"version":1,"time":7,"fields":{"g":7}}'],
    ["work.d", "{"],
    ["work.e", "null"],
  ]);
  const store = memoryStore(records);
  expect(savesIn(store)).toMatchObject([
    { state: { text: "S → a", view: "trees", choices: { pair: "yes" } } },
  ]);
  new Saver(store).keep(opening);
  expect(records.size).toBe(6);
});
