// Reads and marks a class, a file at a time, so that the page and other work go on between files.
import type { Engine } from "../engine/engine.ts";
import { Marker, type Reference, type Row } from "./marks.ts";
import { type Submission, type Upload, unpack } from "./submissions.ts";

function isSame(a: Submission, b: Submission): boolean {
  if (a.path !== b.path || !("bytes" in a && "bytes" in b)) return false;
  return a.bytes.length === b.bytes.length && a.bytes.every((byte, index) => byte === b.bytes[index]);
}

export class ClassRun {
  readonly submissions: Submission[] = [];
  /** Those of the first submissions, in the same order. */
  rows: Row[] = [];
  reference?: Reference;
  /** The limit of the class that left some files unread. */
  overflow?: unknown;
  onChange = () => {};

  private readonly unread: AsyncGenerator<Submission>[] = [];
  /** Missing while it is stopped. */
  private going?: AbortController;

  constructor(private readonly engineUntil: (signal: AbortSignal) => Engine) {}

  get working(): boolean {
    return this.going !== undefined;
  }

  get reading(): boolean {
    return this.unread.length > 0;
  }

  get finished(): boolean {
    return !this.reading && this.rows.length === this.submissions.length;
  }

  add(uploads: readonly Upload[]): void {
    this.unread.push(unpack(uploads, this.submissions));
    this.resume();
  }

  /** Another reference marks everything again. Without one, files are only read. */
  markAgainst(reference: Reference | undefined): void {
    if (JSON.stringify(reference) === JSON.stringify(this.reference)) return;
    this.stop();
    this.reference = reference;
    this.rows = [];
    this.resume();
  }

  stop(): void {
    this.going?.abort();
    this.going = undefined;
    this.onChange();
  }

  async resume(): Promise<void> {
    if (this.going) return;
    this.going = new AbortController();
    const { signal } = this.going;
    const engineUntil = (patience: AbortSignal) => this.engineUntil(AbortSignal.any([signal, patience]));
    const marker = this.reference && new Marker(this.reference, engineUntil);
    while (!signal.aborted) {
      const [source] = this.unread;
      const next = this.submissions[this.rows.length];
      if (source) {
        await this.read(source);
      } else if (next && marker) {
        const row = await marker.mark(next);
        if (!signal.aborted) this.rows.push(row);
      } else {
        return this.stop();
      }
      this.onChange();
    }
  }

  private async read(source: AsyncGenerator<Submission>): Promise<void> {
    try {
      const { done, value } = await source.next();
      if (!done && !this.submissions.some((old) => isSame(old, value))) this.submissions.push(value);
      if (done && this.unread[0] === source) this.unread.shift();
    } catch (limit) {
      this.overflow = limit;
    }
  }
}
