// Asks the engine again whenever the arguments change. New arguments cancel the old job, and a late
// answer is dropped. The last answer stays on show meanwhile, so it must carry all that drawing it needs.
import { Task, TaskStatus } from "@lit/task";
import { html, nothing, type ReactiveControllerHost } from "lit";
import { type Engine, engineOver } from "../engine/engine.ts";
import { Refusal } from "../engine/errors.ts";
import { type JobOptions, WorkerQueue } from "../engine/worker-queue.ts";
import { fill, type Language } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import { refusalMessages } from "../messages/refusals.ts";
import { verdictMessages } from "../messages/verdicts.ts";
import { notice } from "./controls.ts";
import { Part } from "./part.ts";
import { searchLink } from "./verdict.ts";

const queue = new WorkerQueue();

/** The one engine that every playground on the page shares. */
export function sharedEngine(options?: JobOptions): Engine {
  return engineOver(queue.transport(options));
}

export const engineIdle = () => queue.idle;

export function refusalText(error: unknown, language: Language): string {
  const { reason, details } = error instanceof Refusal ? error : new Refusal("failed", "engine-failed");
  return fill(refusalMessages[language][reason] ?? reason, details);
}

/** A quicker job shows no progress bar. */
const noticeableMs = 250;

export class Job<const Args extends readonly unknown[], Result> {
  private readonly task: Task<Args, Result>;
  private slow = false;
  private done?: number;
  private interrupted = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    args: () => Args,
    ask: (engine: Engine, ...args: Args) => Promise<Result>,
    { urgent = false } = {},
  ) {
    this.task = new Task(host, {
      args,
      task: (current, { signal }) =>
        this.watch(signal, (onProgress) => ask(sharedEngine({ signal, onProgress, urgent }), ...current)),
    });
    host.addController({
      hostDisconnected: () => {
        this.interrupted = this.pending;
        this.task.abort();
      },
      hostConnected: () => this.interrupted && this.task.run(),
    });
  }

  /** The latest answer; missing before the first and after a refusal. */
  get value(): Result | undefined {
    return this.task.value;
  }

  /** As `value`, but missing too while a slow job hides it. */
  get settled(): Result | undefined {
    return this.pending && this.slow ? undefined : this.value;
  }

  get pending(): boolean {
    return this.task.status === TaskStatus.PENDING;
  }

  /** The answer, or what stands in its way: progress with Cancel, or a refusal. */
  render(language: Language, shown: (result: Result) => unknown): unknown {
    const messages = commonMessages[language];
    if (this.pending && this.slow) {
      return html`<div class="working">
        <label>${messages.working} <progress value=${this.done ?? nothing}></progress></label>
        <button type="button" @click=${() => this.task.abort()}>${messages.cancel}</button>
      </div>`;
    }
    const { error, value } = this.task;
    if (error instanceof DOMException && error.name === "AbortError") {
      const again = html`<button type="button" @click=${() => this.task.run()}>${messages.runAgain}</button>`;
      return notice(html`${messages.cancelled} ${again}`);
    }
    if (error instanceof Refusal && error.code === "not-context-free" && this.host instanceof Part) {
      const instead = html`${verdictMessages[language].searchInstead} ${searchLink(this.host.workspace)}`;
      return notice(html`${refusalText(error, language)} ${instead}`, "problem");
    }
    if (error) return notice(refusalText(error, language), "problem");
    return value === undefined ? nothing : shown(value);
  }

  private async watch(signal: AbortSignal, run: (onProgress: (done: number) => void) => Promise<Result>) {
    this.slow &&= this.value === undefined;
    this.done = undefined;
    const timer = setTimeout(() => {
      this.slow = true;
      this.host.requestUpdate();
    }, noticeableMs);
    try {
      return await run((done) => {
        this.done = done;
        if (this.slow) this.host.requestUpdate();
      });
    } finally {
      clearTimeout(timer);
      if (!signal.aborted) this.slow = false;
    }
  }
}
