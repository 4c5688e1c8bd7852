import gzippedBase64 from "built:wasm";

let bytes: Promise<ArrayBuffer> | undefined;

/** The compiled engine, unpacked once. */
export function wasmBytes(): Promise<ArrayBuffer> {
  bytes ??= new Response(
    new Blob([Uint8Array.from(atob(gzippedBase64), (byte) => byte.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
  return bytes;
}
