import type { Send } from "../types.ts";

export function pumpingCalls(_send: Send) {
  return {};
}
