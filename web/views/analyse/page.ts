// What the sections of the report share.
import { html, type TemplateResult } from "lit";
import type { FollowedForm } from "../../engine/calls/language.ts";
import type { Grammar } from "../../engine/types.ts";
import { analyseMessages } from "../../messages/analyse.ts";
import type { Language } from "../../messages/catalogue.ts";
import type { Workspace } from "../../state/workspace.ts";
import { Notation } from "../../ui/notation.ts";
import { joined } from "../../ui/phrase.ts";

export interface Page {
  workspace: Workspace;
  language: Language;
  messages: (typeof analyseMessages)["en"];
  /** The grammar that the section's answer is about. */
  grammar: Grammar;
  notation: Notation;
}

export function pageFor(workspace: Workspace, grammar: Grammar): Page {
  const { lang, settings } = workspace.state;
  return {
    workspace,
    language: lang,
    messages: analyseMessages[lang],
    grammar,
    notation: new Notation(settings, grammar),
  };
}

/** The answer, and then its reason. */
export function claim(answer: string, reason: unknown): TemplateResult {
  return html`<p><strong>${answer}.</strong> ${reason}</p>`;
}

export function amount({ language, messages }: Page, count: number): string {
  return count > Number.MAX_SAFE_INTEGER ? messages.vast : count.toLocaleString(language);
}

/** A ⇒ αAβ ⇒ …, with the variable that is followed underlined. */
export function followedDerivation(forms: readonly FollowedForm[], notation: Notation): TemplateResult {
  const links = forms.map(({ form, place, leap }, step) => {
    const [before, after] = [form.slice(0, place), form.slice(place + 1)];
    const parts = [
      ...(before.length ? [notation.string(before)] : []),
      html`<u>${notation.string(form.slice(place, place + 1))}</u>`,
      ...(after.length ? [notation.string(after)] : []),
    ];
    const arrow = leap ? html`⇒<sup>*</sup> ` : step ? "⇒ " : "";
    return html`<span>${arrow}${joined(parts, notation.gap)}</span> `;
  });
  return html`<p class="derivation math">${links}</p>`;
}
