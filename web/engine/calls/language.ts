import type { Send } from "../types.ts";

export function languageCalls(_send: Send) {
  return {};
}
