import type { Send } from "../types.ts";

export function closureCalls(_send: Send) {
  return {};
}
