// Turns web/ and the compiled engine into dist/. The site is split, so that it starts quickly. derivo.js,
// derivo.html and engine.js are each whole, because a sandboxed frame or a file on disk cannot fetch anything.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { builtEngine, firstOnSite } from "./built-engine.mjs";
import { licences } from "./licences.mjs";

/** @param {"inside" | "beside"} wasm @param {import("vite").BuildOptions} options */
async function bundle(wasm, options) {
  const result = await build({
    configFile: false,
    logLevel: "warn",
    base: "./",
    plugins: [builtEngine(wasm)],
    worker: { plugins: () => [builtEngine(wasm)] },
    build: {
      emptyOutDir: false,
      target: "es2022",
      cssTarget: ["chrome123", "firefox128", "safari17.5"],
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      modulePreload: { polyfill: false },
      ...options,
    },
  });
  return [result].flat().flatMap((built) => ("output" in built ? built.output : []));
}

/** @param {string} entry @param {string} fileName @param {import("vite").BuildOptions} [options] */
const script = (entry, fileName, options) =>
  bundle("inside", {
    lib: { entry, formats: ["iife"], name: "Derivo", fileName: () => fileName },
    ...options,
  });

/** The loader's tag, which names what the first answer needs so that it all loads at once. @param {Awaited<ReturnType<typeof bundle>>} files */
function loaderTag(files) {
  const chunks = files.filter((file) => file.type === "chunk");
  /** @param {string} source */
  const chunkOf = (source) => chunks.find((chunk) => chunk.facadeModuleId?.endsWith(source))?.fileName;
  const entry = chunkOf("boot/site.ts");
  const first = new Set([entry, chunkOf("boot/site-page.ts")]);
  for (const name of first) {
    for (const imported of chunks.find((chunk) => chunk.fileName === name)?.imports ?? [])
      first.add(imported);
  }
  const engine = files.find(
    (file) => file.type === "asset" && file.names.includes(`${firstOnSite}.bin`),
  )?.fileName;
  return `<script src="start.js" data-entry="${entry}" data-engine="${engine}" data-modules="${[...first].join(" ")}"></script>`;
}

/** @param {string} fileName @param {string} tag */
function writePage(fileName, tag) {
  const page = readFileSync("web/index.html", "utf8").replace("<!-- script -->", () => tag);
  writeFileSync(`dist/${fileName}`, page);
}

/** @param {string} fileName */
const read = (fileName) => readFileSync(`dist/${fileName}`, "utf8");

rmSync("dist", { recursive: true, force: true });
const [site, , everything] = await Promise.all([
  bundle("beside", {
    rolldownOptions: { input: "web/boot/site.ts", preserveEntrySignatures: "allow-extension" },
  }),
  bundle("inside", { lib: { entry: "web/engine/index.ts", formats: ["es"], fileName: () => "engine.js" } }),
  script("web/boot/whole.ts", "derivo.js"),
  script("web/boot/loader.ts", "start.js", { target: "es2017" }),
  script("web/boot/service-worker.ts", "sw.js"),
]);

// A course page may well include the script once for each playground.
const whole = `/*! Derivo, under the MIT licence. LICENCES.txt has those of the libraries and fonts in it. */\nif(!customElements.get("derivo-editor")){${read("derivo.js")}\n}\n`;
writeFileSync("dist/derivo.js", whole);
writePage("index.html", loaderTag(site));
const notices = licences(everything);
writeFileSync("dist/LICENCES.txt", notices);
// The single file travels alone, so it carries its licences.
const comment = `<!--\n${notices.replace(/-{2,}/g, "-")}-->`;
writePage("derivo.html", `${comment}\n<script>${whole.replace(/<(?=!--|\/?script)/gi, "\\x3c")}</script>`);

// Every other file of the site has a digest in its name, and the page names them.
const files = ["index.html", "start.js", ...site.map(({ fileName }) => fileName)];
const id = createHash("sha256")
  .update(files + read("index.html") + read("start.js"))
  .digest("hex")
  .slice(0, 16);
writeFileSync("dist/sw.js", `const release=${JSON.stringify({ id, files })};${read("sw.js")}`);

execFileSync("tsc", ["--project", "web/engine"], { stdio: "inherit" });
writeFileSync("dist/engine.d.ts", 'export * from "./types/engine/index.js";\n');
