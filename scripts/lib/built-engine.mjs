// The modules that web/engine/built.d.ts declares.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";

/** The module that the site starts on. A quick build has only the whole one. */
export const firstOnSite = existsSync("build/wasm/opening.wasm") ? "opening" : "derivo";

const gzipped = Object.fromEntries(
  [...new Set([firstOnSite, "derivo"])].map((name) => [
    name,
    gzipSync(readFileSync(`build/wasm/${name}.wasm`), { level: 9 }),
  ]),
);

/**
 * @param {"inside" | "beside"} wasm Whether the WebAssembly goes in the script or in a file of its own. That
 * file ends in .bin, which every host serves and none tries to decode.
 * @returns {import("vite").Plugin}
 */
export const builtEngine = (wasm) => ({
  name: "built-engine",
  resolveId(id) {
    if (id !== "built:first-module") return id.startsWith("built:") ? `\0${id}` : undefined;
    return resolve(
      `web/engine/modules/${wasm === "beside" && firstOnSite === "opening" ? "opening" : "whole"}.ts`,
    );
  },
  load(id) {
    if (!id.startsWith("\0built:")) return undefined;
    const [, part, name = ""] = id.split(/[:/]/);
    if (part === "loader") {
      // The loader is handed its bytes, so it has no use for its own address.
      return readFileSync(`build/wasm/${name}.mjs`, "utf8").replaceAll("import.meta.url", '""');
    }
    if (wasm === "inside") return `export default "${gzipped[name]?.toString("base64")}"`;
    const file = this.emitFile({ type: "asset", name: `${name}.bin`, source: gzipped[name] ?? "" });
    return `export default new URL(import.meta.ROLLUP_FILE_URL_${file})`;
  },
});
