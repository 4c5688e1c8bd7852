import type { Send } from "../types.ts";

export function predictiveCalls(_send: Send) {
  return {};
}
