// The modules that web/engine/built.d.ts declares.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const gzipped = gzipSync(readFileSync("build/wasm/derivo.wasm"), { level: 9 });

/**
 * @param {"inside" | "beside"} wasm Whether the WebAssembly goes in the script or in a file of its own. That
 * file ends in .bin, which every host serves and none tries to decode.
 * @returns {import("vite").Plugin}
 */
export const builtEngine = (wasm) => ({
  name: "built-engine",
  resolveId: (id) => (id.startsWith("built:") ? `\0${id}` : undefined),
  load(id) {
    if (id === "\0built:loader") {
      // The loader is handed its bytes, so it has no use for its own address.
      return readFileSync("build/wasm/derivo.mjs", "utf8").replaceAll("import.meta.url", '""');
    }
    if (id !== "\0built:wasm") return undefined;
    if (wasm === "inside") return `export default "${gzipped.toString("base64")}"`;
    const file = this.emitFile({ type: "asset", name: "engine.bin", source: gzipped });
    return `export default new URL(import.meta.ROLLUP_FILE_URL_${file})`;
  },
});
