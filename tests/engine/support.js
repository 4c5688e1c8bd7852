import { expect } from "vitest";
import { createEngine } from "../../dist/engine.js";

export const engine = await createEngine();

export async function grammarOf(text) {
  const { grammar, diagnostics } = await engine.read(text);
  expect(grammar, JSON.stringify(diagnostics)).not.toBeNull();
  return grammar;
}
