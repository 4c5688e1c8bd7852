// Where this copy of Derivo is, and the address at which other people can open it.
import { prefer, preferencesIn } from "../state/preferences.ts";
import { localStore } from "../state/storage.ts";

/** Known only while a classic script first runs, so missing on the site. */
const script = document.currentScript as HTMLScriptElement | null;

export const isSingleFile = script?.src === "";

/** The folder that the element's script came from. */
export const scriptFolder = script?.src.startsWith("http") ? new URL(".", script.src).href : undefined;

/** The text as a web address without a fragment, if it is one. */
export function webAddress(text: string): string | undefined {
  const address = text.trim().replace(/#.*/s, "");
  return /^https?:\/\/\S+$/i.test(address) && URL.canParse(address) ? new URL(address).href : undefined;
}

let chosen: string | undefined;

/** What the user typed as the public address. */
export function chosenAddress(): string {
  return chosen ?? preferencesIn(localStore).address ?? "";
}

export function chooseAddress(address: string): void {
  chosen = address;
  prefer(localStore, { address });
}

/** Missing for a file on disk, until the user gives one. */
export function publicAddress(): string | undefined {
  return webAddress(chosenAddress()) ?? webAddress(location.href);
}
