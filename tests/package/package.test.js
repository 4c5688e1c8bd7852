// Installs what `npm pack` makes of the present build, outside the checkout.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const course = mkdtempSync(join(tmpdir(), "derivo-course-"));
const derivo = join(course, "node_modules/.bin/derivo");
const run = (command, args, options) =>
  execFileSync(command, args, { cwd: course, encoding: "utf8", stdio: "pipe", ...options }).trim();

beforeAll(() => {
  const env = { ...process.env, DERIVO_BUILT: "yes" };
  const tarball = run("npm", ["pack", "--silent", "--pack-destination", course], { cwd: ".", env });
  writeFileSync(join(course, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", `./${tarball.split("\n").at(-1)}`]);
}, 120_000);

afterAll(() => rmSync(course, { recursive: true }));

test("the engine parses a word, and its types hold", () => {
  const program = `import { createEngine } from "derivo/engine";
    const engine = await createEngine();
    const { grammar } = await engine.read("S -> aSb | λ");
    if (grammar) for (const word of ["aabb", "aab"]) console.log((await engine.recognise(grammar, word)).accepted);
    // @ts-expect-error A grammar is not a number.
    void (() => engine.recognise(1, "a"));`;
  for (const file of ["parse.js", "parse.ts"]) writeFileSync(join(course, file), program);
  expect(run("node", ["parse.js"], { env: { PATH: process.env.PATH } })).toBe("true\nfalse");
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(
    spawnSync(resolve("node_modules/.bin/tsc"), [...options, "parse.ts"], { cwd: course, encoding: "utf8" }),
  ).toMatchObject({ status: 0, stdout: "" });
});

test("derivo copy writes the site with its licences, and spares a course's own index", () => {
  run("npx", ["--offline", "derivo", "copy", "docs/derivo"]);
  const read = (file) => readFileSync(join(course, "docs/derivo", file), "utf8");
  const named = [...read("sw.js").matchAll(/"(assets\/[^"]+)"/g)].map((match) => match[1]);
  // GitHub Pages would leave these out.
  expect(named.filter((file) => /\/[_.]/.test(file))).toEqual([]);
  expect(named.length).toBeGreaterThan(3);
  for (const file of ["index.html", "start.js", "derivo.js", "derivo.html", "engine.js", ...named]) {
    expect(existsSync(join(course, "docs/derivo", file)), file).toBe(true);
  }
  for (const name of [
    "lit-html",
    "@codemirror/view",
    "fflate",
    "uqr",
    "SIL OPEN FONT LICENSE",
    "Emscripten",
  ]) {
    expect(read("LICENCES.txt")).toContain(name);
  }
  run(derivo, ["copy", "docs/derivo"]);

  writeFileSync(join(course, "docs/index.html"), "The course");
  expect(() => run(derivo, ["copy", "docs"])).toThrow(/is not Derivo's/);
  expect(readFileSync(join(course, "docs/index.html"), "utf8")).toBe("The course");
  expect(() => run(derivo, ["copy"])).toThrow(/Usage/);
});

test("derivo serves the site and nothing else", async () => {
  const server = spawn(derivo, ["--port", "0"]);
  try {
    const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
    expect(await (await fetch(address)).text()).toContain("<derivo-page>");
    expect((await fetch(`${address}package.json`)).status).toBe(404);
  } finally {
    server.kill();
  }
});
