import { html, type TemplateResult } from "lit";
import type { Language } from "../messages/catalogue.ts";
import { verdictMessages } from "../messages/verdicts.ts";
import type { Workspace } from "../state/workspace.ts";
import { icon } from "./icons.ts";

export type Verdict = "accepted" | "rejected" | "unknown";

export function verdictName(accepted: boolean | null | undefined): Verdict {
  return accepted ? "accepted" : accepted === false ? "rejected" : "unknown";
}

/** A tick, cross or question mark before any text. */
export function judged(holds: boolean | null, content: unknown): TemplateResult {
  const verdict = verdictName(holds);
  const sign = ({ accepted: "tick", rejected: "close", unknown: "question" } as const)[verdict];
  return html`<span class="verdict ${verdict}">${icon(sign)}<span>${content}</span></span>`;
}

export function verdictLine(accepted: boolean | null, language: Language): TemplateResult {
  return judged(accepted, verdictMessages[language][verdictName(accepted)]);
}

/** Opens the view that looks for a derivation in a grammar of any type. */
export function searchLink(workspace: Workspace): TemplateResult {
  const label = verdictMessages[workspace.state.lang].openSearch;
  return html`<button type="button" class="link" @click=${() => workspace.change({ view: "search" })}>${label}</button>`;
}
