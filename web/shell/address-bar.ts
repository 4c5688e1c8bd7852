// Keeps the address in step with the state. Typing and stepping rewrite the history's entry, and only going
// somewhere else adds one.
import { readRecord, type Store, writeRecord } from "../state/storage.ts";

/** Browsers refuse an address that changes with every key. */
const intervalMs = 350;
const unwrittenKey = "unwritten";
/** Tells the page's own entries from a link that the user has just pasted. */
const ownEntry = "derivo";

type Fragment = () => string | undefined;

export class AddressBar {
  private due?: Fragment;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly store: Store | undefined,
    onMove: (fragment: string, pasted: boolean) => void,
  ) {
    addEventListener("popstate", ({ state }) => {
      this.due = undefined;
      onMove(location.hash, state !== ownEntry);
    });
    // A reload has already taken the address by now, so the last keys must reach it another way.
    addEventListener("pagehide", () => {
      if (store && this.due) writeRecord(store, unwrittenKey, { from: location.hash, to: this.due() });
    });
  }

  /** The fragment that the page was opened with. */
  opening(): string {
    const { from, to } = (this.store && readRecord(this.store, unwrittenKey)) ?? {};
    this.store?.write(unwrittenKey, undefined);
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (visit?.type === "navigate" || from !== location.hash || typeof to !== "string") return location.hash;
    this.write("replaceState", to);
    return to;
  }

  rewrite(fragment: Fragment): void {
    this.due = fragment;
    if (this.timer === undefined) this.writeDue();
  }

  /** A frame shares its host's history, so it adds nothing to it. */
  advance(from: Fragment, to: Fragment): void {
    this.due = undefined;
    if (parent === self) this.write("replaceState", from());
    this.write(parent === self ? "pushState" : "replaceState", to());
  }

  private writeDue(): void {
    const { due } = this;
    this.due = undefined;
    this.timer = due && setTimeout(() => this.writeDue(), intervalMs);
    if (due) this.write("replaceState", due());
  }

  /** A state that no link can hold leaves the address bare, and so a reload takes it from the local save. */
  private write(method: "pushState" | "replaceState", fragment = "#"): void {
    try {
      history[method](ownEntry, "", location.href.replace(/#.*/s, "") + fragment);
    } catch {
      // Some frames may not change their address, and the page works without it.
    }
  }
}
