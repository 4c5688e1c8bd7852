// A move is a transformation's name, or "substitute.2.0" for symbol 0 of rule 2.
import type { Transformation, Transformed, TransformOptions } from "../../engine/calls/transform.ts";
import type { Engine } from "../../engine/engine.ts";
import { Refusal } from "../../engine/errors.ts";
import type { Grammar } from "../../engine/types.ts";

export const moveGroups = {
  single: [
    "remove-self-rules",
    "remove-non-generating",
    "remove-unreachable",
    "remove-empty-rules",
    "remove-unit-rules",
    "isolate-terminals",
    "split-long-rules",
  ],
  other: [
    "fresh-start",
    "fresh-start-by-copy",
    "remove-left-recursion",
    "left-factor",
    "left-linear",
    "right-linear",
    "phrase-structure",
  ],
  whole: ["clean", "well-formed", "chomsky", "greibach"],
} as const satisfies Record<string, Transformation[]>;

const known: readonly Transformation[] = [...Object.values(moveGroups).flat(), "substitute"];

export interface Applied extends Transformed {
  move: string;
  name: Transformation;
}

export interface Played {
  given: Grammar;
  applied: Applied[];
  /** The move that ended the list early. */
  refused?: { name: Transformation; refusal: Refusal };
}

export async function play(
  engine: Engine,
  given: Grammar,
  moves: readonly string[],
  options: TransformOptions,
): Promise<Played> {
  const applied: Applied[] = [];
  for (const move of moves) {
    const [word, ...numbers] = move.split(".");
    const name = known.find((option) => option === word);
    if (!name) break;
    const [rule, position] = numbers.map(Number);
    try {
      const grammar = applied.at(-1)?.grammar ?? given;
      applied.push({
        move,
        name,
        ...(await engine.transform(grammar, name, { ...options, rule, position })),
      });
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return { given, applied, refused: { name, refusal } };
    }
  }
  return { given, applied };
}
