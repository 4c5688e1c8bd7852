// start.js: the classic script that index.html runs. It starts the site's modules, or derivo.js where a page
// may not fetch: on disk, and in a sandboxed frame. It is built for old browsers too, to tell them so.
import { browserWorks, sayUnsupported } from "./browser.ts";

const { entry = "", modules = "", engine = "" } = (document.currentScript as HTMLElement).dataset;

function add<Tag extends "link" | "script">(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>): void {
  document.head.appendChild(Object.assign(document.createElement(tag), properties));
}

const startWhole = () => add("script", { src: "derivo.js" });

if (!browserWorks()) {
  sayUnsupported();
} else if (self.origin === "null" || location.protocol === "file:") {
  startWhole();
} else {
  add("link", { rel: "preload", as: "fetch", crossOrigin: "anonymous", href: engine });
  for (const href of modules.split(" ")) add("link", { rel: "modulepreload", href });
  import(/* @vite-ignore */ new URL(entry, location.href).href)
    .then((site) => site.start())
    .catch(startWhole);
}
