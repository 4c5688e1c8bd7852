import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const catalogues = Object.values(import.meta.glob("../../web/messages/**/*.ts", { eager: true }))
  .flatMap((module) => Object.values(module))
  .filter((exported) => exported.en && exported.es);

/** Every key at any depth, with its path and value. */
function entries(messages, path = "") {
  return Object.entries(messages).flatMap(([key, value]) => [
    { key, path: `${path}/${key}`, value },
    ...(typeof value === "object" ? entries(value, `${path}/${key}`) : []),
  ]);
}

test("every code of the C++ engine has a sentence", () => {
  const known = new Set(catalogues.flatMap(({ en }) => entries(en)).map(({ key }) => key));
  const codes = ["core", "wasm"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /\.[ch]pp$/.test(file))
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(/"([\w-]+)"_code/g)].map((match) => match[1]));
  expect(codes).toContain("not-context-free");
  expect(codes.filter((code) => !known.has(code))).toEqual([]);
});

test("English and Spanish have the same sentences, with the same holes", () => {
  const holes = (messages) =>
    Object.fromEntries(
      entries(messages)
        .filter(({ value }) => typeof value === "string")
        .map(({ path, value }) => [path, [...new Set(value.match(/\{\w+\}/g))].sort()]),
    );
  for (const { en, es } of catalogues) expect(holes(es)).toEqual(holes(en));
});
