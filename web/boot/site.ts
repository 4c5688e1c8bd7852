// The site's first module. It defines nothing until it knows that the engine can be fetched, so that on
// failure the loader is still free to run derivo.js.
import firstModule from "built:first-module";

export async function start(): Promise<void> {
  await firstModule.file.response();
  await import("./site-page.ts");
}
