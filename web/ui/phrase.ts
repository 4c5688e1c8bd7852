import { html } from "lit";
import { type Holes, pieces } from "../messages/catalogue.ts";

/** A sentence with markup, such as symbols and rules, in its holes. */
export function phrase(sentence: string, holes: Holes<unknown>): unknown {
  const parts = pieces(sentence, holes);
  // A rule is set as a box, after which a line could break and leave its comma behind.
  for (let hole = 1; hole < parts.length; hole += 2) {
    const [, stop, rest] = /^([,.;:])(.*)/s.exec(parts[hole + 1] as string) ?? [];
    if (stop && typeof parts[hole] === "object")
      parts.splice(hole, 2, html`<span class="tied"><span>${parts[hole]}</span>${stop}</span>`, rest);
  }
  return parts;
}

export function joined(parts: readonly unknown[], separator: unknown): unknown[] {
  return parts.flatMap((part, index) => (index ? [separator, part] : [part]));
}
