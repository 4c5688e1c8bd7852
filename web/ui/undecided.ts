// What follows an "unknown": a way to look further, and the reason why there may be no answer.
import { html, nothing } from "lit";
import { decidableMessages } from "../messages/decidable.ts";
import { type State, withValues } from "../state/state.ts";
import type { Workspace } from "../state/workspace.ts";

export type Problem = keyof (typeof decidableMessages)["en"]["problems"];

const efforts = [1, 4, 16, 64];

/** How hard the open view's search tries. It is a position, so it lapses when the input changes. */
export function effortIn({ position }: State): number {
  return efforts.find((effort) => `${effort}` === position.effort) ?? 1;
}

/** A link to another view, unless an embedded playground leaves that view out. */
export function viewLink(
  workspace: Workspace,
  label: unknown,
  change: Partial<State> & { view: string },
  name?: string,
): unknown {
  if (!workspace.offers(change.view)) return nothing;
  return html`<button type="button" class="link screen-only" aria-label=${name ?? nothing}
    @click=${() => workspace.change(change)}>${label}</button>`;
}

export function whyUnknown(workspace: Workspace, problem: Problem): unknown {
  return viewLink(workspace, decidableMessages[workspace.state.lang].why, {
    view: "decidable",
    position: { problem },
  });
}

export function lookFurther(workspace: Workspace, problem: Problem): unknown {
  const { state } = workspace;
  const effort = efforts.find((more) => more > effortIn(state));
  const look = () => workspace.change({ position: withValues(state.position, { effort }) });
  return html`<div class="toolbar">
    ${effort ? html`<button type="button" @click=${look}>${decidableMessages[state.lang].further}</button>` : nothing}
    ${whyUnknown(workspace, problem)}
  </div>`;
}
