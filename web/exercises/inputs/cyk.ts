import { html, type TemplateResult } from "lit";
import { type Cell, cellIndexes, placeOf } from "../../views/cyk/cells.ts";
import { cykTable } from "../../views/cyk/table.ts";
import type { Scene } from "../scene.ts";
import { type Desk, entryBox, faultAt, partOf, textIn, toneOf } from "./desk.ts";

function triangle<Value>(word: readonly string[], value: (cell: Cell) => Value): Value[][] {
  return word.map((_, row) =>
    word.slice(row).map((_, column) => value({ start: column + 1, length: row + 1 })),
  );
}

/** The table in the course's layout, with any cells. */
export function cykGrid({ state, notation }: Scene, word: string[], cell: (at: Cell) => TemplateResult) {
  return cykTable(state, { word, notation, table: triangle(word, () => []), filled: 0, cell });
}

export function cykInput(desk: Desk, word: string[]): TemplateResult {
  const { settings } = desk.state;
  const textOf = ({ start, length }: Cell) => textIn(partOf(desk.answer, length - 1, start - 1));
  const cell = (at: Cell) => {
    const order = placeOf(at, word.length);
    const fault = faultAt(desk, [at.start, at.length], at.length - 1, at.start - 1);
    const indexes = cellIndexes(at, settings);
    return html`<td class="entry-cell ${toneOf(fault)}" data-indexes=${indexes}>${entryBox(desk, {
      label: `${settings.cellLetter} ${indexes}`,
      text: textOf(at),
      fault,
      order,
      capitals: true,
      write: (text) =>
        desk.write(triangle(word, (each) => (placeOf(each, word.length) === order ? text : textOf(each)))),
    })}</td>`;
  };
  return html`${cykGrid(desk, word, cell)}<p class="faint">${desk.messages.setAdvice}</p>`;
}
