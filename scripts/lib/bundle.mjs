// Turns web/ and the compiled engine into dist/. Each script is whole, with the WebAssembly inside it,
// because a sandboxed frame or a file on disk cannot fetch anything.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** The modules that web/engine/built.d.ts declares. @type {Record<string, () => string>} */
const builtModules = {
  // The loader is handed its bytes, so it has no use for its own address.
  "built:loader": () => readFileSync("build/wasm/derivo.mjs", "utf8").replaceAll("import.meta.url", '""'),
  "built:wasm": () =>
    `export default "${gzipSync(readFileSync("build/wasm/derivo.wasm"), { level: 9 }).toString("base64")}"`,
};

/** @returns {import("vite").Plugin} */
const builtEngine = () => ({
  name: "built-engine",
  resolveId: (id) => (id in builtModules ? `\0${id}` : undefined),
  load: (id) => builtModules[id.slice(1)]?.(),
});

/** @param {string} entry @param {"es" | "iife"} format @param {string} fileName */
function bundle(entry, format, fileName) {
  return build({
    configFile: false,
    logLevel: "warn",
    plugins: [builtEngine()],
    worker: { plugins: () => [builtEngine()] },
    build: {
      emptyOutDir: false,
      target: "es2022",
      cssTarget: ["chrome123", "firefox128", "safari17.5"],
      lib: { entry, formats: [format], name: "Derivo", fileName: () => fileName },
    },
  });
}

rmSync("dist", { recursive: true, force: true });
await bundle("web/engine/index.ts", "es", "engine.js");
await bundle("web/main.ts", "iife", "derivo.js");
copyFileSync("web/index.html", "dist/index.html");

execFileSync("tsc", ["--project", "web/engine"], { stdio: "inherit" });
writeFileSync("dist/engine.d.ts", 'export * from "./types/engine/index.js";\n');
