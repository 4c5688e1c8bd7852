import type { TemplateResult } from "lit";
import type { LrConflict } from "../../engine/calls/predictive.ts";
import { lrMessages } from "../../messages/lr.ts";
import { type ChosenConflict, conflictCard } from "../../ui/parsing-tables/conflicts.ts";
import type { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";

export function lrConflictCard(
  notation: TableNotation,
  chosen: ChosenConflict<LrConflict>,
  go?: (number: number) => void,
): TemplateResult {
  const messages = lrMessages[notation.language];
  const { row, lookahead, actions, shifting, prefix } = chosen.conflict;
  const items = shifting.map(({ rule, dot }) => notation.dottedRule(notation.ruleAt(rule), dot));
  return conflictCard(notation, {
    ...chosen,
    situation: phrase(prefix.symbols.length ? messages.competing : messages.competingEmpty, {
      stack: notation.form(prefix.symbols),
      state: row,
    }),
    options: actions.map((action) =>
      phrase(messages.options[action.action], {
        next: notation.lookahead(lookahead),
        items: joined(items, ", "),
        rule: "rule" in action && notation.rule(notation.ruleAt(action.rule)),
      }),
    ),
    go,
  });
}
