// Where the compiled engine comes from. It is read as bytes, so the type that a host gives it does not matter.
import source from "built:wasm";
import { bytesOfBase64 } from "./base64.ts";

let file: Promise<Response> | undefined;
let bytes: Promise<ArrayBuffer> | undefined;

/** Settles as soon as the engine begins to arrive, and rejects if it cannot. */
export function engineFile(): Promise<Response> {
  file ??=
    typeof source === "string" ? Promise.resolve(new Response(bytesOfBase64(source))) : fetched(source);
  return file;
}

async function fetched(address: URL): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return response;
}

async function unpacked(): Promise<ArrayBuffer> {
  const arrived = await (await engineFile()).arrayBuffer();
  // A host may declare the gzip as its own encoding, and then the browser has undone it.
  if (new Uint8Array(arrived)[0] !== 0x1f) return arrived;
  return new Response(
    new Blob([arrived]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}

/** The compiled engine, unpacked once. After a broken download, the next call tries again. */
export function wasmBytes(): Promise<ArrayBuffer> {
  bytes ??= unpacked().catch((error) => {
    file = bytes = undefined;
    throw error;
  });
  return bytes;
}
