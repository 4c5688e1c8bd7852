import type { Send } from "../types.ts";

export function automataCalls(_send: Send) {
  return {};
}
