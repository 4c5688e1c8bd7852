import source from "built:wasm/derivo";
import { WasmFile } from "../wasm-file.ts";
import type { EngineModule } from "./module.ts";
import Worker from "./whole-worker.ts?worker&inline";

export default { file: new WasmFile(source), Worker } satisfies EngineModule;
