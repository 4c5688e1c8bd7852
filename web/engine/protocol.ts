// The JSON text that goes to the C++ engine and comes back.
import { Refusal } from "./errors.ts";
import type { Send } from "./types.ts";

/** Carries a request's text to the engine, wherever it runs, and brings back the answer's. */
export type Transport = (call: string, request: string) => Promise<string>;

// An escaped backslash, or half a surrogate pair, which JSON.stringify escapes and UTF-8 cannot hold.
const loneSurrogate = /(\\\\)|\\ud[89a-f][0-9a-f]{2}/g;

function encoded(request: object): string {
  try {
    return JSON.stringify(request).replace(loneSurrogate, (_, backslash?: string) => backslash ?? "\ufffd");
  } catch {
    throw new Refusal("invalid", "not-plain-data");
  }
}

export function sendBy(transport: Transport): Send {
  return async (call, request) => {
    const { result, refusal } = JSON.parse(await transport(call, encoded(request)));
    if (refusal) throw new Refusal(refusal.code, refusal.reason, refusal.details);
    return result;
  };
}
