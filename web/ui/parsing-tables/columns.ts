import { html, nothing } from "lit";
import type { Lookahead } from "../../engine/calls/predictive.ts";
import type { Grammar } from "../../engine/types.ts";
import { tableMessages } from "../../messages/parsing-tables.ts";
import { phrase } from "../phrase.ts";
import type { TableNotation } from "./table-notation.ts";

/** A wide table has fewer rows in a window, and only the columns that those rows use. */
export function isWide({ variables, terminals }: Grammar): boolean {
  return variables.length + terminals.length > 40;
}

export function rowsInWindow(grammar: Grammar): number {
  return isWide(grammar) ? 20 : 40;
}

export function columnsFor<Name extends Lookahead>(grammar: Grammar, all: Name[], used: Name[]): Name[] {
  const filled = new Set(used);
  return isWide(grammar) ? all.filter((name) => filled.has(name)) : all;
}

export function tableKey(notation: TableNotation, more: string): unknown {
  const messages = tableMessages[notation.language];
  return html`<p class="faint key">${phrase(messages.endOfInput, { end: notation.lookahead(null) })} ${more}
    ${isWide(notation.grammar) ? messages.filledColumns : nothing}</p>`;
}

/** For a table whose rows are each one tab stop: the arrow keys reach the rest of its buttons. */
export function moveAmongButtons(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const here = buttons.indexOf(event.target as HTMLButtonElement);
  const row = buttons[here]?.closest("tr");
  const beginsRow = (button: HTMLButtonElement) => button.tabIndex === 0 && button.closest("tr") !== row;
  const target = {
    ArrowLeft: buttons[here - 1],
    ArrowRight: buttons[here + 1],
    ArrowUp: buttons.slice(0, here).findLast(beginsRow),
    ArrowDown: buttons.slice(here).find(beginsRow),
  }[event.key];
  if (!row || !target) return;
  target.focus();
  event.preventDefault();
}
