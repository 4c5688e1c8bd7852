import { html, nothing } from "lit";
import type { Emptiness } from "../../engine/calls/language.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { withValues } from "../../state/state.ts";
import { derivationChain, derivationOf } from "../../ui/derivation.ts";
import { phrase } from "../../ui/phrase.ts";
import { treeDrawing } from "../../ui/tree-drawing.ts";
import { type PlacedNode, placed } from "../../ui/tree-layout.ts";
import { amount, claim, type Page } from "./page.ts";

const mostTrees = 8;

function level(
  { notation, language, messages }: Page,
  trees: Emptiness["levels"][number],
  depth: number,
): unknown {
  // The layout takes any leaf for a terminal.
  const open = ({ kind, symbol }: PlacedNode) =>
    kind === "terminal" && !notation.isTerminal(symbol) ? "open" : undefined;
  const lit = () => "lit";
  const shown = trees.toSorted((a, b) => Number(b.finished) - Number(a.finished)).slice(0, mostTrees);
  const hidden = trees.length - shown.length;
  return html`<h3>${fill(messages.emptiness.depth, { depth })}</h3>
    <div class="level">${shown.map(({ tree, finished }) => treeDrawing({ tree, notation, language, tone: finished ? lit : open }))}</div>
    ${hidden ? html`<p class="faint">${fill(commonMessages[language].andMore, { count: hidden })}</p>` : nothing}`;
}

function byBoundedTrees(page: Page, { levels, levelsComplete, empty }: Emptiness): unknown {
  const messages = page.messages.emptiness;
  const outcome = !levelsComplete ? messages.tooMany : empty ? messages.exhausted : messages.finished;
  return html`<div class="stack">
    <p>${messages.method}</p>
    ${levels.slice(1).map((trees, index) => level(page, trees, index + 1))}
    <p>${fill(outcome, { depth: levels.length - 1 })}</p>
  </div>`;
}

export function emptinessSection(page: Page, found: Emptiness): unknown {
  const { workspace, grammar, notation } = page;
  const messages = page.messages.emptiness;
  const { shortest, shortestLength = 0, trees } = found;
  const reason = found.empty
    ? phrase(messages.noWord, { start: notation.symbol(grammar.start) })
    : shortest
      ? phrase(messages.shortest, { word: notation.word(shortest) })
      : fill(messages.shortestLength, { length: amount(page, shortestLength) });
  const { choices } = workspace.state;
  const opened = choices.bounded === "yes";
  const toggle = ({ target }: Event) => {
    const { open } = target as HTMLDetailsElement;
    if (open !== opened)
      workspace.change({ choices: withValues(choices, { bounded: open ? "yes" : undefined }) });
  };
  return html`${claim(found.empty ? messages.empty : messages.notEmpty, reason)}
    ${trees.map((tree) => derivationChain(derivationOf(placed(tree), "leftmost"), notation))}
    <details class="folded ${opened ? "" : "screen-only"}" .open=${opened} @toggle=${toggle}>
      <summary>${messages.byTrees}</summary>
      ${opened ? byBoundedTrees(page, found) : nothing}
    </details>`;
}
