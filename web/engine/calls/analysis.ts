import type { Grammar, Send } from "../types.ts";

export interface Classification {
  /** The narrowest type of Chomsky's hierarchy. */
  type: 0 | 1 | 2 | 3;
  contextFree: boolean;
  chomskyForm: boolean;
}

export function analysisCalls(send: Send) {
  return {
    classify: (grammar: Grammar) => send<Classification>("classify", { grammar }),
  };
}
