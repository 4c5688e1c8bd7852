// The worker's side: first the engine's bytes arrive, then one request at a time.
import { Instance, type Loader } from "./instance.ts";

export type ToWorker = ArrayBuffer | { call: string; request: string };
/** An answer's text, or how much of the job is done. */
export type FromWorker = string | number;

export function serve(load: Loader): void {
  let instance: Instance;
  const reply = (message: FromWorker) => postMessage(message);

  self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
    if (data instanceof ArrayBuffer) instance = new Instance(load, data);
    else reply(await instance.answer(data.call, data.request, reply));
  };
}
