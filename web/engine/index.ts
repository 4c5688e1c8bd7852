// derivo/engine: the public module.
import load from "built:loader/derivo";
import { type Engine, engineOver } from "./engine.ts";
import { Instance } from "./instance.ts";
import whole from "./modules/whole.ts";
import { WorkerQueue } from "./worker-queue.ts";

export type * from "./calls/analysis.ts";
export type * from "./calls/automata.ts";
export type * from "./calls/closure.ts";
export type * from "./calls/derivation.ts";
export type * from "./calls/exercise.ts";
export type * from "./calls/language.ts";
export type * from "./calls/notation.ts";
export type * from "./calls/parse.ts";
export type * from "./calls/predictive.ts";
export type * from "./calls/pumping.ts";
export type * from "./calls/transform.ts";
export { Refusal } from "./errors.ts";
export type { Grammar, Rule, Span, Tree, Word } from "./types.ts";
export type { Engine };

/** In a page the engine runs in a Web Worker; anywhere else, on the calling thread. */
export async function createEngine(): Promise<Engine> {
  if ("document" in globalThis && "Worker" in globalThis) return engineOver(new WorkerQueue().transport());
  const instance = new Instance(load, await whole.file.bytes());
  return engineOver((call, request) => instance.answer(call, request, () => {}));
}
