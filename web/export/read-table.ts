import type { Cell, Line, Table } from "./document.ts";

/** Lays a table's cells on a grid, as a browser does with their spans. */
export function readTable(
  table: HTMLTableElement,
  name: string,
  linesOf: (element: Element) => Line[],
): Table {
  const given = [...table.rows].filter((row) => !row.hidden);
  const grid: Cell[][] = given.map(() => []);
  given.forEach((row, top) => {
    let left = 0;
    for (const element of row.cells) {
      while (grid[top]?.[left]) left++;
      const cell = { lines: linesOf(element), header: element.localName === "th" };
      for (const places of grid.slice(top, top + (element.rowSpan || 1))) {
        for (let offset = 0; offset < element.colSpan; offset++) places[left + offset] = cell;
      }
    }
  });
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  // A column of nothing but controls is left out.
  const columns = [...Array(width).keys()].filter((column) => grid.some((row) => row[column]?.lines.length));
  const rows = grid.map((row) => columns.map((column) => row[column] ?? { lines: [], header: false }));
  const isGrid = table.matches(".grid") || columns.length > 5;
  return {
    kind: "table",
    name,
    caption: table.caption ? linesOf(table.caption).flat() : [],
    look: table.matches('[role="presentation"]') ? "plain" : isGrid ? "grid" : "ruled",
    rows,
    headRows: table.tHead?.rows.length ?? 0,
  };
}
