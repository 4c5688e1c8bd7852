// Remembers work that was begun and never finished, so that the next visit does not start it unasked.
// A page that freezes or runs out of memory cannot report it; it can only fail to take its mark away.
import { checksum } from "./packed-link.ts";
import type { State } from "./state.ts";
import { readRecord, type Store, writeRecord } from "./storage.ts";

const key = "unfinished";
/** Work left sooner than this was merely interrupted, or is still going on in another tab. */
const heavyMs = 3000;

const digest = ({ text, word, view }: State) => checksum(new TextEncoder().encode(`${view} ${word} ${text}`));

export class Watchdog {
  private mark?: { digest: number; time: number };

  constructor(private readonly store: Store) {}

  wasTooHeavy(state: State): boolean {
    const mark = readRecord(this.store, key);
    return mark?.digest === digest(state) && Date.now() - Number(mark.time) > heavyMs;
  }

  begin(state: State): void {
    this.mark = { digest: digest(state), time: Date.now() };
    writeRecord(this.store, key, this.mark);
  }

  /** For work that stays too heavy until the user says otherwise, however it is edited. */
  hold(state: State): void {
    this.mark = undefined;
    writeRecord(this.store, key, { digest: digest(state), time: 0 });
  }

  finish(): void {
    if (this.mark && readRecord(this.store, key)?.digest === this.mark.digest)
      this.store.write(key, undefined);
    this.mark = undefined;
  }

  /** For when the page closes. */
  leave(): void {
    if (this.mark && Date.now() - this.mark.time < heavyMs) this.finish();
  }
}
