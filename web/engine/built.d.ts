// What scripts/lib/built-engine.mjs makes of the compiled engine.

declare module "built:loader" {
  interface Binding {
    answer(call: string, request: string, onProgress: (done: number) => void): string;
  }
  export default function load(options: {
    wasmBinary: ArrayBuffer;
    locateFile: () => string;
  }): Promise<Binding>;
}

declare module "built:wasm" {
  /** The gzipped WebAssembly: its address on the site, and in a whole script its bytes as base64. */
  const source: URL | string;
  export default source;
}
