// The tabs, and under them the views of the open tab.
import { html, nothing, type TemplateResult } from "lit";
import { contentsMessages } from "../messages/contents.ts";
import { shellMessages } from "../messages/shell.ts";
import type { Workspace } from "../state/workspace.ts";
import { menu } from "../ui/controls.ts";
import type { ViewEntry } from "../views/contents.ts";

/** So few views need no More menu. */
const mostInLine = 3;

export function navigation(
  workspace: Workspace,
  views: readonly ViewEntry[],
  open: ViewEntry,
): TemplateResult {
  const { lang } = workspace.state;
  const messages = shellMessages[lang];
  const titles = contentsMessages[lang];
  const link = (view: ViewEntry, title: string, current: boolean) =>
    html`<button type="button" aria-current=${current}
      @click=${() => current || workspace.change({ view: view.id })}>${title}</button>`;
  const viewLink = (view: ViewEntry) => link(view, titles.views[view.id], view === open);

  const fronts = views.filter((view, index) => view.tab !== views[index - 1]?.tab);
  const siblings = views.filter((view) => view.tab === open.tab);
  const rare = siblings.length > mostInLine ? siblings.filter((view) => view.more) : [];
  const subviews = html`<nav class="subviews" aria-label=${titles.tabs[open.tab]}>
    ${siblings.filter((view) => !rare.includes(view) || view === open).map(viewLink)}
    ${rare.length ? menu(messages.more, rare.map(viewLink)) : nothing}
  </nav>`;
  const tabs = html`<nav class="tabs" aria-label=${messages.sections}>
      ${fronts.map((view) => link(view, titles.tabs[view.tab], view.tab === open.tab))}
    </nav>`;
  return html`${fronts.length > 1 ? tabs : nothing} ${siblings.length > 1 ? subviews : nothing}`;
}
