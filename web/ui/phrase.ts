import { type Holes, pieces } from "../messages/catalogue.ts";

/** A sentence with markup, such as symbols and rules, in its holes. */
export function phrase(sentence: string, holes: Holes<unknown>): unknown {
  return pieces(sentence, holes);
}

export function joined(parts: readonly unknown[], separator: unknown): unknown[] {
  return parts.flatMap((part, index) => (index ? [separator, part] : [part]));
}
