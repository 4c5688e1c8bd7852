// The site's first module. It defines nothing until it knows that the engine can be fetched, so that on
// failure the loader is still free to run derivo.js.
import { engineFile } from "../engine/wasm-bytes.ts";

export async function start(): Promise<void> {
  await engineFile();
  await import("./site-page.ts");
}
