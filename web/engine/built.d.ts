// What scripts/lib/built-engine.mjs makes of the compiled engine.

declare module "built:loader/*" {
  const load: import("./instance.ts").Loader;
  export default load;
}

declare module "built:wasm/*" {
  /** The gzipped WebAssembly: its address on the site, and in a whole script its bytes as base64. */
  const source: URL | string;
  export default source;
}

declare module "built:first-module" {
  /** On the site, modules/opening.ts if it was built; otherwise modules/whole.ts. */
  const first: import("./modules/module.ts").EngineModule;
  export default first;
}
