import { tabs, type ViewEntry } from "./view.ts";

/** Every view, in the order of the navigation. A new folder with a view.ts joins by itself. */
export const views = Object.values(
  import.meta.glob<ViewEntry>("./*/view.ts", { eager: true, import: "default" }),
).sort((a, b) => tabs.indexOf(a.tab) - tabs.indexOf(b.tab) || a.order - b.order);

for (const { id, element } of views) customElements.define(`derivo-${id}-view`, element);

/** An unknown name, as from a newer release's link, gives the first view. */
export function viewNamed(id: string): ViewEntry {
  return views.find((view) => view.id === id) ?? (views[0] as ViewEntry);
}
