import { fill } from "../messages/catalogue.ts";
import { refusalMessages } from "../messages/refusals.ts";

/** A call that the engine did not answer. The engine works as before afterwards. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    /** The kind: "invalid", "limit", "not-context-free" or "failed". */
    readonly code: string,
    /** The exact cause. */
    readonly reason: string,
    /** The names and numbers that the message mentions. */
    readonly details: string[] = [],
  ) {
    const sentences: Record<string, string> = refusalMessages.en;
    super(fill(sentences[reason] ?? reason, details));
  }
}
