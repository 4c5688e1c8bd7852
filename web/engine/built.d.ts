// What scripts/lib/bundle.mjs makes of the compiled engine.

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
  const gzippedBase64: string;
  export default gzippedBase64;
}
