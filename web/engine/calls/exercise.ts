import type { Send } from "../types.ts";

export function exerciseCalls(_send: Send) {
  return {};
}
