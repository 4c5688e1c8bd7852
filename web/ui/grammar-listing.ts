import { html, nothing, type TemplateResult } from "lit";
import type { Grammar, Rule } from "../engine/types.ts";
import { fill } from "../messages/catalogue.ts";
import { commonMessages } from "../messages/common.ts";
import type { Workspace } from "../state/workspace.ts";
import type { Notation } from "./notation.ts";
import { joined, phrase } from "./phrase.ts";

export type RuleTone = "lit" | "added" | "removed";

interface Listing {
  title: string;
  grammar: Grammar;
  notation: Notation;
  /** Variables whose lines come first, so that lines keep their places from step to step. */
  order?: readonly string[];
  tone?: (rule: Rule, index: number) => RuleTone | undefined;
  /** What the button makes the working grammar. Without it there is no button. */
  adoptable?: Grammar;
}

/** What a listing's element holds as `listed`, for the exporter. */
export type Listed = Pick<Listing, "title" | "grammar">;

const mostRules = 400;

/** Markup that says, by more than colour, what happened to a rule. */
export function toned(content: unknown, tone?: RuleTone): unknown {
  if (tone === "added") return html`<ins>${content}</ins>`;
  if (tone === "removed") return html`<del>${content}</del>`;
  return tone === "lit" ? html`<mark class="lit">${content}</mark>` : content;
}

/** A grammar with a line for each left side, the start's first. */
export function grammarListing(workspace: Workspace, listing: Listing): TemplateResult {
  const { title, grammar, notation, order = [], tone, adoptable } = listing;
  const messages = commonMessages[workspace.state.lang];
  const lines = new Map(
    [grammar.start, ...order].map((name) => [
      JSON.stringify([name]),
      { left: [name], rights: [] as unknown[] },
    ]),
  );
  grammar.rules.slice(0, mostRules).forEach((rule, index) => {
    const key = JSON.stringify(rule.left);
    const line = lines.get(key) ?? { left: rule.left, rights: [] };
    line.rights.push(toned(notation.form(rule.right), tone?.(rule, index)));
    lines.set(key, line);
  });
  const hidden = grammar.rules.length - mostRules;
  const adopt = adoptable && !workspace.readOnly && (() => workspace.adopt(adoptable));

  return html`<section class="listing" .listed=${{ title, grammar: adoptable ?? grammar } satisfies Listed}>
    <h3>${title}</h3>
    <table role="presentation" class="math">
      ${[...lines.values()]
        .filter(({ rights }) => rights.length)
        .map(
          ({ left, rights }) =>
            html`<tr><td>${notation.form(left)}</td><td>${notation.settings.arrow}</td>
              <td>${joined(rights, html`<span class="bar"> | </span>`)}</td></tr>`,
        )}
    </table>
    ${grammar.rules.length ? nothing : html`<p>${phrase(messages.noRules, { start: notation.symbol(grammar.start) })}</p>`}
    ${hidden > 0 ? html`<p class="faint">${fill(messages.andMore, { count: hidden })}</p>` : nothing}
    ${adopt ? html`<button type="button" @click=${adopt}>${messages.useGrammar}</button>` : nothing}
  </section>`;
}
