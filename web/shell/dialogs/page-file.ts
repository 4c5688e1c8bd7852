import { download } from "../../ui/download.ts";
import { isSingleFile } from "../origin.ts";

async function singleFile(): Promise<string> {
  if (isSingleFile) return document.documentElement.outerHTML;
  const response = await fetch("derivo.html");
  if (!response.ok) throw new Error(`derivo.html answered ${response.status}`);
  return response.text();
}

/** Saves derivo.html with a link's fragment inside it, which it opens when its address has none. */
export async function downloadPage(fragment: string): Promise<void> {
  const page = new DOMParser().parseFromString(await singleFile(), "text/html");
  const playground = page.querySelector("derivo-page");
  if (!playground) throw new Error("derivo.html is not Derivo's page");
  playground.setAttribute("link", fragment);
  download("derivo.html", `<!doctype html>\n${page.documentElement.outerHTML}`, "text/html");
}
