import type { Send } from "../types.ts";

export function derivationCalls(_send: Send) {
  return {};
}
