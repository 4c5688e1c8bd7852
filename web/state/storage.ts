// The browser's local storage, which may be blocked or full. Nothing here throws.

export interface Store {
  read(key: string): string | undefined;
  /** False if it could not be kept. Undefined removes the key. */
  write(key: string, value: string | undefined): boolean;
  keys(): string[];
}

/** The site may share its origin with a whole course. */
const prefix = "derivo.";

function guarded<Result>(use: (storage: Storage) => Result, otherwise: Result): Result {
  try {
    return use(localStorage);
  } catch {
    return otherwise;
  }
}

export const localStore: Store = {
  read: (key) => guarded((storage) => storage.getItem(prefix + key) ?? undefined, undefined),
  write: (key, value) =>
    guarded((storage) => {
      if (value === undefined) storage.removeItem(prefix + key);
      else storage.setItem(prefix + key, value);
      return true;
    }, false),
  keys: () =>
    guarded((storage) => Object.keys(storage), [])
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length)),
};

/** A record of version 1. Anything else, such as a later release's, is left alone. */
export function readRecord(store: Store, key: string): Record<string, unknown> | undefined {
  try {
    const record = JSON.parse(store.read(key) ?? "");
    return record.version === 1 ? record : undefined;
  } catch {
    return undefined;
  }
}

export function writeRecord(store: Store, key: string, record: object): boolean {
  return store.write(key, JSON.stringify({ version: 1, ...record }));
}
