// What belongs to the reader and not to a grammar: the language, the theme and the address for links.
import { readRecord, type Store, writeRecord } from "./storage.ts";

export type Preferences = Partial<Record<"lang" | "theme" | "address", string>>;

const key = "preferences";

export function preferencesIn(store: Store): Preferences {
  const entries = Object.entries(readRecord(store, key) ?? {});
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "string"));
}

export function prefer(store: Store, change: Preferences): void {
  writeRecord(store, key, { ...preferencesIn(store), ...change });
}
