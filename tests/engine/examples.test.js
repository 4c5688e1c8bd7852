import { expect, test } from "vitest";
import { allExamples } from "../../web/state/examples.ts";
import { engine } from "./support.js";

test("every grammar of the Examples menu reads without a warning or error", async () => {
  const texts = allExamples.flatMap(({ text, choices }) => [text, choices?.cmpG, choices?.operand]);
  for (const text of texts.filter(Boolean)) {
    const { diagnostics } = await engine.read(text);
    const doubts = diagnostics.filter(({ severity }) => severity !== "note");
    expect.soft(doubts, text).toEqual([]);
  }
});
