// Reads a zip by its directory, one entry at a time, so an archive is never in memory whole and a damaged
// entry harms no other. Inflating stops at the limit, whatever size the entry claims.
import { Inflate } from "fflate";
import { invalid, mostFileBytes, pastLimit, tooLarge } from "./record.ts";

export interface ZipEntry {
  path: string;
  /** `spend` is told of the bytes as they are produced, and may throw. */
  read(spend: (bytes: number) => void): Promise<Uint8Array>;
}

interface Header {
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const signatures = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50, local: 0x04034b50 };
const methods = { stored: 0, deflated: 8 };
/** Folders and hidden files count here. */
export const mostZipEntries = 10_000;
const longestDirectory = 2 ** 23;
/** The closing record, its longest comment, and the Zip64 locator before it. */
const longestTail = 22 + 0xffff + 20;
/** Deflate expands by about a thousand at most, so one chunk overshoots the limit by 2 MB at most. */
const chunkBytes = 2048;
/** From 0x80, the letters of the DOS code page in which Windows writes names. */
const dosLetters = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ";

const crcTable = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});
const crc32 = (bytes: Uint8Array) =>
  ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (crcTable[(crc ^ byte) & 0xff] as number), -1) >>> 0;

const slice = (zip: Blob, from: number, length: number) => zip.slice(from, from + length).arrayBuffer();
const long = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const letter = (byte: number) =>
      byte < 0x80 ? String.fromCharCode(byte) : (dosLetters[byte - 0x80] ?? "�");
    return Array.from(bytes, letter).join("");
  }
}

async function directoryOf(zip: Blob): Promise<{ count: number; length: number; offset: number }> {
  const tail = new DataView(await slice(zip, Math.max(0, zip.size - longestTail), longestTail));
  let at = tail.byteLength - 22;
  while (tail.getUint32(at, true) !== signatures.end) at--;
  if (at >= 20 && tail.getUint32(at - 20, true) === signatures.locator64) {
    const end = new DataView(await slice(zip, long(tail, at - 12), 56));
    return { count: long(end, 32), length: long(end, 40), offset: long(end, 48) };
  }
  const count = tail.getUint16(at + 10, true);
  return { count, length: tail.getUint32(at + 12, true), offset: tail.getUint32(at + 16, true) };
}

function headerAt(view: DataView, at: number, extra: number): Header {
  // A number that is all ones stands in the Zip64 extra field instead, in this order.
  const numbers = [24, 20, 42].map((place) => view.getUint32(at + place, true));
  let wide = extra;
  if (numbers.includes(0xffffffff)) {
    while (view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
  }
  let taken = 0;
  const [size = 0, packedSize = 0, offset = 0] = numbers.map((number) =>
    number === 0xffffffff ? long(view, wide + 4 + 8 * taken++) : number,
  );
  const encrypted = Boolean(view.getUint16(at + 8, true) & 1);
  return {
    encrypted,
    method: view.getUint16(at + 10, true),
    crc: view.getUint32(at + 16, true),
    size,
    packedSize,
    offset,
  };
}

function inflated(packed: Uint8Array, spend: (bytes: number) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    if (size > mostFileBytes) throw tooLarge();
    spend(chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += chunkBytes)
    inflater.push(packed.subarray(at, at + chunkBytes), at + chunkBytes >= packed.length);
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => {
    whole.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return whole;
}

async function contentOf(zip: Blob, header: Header, spend: (bytes: number) => void): Promise<Uint8Array> {
  const { encrypted, method, crc, size, packedSize, offset } = header;
  if (encrypted) throw invalid("zip-encrypted");
  if (Math.max(size, packedSize) > mostFileBytes) throw tooLarge();
  if (!Object.values(methods).includes(method)) throw invalid("zip-method");
  const local = new DataView(await slice(zip, offset, 30));
  if (local.getUint32(0, true) !== signatures.local) throw invalid("zip-entry-damaged");
  const start = offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
  spend(packedSize);
  const packed = new Uint8Array(await slice(zip, start, packedSize));
  const content = method === methods.stored ? packed : inflated(packed, spend);
  if (crc32(content) !== crc) throw invalid("zip-entry-damaged");
  return content;
}

/** Reading past the end of a record, or a bad deflate stream, is damage. */
const damage = (reason: string) => (fault: Error) => {
  throw fault.name === "Refusal" ? fault : invalid(reason);
};

async function listed(zip: Blob): Promise<ZipEntry[]> {
  const { count, length, offset } = await directoryOf(zip);
  if (count > mostZipEntries || length > longestDirectory) throw pastLimit("zip-too-many", mostZipEntries);
  const view = new DataView(await slice(zip, offset, length));
  let at = 0;
  return Array.from({ length: count }, () => {
    if (view.getUint32(at, true) !== signatures.entry) throw invalid("zip-damaged");
    const [name = 0, extra = 0, comment = 0] = [28, 30, 32].map((place) => view.getUint16(at + place, true));
    const path = nameOf(new Uint8Array(view.buffer, at + 46, name)).replaceAll("\\", "/");
    const header = headerAt(view, at, at + 46 + name);
    at += 46 + name + extra + comment;
    return { path, read: (spend) => contentOf(zip, header, spend).catch(damage("zip-entry-damaged")) };
  });
}

export const zipEntries = (zip: Blob) => listed(zip).catch(damage("zip-damaged"));
