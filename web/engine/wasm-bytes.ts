import gzippedBase64 from "built:wasm";
import { bytesOfBase64 } from "./base64.ts";

let bytes: Promise<ArrayBuffer> | undefined;

/** The compiled engine, unpacked once. */
export function wasmBytes(): Promise<ArrayBuffer> {
  bytes ??= new Response(
    new Blob([bytesOfBase64(gzippedBase64)]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
  return bytes;
}
