// The site starts on a small module that only reads and parses, and fetches the whole one when it needs more.
import source from "built:wasm/opening";
import { WasmFile } from "../wasm-file.ts";
import type { EngineModule } from "./module.ts";
import Worker from "./opening-worker.ts?worker&inline";

export default {
  file: new WasmFile(source),
  Worker,
  whole: async () => (await import("./whole.ts")).default,
} satisfies EngineModule;
