// Why a member is in its set, and why a rule is in its cell.
import { html, nothing, type TemplateResult } from "lit";
import type { LlCell, LlRow, SetMember } from "../../engine/calls/predictive.ts";
import { llMessages } from "../../messages/ll.ts";
import type { TableNotation } from "../../ui/parsing-tables/table-notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";

export type SetKind = "first" | "follow";

function setName(notation: TableNotation, kind: SetKind, variable: string): TemplateResult {
  return html`${llMessages[notation.language][kind]}(${notation.symbol(variable)})`;
}

export function whyNullable(notation: TableNotation, { variable, nullableBy }: LlRow): unknown {
  return phrase(llMessages[notation.language].whyMember.nullable, {
    member: notation.empty,
    set: setName(notation, "first", variable),
    rule: notation.rule(notation.ruleAt(nullableBy)),
  });
}

export function whyMember(
  notation: TableNotation,
  kind: SetKind,
  variable: string,
  member: SetMember,
): unknown {
  const { whyMember: why, passed } = llMessages[notation.language];
  const holes = {
    member: notation.lookahead(member.lookahead),
    set: setName(notation, kind, variable),
    variable: notation.symbol(variable),
  };
  if (member.rule === null) return phrase(why.start, holes);

  const rule = notation.ruleAt(member.rule);
  const source = rule.right[member.from];
  const [direct, indirect] = kind === "first" ? [why.begins, why.inherited] : [why.next, why.firstOfNext];
  const sentence = source === undefined ? why.last : notation.isTerminal(source) ? direct : indirect;
  const vanishing = rule.right.slice(kind === "first" ? 0 : member.at + 1, member.from);
  return html`${phrase(sentence, {
    ...holes,
    rule: notation.rule(rule),
    source: source && notation.symbol(source),
    other: setName(notation, source === undefined ? "follow" : "first", source ?? (rule.left[0] as string)),
  })}
    ${vanishing.length ? phrase(passed, { symbols: notation.form(vanishing), empty: notation.empty }) : nothing}`;
}

export function whyEntries(notation: TableNotation, variable: string, cell: LlCell): unknown[] {
  const messages = llMessages[notation.language];
  return cell.entries.map(({ rule, byFollow }) =>
    phrase(byFollow ? messages.byFollow : messages.byFirst, {
      rule: notation.rule(notation.ruleAt(rule)),
      next: notation.lookahead(cell.lookahead),
      empty: notation.empty,
      set: setName(notation, "follow", variable),
    }),
  );
}

export function whyCell(notation: TableNotation, variable: string, cell: LlCell): unknown {
  const holes = { variable: notation.symbol(variable), next: notation.lookahead(cell.lookahead) };
  return html`${phrase(llMessages[notation.language].cellHolds, holes)}
    ${joined(whyEntries(notation, variable, cell), " ")}`;
}
