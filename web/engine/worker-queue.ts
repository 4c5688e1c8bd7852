// Runs jobs in one Web Worker, one at a time. WebAssembly cannot be interrupted, so a slow job is
// stopped by replacing the worker.
import { Refusal } from "./errors.ts";
import type { Transport } from "./protocol.ts";
import { wasmBytes } from "./wasm-bytes.ts";
import type { FromWorker, ToWorker } from "./worker.ts";
import EngineWorker from "./worker.ts?worker&inline";

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
  /** Goes before other jobs, and makes a slow one start again afterwards. For what follows each key press. */
  urgent?: boolean;
}

interface Job extends JobOptions {
  call: string;
  request: string;
  resolve: (answer: string) => void;
  reject: (reason: unknown) => void;
}

/** A job that has run for less than this is likely to end sooner than a new worker would start. */
const patienceMs = 150;

export class WorkerQueue {
  private worker?: Worker;
  /** Whether the worker has answered anything. One that is still starting is not worth replacing. */
  private warm = false;
  private waiting: Job[] = [];
  private running?: { job: Job; slow: boolean; timer: ReturnType<typeof setTimeout> };

  get idle(): boolean {
    return !this.running && !this.waiting.length;
  }

  transport(options: JobOptions = {}): Transport {
    return async (call, request) => {
      const bytes = await wasmBytes();
      options.signal?.throwIfAborted();
      const { signal } = options;
      let abort = () => {};
      return new Promise<string>((resolve, reject) => {
        abort = () => {
          reject(signal?.reason);
          this.advance(bytes);
        };
        signal?.addEventListener("abort", abort);
        this.waiting.push({ ...options, call, request, resolve, reject });
        this.advance(bytes);
      }).finally(() => signal?.removeEventListener("abort", abort));
    };
  }

  private advance(bytes: ArrayBuffer): void {
    this.waiting = this.waiting.filter((job) => !job.signal?.aborted);
    const urgent = this.waiting.findIndex((job) => job.urgent);
    if (this.running) {
      const { job, slow } = this.running;
      const unwanted = job.signal?.aborted;
      if (!slow || !(unwanted || (urgent >= 0 && !job.urgent))) return;
      if (!unwanted) this.waiting.push(job);
      this.dropWorker();
    }
    const [next] = this.waiting.splice(Math.max(urgent, 0), 1);
    if (next) this.run(next, bytes);
  }

  private run(job: Job, bytes: ArrayBuffer): void {
    const markSlow = () => {
      running.slow = true;
      this.advance(bytes);
    };
    const running = { job, slow: false, timer: setTimeout(markSlow, patienceMs * (this.warm ? 1 : 5)) };
    this.running = running;
    try {
      this.worker ??= this.startWorker(bytes);
      this.worker.postMessage({ call: job.call, request: job.request } satisfies ToWorker);
    } catch {
      this.fail(bytes);
    }
  }

  private startWorker(bytes: ArrayBuffer): Worker {
    const worker = new EngineWorker();
    worker.postMessage(bytes satisfies ToWorker);
    worker.onerror = () => this.fail(bytes);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (typeof data === "number") return this.running?.job.onProgress?.(data);
      this.warm = true;
      this.endJob()?.resolve(data);
      this.advance(bytes);
    };
    return worker;
  }

  private fail(bytes: ArrayBuffer): void {
    this.running?.job.reject(new Refusal("failed", "engine-failed"));
    this.dropWorker();
    this.advance(bytes);
  }

  private endJob(): Job | undefined {
    const ended = this.running;
    clearTimeout(ended?.timer);
    this.running = undefined;
    return ended?.job;
  }

  private dropWorker(): void {
    this.endJob();
    this.worker?.terminate();
    this.worker = undefined;
    this.warm = false;
  }
}
