// The moves that a user has made on one grammar, kept in two choices: the moves, and a digest of that grammar.
// On another grammar they lapse, and they come back with it. A link written by hand may leave the digest out.
import type { Grammar } from "../engine/types.ts";
import type { Values } from "../state/state.ts";

const mostMoves = 10_000;
const digests = new WeakMap<Grammar, string>();

function digestOf(grammar: Grammar): string {
  let digest = digests.get(grammar);
  if (digest === undefined) {
    let hash = 0;
    const text = JSON.stringify([grammar.start, grammar.rules.map(({ left, right }) => [left, right])]);
    for (let index = 0; index < text.length; index++)
      hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
    digest = hash.toString(36);
    digests.set(grammar, digest);
  }
  return digest;
}

export function trailOf(choices: Values, name: string, grammar: Grammar): string[] {
  const digest = choices[`${name}On`];
  if (digest !== undefined && digest !== digestOf(grammar)) return [];
  return (choices[name] ?? "").split(",", mostMoves).filter(Boolean);
}

/** The change of choices that records these moves. */
export function trailChange(
  name: string,
  grammar: Grammar,
  moves: readonly string[],
): Record<string, string | undefined> {
  return {
    [name]: moves.join(",") || undefined,
    [`${name}On`]: moves.length ? digestOf(grammar) : undefined,
  };
}
