// Finds a view by its name, and loads its code when it is first opened.
import { contents, type ViewEntry } from "./contents.ts";
import type { View } from "./view.ts";

type ViewClass = new () => View;

const loaders = import.meta.glob<ViewClass>("./*/view.ts", { import: "default" });

/** An unknown name, as from a newer release's link, gives the first view. */
export function viewNamed(id: string): ViewEntry {
  return contents.find((view) => view.id === id) ?? (contents[0] as ViewEntry);
}

export async function viewClass(id: ViewEntry["id"]): Promise<ViewClass> {
  const element = await (loaders[`./${id}/view.ts`] as () => Promise<ViewClass>)();
  if (!customElements.get(`derivo-${id}-view`)) customElements.define(`derivo-${id}-view`, element);
  return element;
}
