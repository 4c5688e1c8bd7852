// Runs jobs in one Web Worker, one at a time. WebAssembly cannot be interrupted, so a slow job is
// stopped by replacing the worker.
import firstModule from "built:first-module";
import { Refusal } from "./errors.ts";
import type { EngineModule } from "./modules/module.ts";
import type { Transport } from "./protocol.ts";
import type { FromWorker, ToWorker } from "./worker.ts";

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
  /** Goes before other jobs, and makes a slow one start again afterwards. For what follows each key press. */
  urgent?: boolean;
}

interface Job extends JobOptions {
  call: string;
  request: string;
  /** A worker has died under it, and it is having its one other try. */
  retried?: boolean;
  resolve: (answer: string) => void;
  reject: (reason: unknown) => void;
}

/** A job that has run for less than this is likely to end sooner than a new worker would start. */
const patienceMs = 150;

interface Loaded extends EngineModule {
  bytes: ArrayBuffer;
}

async function loaded(module: EngineModule): Promise<Loaded> {
  return { ...module, bytes: await module.file.bytes() };
}

const lacksCall = (answer: string) =>
  answer.startsWith('{"refusal"') && JSON.parse(answer).refusal.reason === "unknown-call";

export class WorkerQueue {
  /** What jobs run on from now on, and what the present worker runs. */
  private module?: Loaded;
  private moduleOfWorker?: Loaded;
  /** How many calls are unanswered, those that wait for a download included. */
  private asked = 0;
  private worker?: Worker;
  /** Whether the worker has answered anything. One that is still starting is not worth replacing. */
  private warm = false;
  private waiting: Job[] = [];
  private running?: { job: Job; slow: boolean; timer: ReturnType<typeof setTimeout> };

  get idle(): boolean {
    return this.asked === 0;
  }

  transport(options: JobOptions = {}): Transport {
    return async (call, request) => {
      this.asked++;
      try {
        if (!this.module) await loaded(firstModule).then((first) => (this.module ??= first));
        const whole = this.module?.whole;
        const answer = await this.queued(call, request, options);
        if (!whole || !lacksCall(answer)) return answer;
        await this.changeTo(whole);
        return await this.queued(call, request, options);
      } finally {
        this.asked--;
      }
    };
  }

  /** The opening module goes on answering what it can while the whole one arrives, or if it cannot. */
  private async changeTo(whole: () => Promise<EngineModule>): Promise<void> {
    try {
      const module = await loaded(await whole());
      if (this.module?.whole) this.module = module;
    } catch {
      throw new Refusal("failed", "engine-not-fetched");
    }
  }

  private queued(call: string, request: string, options: JobOptions): Promise<string> {
    const { signal } = options;
    signal?.throwIfAborted();
    let abort = () => {};
    return new Promise<string>((resolve, reject) => {
      abort = () => {
        reject(signal?.reason);
        this.advance();
      };
      signal?.addEventListener("abort", abort);
      this.waiting.push({ ...options, call, request, resolve, reject });
      this.advance();
    }).finally(() => signal?.removeEventListener("abort", abort));
  }

  private advance(): void {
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
    if (next && this.module) this.run(next, this.module);
  }

  private run(job: Job, module: Loaded): void {
    if (this.moduleOfWorker !== module) this.dropWorker();
    this.moduleOfWorker = module;
    const markSlow = () => {
      running.slow = true;
      this.advance();
    };
    const running = { job, slow: false, timer: setTimeout(markSlow, patienceMs * (this.warm ? 1 : 5)) };
    this.running = running;
    try {
      this.worker ??= this.startWorker(module);
      this.worker.postMessage({ call: job.call, request: job.request } satisfies ToWorker);
    } catch {
      this.fail();
    }
  }

  private startWorker(module: Loaded): Worker {
    const worker = new module.Worker();
    worker.postMessage(module.bytes satisfies ToWorker);
    worker.onerror = () => this.fail();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (typeof data === "number") return this.running?.job.onProgress?.(data);
      this.warm = true;
      this.endJob()?.resolve(data);
      this.advance();
    };
    return worker;
  }

  private fail(): void {
    const job = this.running?.job;
    if (job?.retried) job.reject(new Refusal("failed", "engine-failed"));
    else if (job) this.waiting.unshift({ ...job, retried: true });
    this.dropWorker();
    this.advance();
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
