import { bytesOfBase64 } from "./base64.ts";

/** Gzipped WebAssembly. It is read as bytes, so the type that a host gives it does not matter. */
export class WasmFile {
  private arriving?: Promise<Response>;
  private unpacking?: Promise<ArrayBuffer>;

  /** From its address on the site, or from base64 in a whole script. */
  constructor(private readonly source: URL | string) {}

  /** Settles as soon as the file begins to arrive, and rejects if it cannot. */
  response(): Promise<Response> {
    const { source } = this;
    this.arriving ??=
      typeof source === "string" ? Promise.resolve(new Response(bytesOfBase64(source))) : fetched(source);
    return this.arriving;
  }

  /** Unpacked once. After a broken download, the next call tries again. */
  bytes(): Promise<ArrayBuffer> {
    this.unpacking ??= this.response()
      .then(unpacked)
      .catch((error) => {
        this.arriving = this.unpacking = undefined;
        throw error;
      });
    return this.unpacking;
  }
}

async function fetched(address: URL): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return response;
}

async function unpacked(response: Response): Promise<ArrayBuffer> {
  const arrived = await response.arrayBuffer();
  // A host may declare the gzip as its own encoding, and then the browser has undone it.
  if (new Uint8Array(arrived)[0] !== 0x1f) return arrived;
  return new Response(
    new Blob([arrived]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).arrayBuffer();
}
