// The words of the language: counted by length, listed a page at a time, and drawn at random.

import { html, nothing } from "lit";
import { fill } from "../../messages/catalogue.ts";
import { withValues } from "../../state/state.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { fieldValue, iconButton, scroller } from "../../ui/controls.ts";
import { amount, type Page } from "./page.ts";

export const wordsPerPage = 16;
export const lastPage = 6249;
export const longestRandomWord = 1000;

export interface WordPage {
  number: number;
  words: string[][];
  complete: boolean;
}

function wordList({ workspace, notation }: Page, words: readonly string[][]): unknown {
  const shown = (word: string[]) => {
    if (!workspace.offers("trees")) return notation.word(word);
    const open = () => workspace.change({ view: "trees", word: word.join(notation.gap) });
    return html`<button type="button" class="quiet" @click=${open}>${notation.word(word)}</button>`;
  };
  return html`<p class="word-row">${words.map((word, index) => html`<span>${shown(word)}${index + 1 < words.length ? html`<span class="unseen">,</span>` : nothing}</span> `)}</p>`;
}

export function countTable(page: Page, counts: readonly number[]): unknown {
  const messages = page.messages.words;
  const lengths = [...counts.keys()].filter((length) => length <= 20);
  if (!lengths.some((length) => counts[length])) return nothing;
  return scroller(
    messages.counts,
    html`<table class="ruled counts">
      ${columnHeads([messages.length, ...lengths])}
      <tr><th scope="row">${messages.count}</th>${lengths.map((length) => html`<td>${amount(page, counts[length] ?? 0)}</td>`)}</tr>
    </table>`,
  );
}

export function listedWords(page: Page, { number, words, complete }: WordPage): unknown {
  const { workspace } = page;
  const messages = page.messages.words;
  if (!words.length && !number) return html`<p>${complete ? messages.none : messages.cutShort}</p>`;

  const rows = [...new Set(words.map(({ length }) => length))].map(
    (length) =>
      html`<tr><th scope="row">${length}</th><td>${wordList(
        page,
        words.filter((word) => word.length === length),
      )}</td></tr>`,
  );
  const turnTo = (to: number) =>
    workspace.change({ position: withValues(workspace.state.position, { page: to || undefined }) });
  const full = words.length === wordsPerPage;
  const first = number * wordsPerPage;
  return html`<table class="ruled listed">${columnHeads([messages.length, messages.listed])}<tbody>${rows}</tbody></table>
    ${complete || full ? nothing : html`<p class="faint">${messages.cutShort}</p>`}
    <div class="toolbar">
      ${
        complete && !number
          ? nothing
          : html`<span class="pager">
            ${iconButton("previous", messages.previous, () => turnTo(words.length ? number - 1 : 0), number > 0)}
            <span aria-live="polite">${words.length ? fill(messages.range, { first: first + 1, last: first + words.length }) : nothing}</span>
            ${iconButton("next", messages.next, () => turnTo(number + 1), full && !complete && number < lastPage)}
          </span>`
      }
      ${workspace.offers("trees") ? html`<span class="faint">${messages.tryWord}</span>` : nothing}
    </div>`;
}

export function randomControls({ workspace, messages }: Page, length: number, seed: number): unknown {
  const { choices, position } = workspace.state;
  const setLength = (event: Event) => {
    if (fieldValue(event))
      workspace.change({ choices: withValues(choices, { randomLength: fieldValue(event) }) });
  };
  const redraw = () => workspace.change({ position: withValues(position, { seed: seed + 1 }) });
  return html`<div class="toolbar">
    <label>${messages.words.random} <input type="number" min="0" max=${longestRandomWord} .value=${`${length}`} @input=${setLength} /></label>
    <button type="button" @click=${redraw}>${messages.words.draw}</button>
  </div>`;
}

export function drawnWords(page: Page, length: number, words: readonly string[][]): unknown {
  const none = html`<p class="faint">${fill(page.messages.words.noneOfLength, { length })}</p>`;
  return html`<div class="screen-only">${words.length ? wordList(page, words) : none}</div>`;
}
