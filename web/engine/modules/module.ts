import type { WasmFile } from "../wasm-file.ts";

/** A build of the engine. Each has a loader of its own, and so a worker of its own. */
export interface EngineModule {
  file: WasmFile;
  Worker: new () => Worker;
  /** Given if it lacks some calls: the module that has them all. */
  whole?: () => Promise<EngineModule>;
}
