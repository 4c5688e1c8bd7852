import type { Word } from "./types.ts";

const shortestPacked = 64;

/** A long array of symbols crosses the boundary as one string, which is far quicker to write and to read. */
export function packedWord(word: Word): { word: Word } | { spacedWord: string } {
  if (!Array.isArray(word) || word.length < shortestPacked) return { word };
  for (const symbol of word) if (typeof symbol !== "string" || symbol.includes(" ")) return { word };
  return { spacedWord: word.join(" ") };
}
