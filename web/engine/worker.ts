// The worker's side: first the engine's bytes arrive, then one request at a time.
import { Instance } from "./instance.ts";

export type ToWorker = ArrayBuffer | { call: string; request: string };
/** An answer's text, or how much of the job is done. */
export type FromWorker = string | number;

let instance: Instance;
const reply = (message: FromWorker) => postMessage(message);

self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if (data instanceof ArrayBuffer) instance = new Instance(data);
  else reply(await instance.answer(data.call, data.request, reply));
};
