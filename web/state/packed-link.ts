// Version 1 of the compressed link: base 62 of a checksum and then the deflated fields. Each key and value
// is UTF-8 and ends in a byte that UTF-8 never uses, so a link that is cut short still gives its first fields.
import { deflateSync, Inflate } from "fflate";
import { fromBase62, toBase62 } from "./base62.ts";
import type { Values } from "./state.ts";

/** For the grammar, which is the engine's own limit, and for all the fields together. */
export const limitMegabytes = { text: 1, whole: 8 };
const linkLimits = { text: limitMegabytes.text << 20, whole: limitMegabytes.whole << 20 };

const end = 0xff;
const checkBytes = 4;

function joined(pieces: string[]): Uint8Array {
  const encoded = pieces.map((piece) => new TextEncoder().encode(piece));
  const bytes = new Uint8Array(encoded.reduce((sum, piece) => sum + piece.length + 1, 0)).fill(end);
  let place = 0;
  for (const piece of encoded) {
    bytes.set(piece, place);
    place += piece.length + 1;
  }
  return bytes;
}

/** What links often hold, so that short ones compress too. It is part of the format: never change it. */
const dictionary = joined(
  `practice sheet exercise pumping compare closure analyse word-list x.words greibach well-formed clean chomsky
  freshStart never cykLayout cellLetter cellIndex earleyItems records arrow ::= emptySymbol ε readonly yes views
  embed auto theme dark trees at.tree earley x.transform at.cell at.step lang es view cyk lang en`
    .split(/\s+/)
    .concat(
      " ::= <> | ε\nE -> E + T | ( E ) | id\nS -> aSb | λ\nA -> a\nB -> b\nA → a\nB → b\nC → ",
      "g",
      "S → ",
    ),
);

/** FNV-1a. */
export function checksum(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

/** The grammar is the first value, so its length is known long before the rest has been inflated. */
function tooLarge(bytes: Uint8Array): boolean {
  const text = bytes.subarray(bytes.indexOf(end) + 1);
  return (
    bytes.length > linkLimits.whole ||
    (text.length > linkLimits.text && !text.subarray(0, linkLimits.text + 1).includes(end))
  );
}

/** Missing if no one could open it. */
export function packed(fields: Values): string | undefined {
  const payload = joined(Object.entries(fields).flat());
  if (tooLarge(payload)) return undefined;
  const deflated = deflateSync(payload, { level: 9, dictionary });
  const bytes = new Uint8Array(checkBytes + deflated.length);
  new DataView(bytes.buffer).setUint32(0, checksum(payload));
  bytes.set(deflated, checkBytes);
  return toBase62(bytes);
}

/** As much as can be inflated; missing as soon as that passes a limit. */
function inflated(deflated: Uint8Array): Uint8Array | undefined {
  let buffer = new Uint8Array(4096);
  let length = 0;
  const inflate = new Inflate({ dictionary }, (piece) => {
    if (length + piece.length > buffer.length) {
      const larger = new Uint8Array(2 * (length + piece.length));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(piece, length);
    length += piece.length;
  });
  // Damage loses the piece that it is in, so the first are small. No piece can give more than a megabyte.
  for (let from = 0, size = 0; from < deflated.length; from += size) {
    size = from < 512 ? 8 : 1000;
    try {
      inflate.push(deflated.subarray(from, from + size));
    } catch {
      break;
    }
    if (tooLarge(buffer.subarray(0, length))) return undefined;
  }
  return buffer.subarray(0, length);
}

function split(payload: Uint8Array): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const pieces = [];
  for (let from = 0, to = 0; from < payload.length; from = to + 1) {
    to = payload.indexOf(end, from);
    if (to < 0) to = payload.length;
    pieces.push(decoder.decode(payload.subarray(from, to), { stream: to === payload.length }));
  }
  return pieces;
}

export function unpacked(text: string): { fields: Values; problem?: "damaged" | "too-large" } {
  const bytes = fromBase62(text);
  const payload = inflated(bytes.subarray(checkBytes));
  if (!payload) return { fields: {}, problem: "too-large" };
  const pieces = split(payload);
  const fields = Object.fromEntries(
    pieces.flatMap((value, index) => (index % 2 ? [[pieces[index - 1], value]] : [])),
  );
  const whole = bytes.length > checkBytes && new DataView(bytes.buffer).getUint32(0) === checksum(payload);
  return whole ? { fields } : { fields, problem: "damaged" };
}
