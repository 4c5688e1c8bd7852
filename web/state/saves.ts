// Work kept in local storage, a record for each grammar. A tab overwrites a record only if it is as that tab
// last saw it, and otherwise starts another, so two tabs never lose each other's work.
import { fieldsOf, stateFrom } from "./fields.ts";
import { openingState, type State, type Values } from "./state.ts";
import { readRecord, type Store, writeRecord } from "./storage.ts";

export interface Save {
  key: string;
  time: number;
  /** Whether the user wrote any of it. What was only opened is the first to go. */
  typed: boolean;
  state: State;
}

const prefix = "work.";
const mostKept = { typed: 40, opened: 10 };

function saveAt(store: Store, key: string): Save[] {
  const { time, typed, fields } = readRecord(store, key) ?? {};
  const strings = Object.values(fields ?? {}).every((value) => typeof value === "string");
  if (typeof time !== "number" || !fields || !strings) return [];
  return [{ key, time, typed: typed === true, state: stateFrom(fields as Values, openingState("en")) }];
}

/** The latest first. */
export function savesIn(store: Store): Save[] {
  return store
    .keys()
    .flatMap((key) => (key.startsWith(prefix) ? saveAt(store, key) : []))
    .sort((a, b) => b.time - a.time);
}

function sameValues(a: Values, b: Values): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

const sameWriting = (a: State, b: State) => a.text === b.text && sameValues(a.choices, b.choices);

/** Whether one edit took away most of a text, as pasting over it does. */
function rewritten(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return before.length - head - tail > Math.max(before.length / 2, 3);
}

export class Saver {
  /** False while the store refuses what it is given. */
  saving: boolean;
  private own?: { key: string; typed: boolean; seen?: string };

  constructor(private readonly store: Store) {
    this.saving = store.write("probe", "") && store.write("probe", undefined);
  }

  /** Turns to other work, leaving the last as it is. If that work is saved already, its record goes on. */
  open(state: State): void {
    const same = savesIn(this.store).find(
      (save) => sameWriting(save.state, state) && save.state.word === state.word,
    );
    this.own = same && { key: same.key, typed: same.typed, seen: this.store.read(same.key) };
  }

  /** Saves `state`. If it comes from an edit, `before` is what was edited. */
  keep(state: State, before = state): void {
    if (rewritten(before.text, state.text)) this.own = undefined;
    if (!state.text.trim() && !Object.keys(state.choices).length) return;
    const { own, store } = this;
    const typed = Boolean(own?.typed) || !sameWriting(before, state);
    const key =
      own && store.read(own.key) === own.seen ? own.key : prefix + Math.random().toString(36).slice(2);
    const write = () => writeRecord(store, key, { time: Date.now(), typed, fields: fieldsOf(state) });
    this.saving = write();
    // A full store is never a reason to drop what the user wrote.
    if (!this.saving && this.forget(false, 0, key)) this.saving = write();
    this.own = { key, typed, seen: store.read(key) };
    if (key !== own?.key || typed !== own.typed)
      this.forget(typed, mostKept[typed ? "typed" : "opened"] - 1, key);
  }

  /** Removes all but the latest of one kind, and tells whether there were any. */
  private forget(typed: boolean, latest: number, spared: string): boolean {
    const old = savesIn(this.store)
      .filter((save) => save.typed === typed && save.key !== spared)
      .slice(latest);
    for (const { key } of old) this.store.write(key, undefined);
    return old.length > 0;
  }
}
