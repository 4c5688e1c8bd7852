/** A keydown handler for a table of buttons: the arrow keys move the focus to the next cell that has one. */
export function moveFocusInGrid(event: KeyboardEvent): void {
  const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
  const cell = (event.target as Element).closest("td");
  if (!move || !cell) return;
  const [down = 0, across = 0] = move;
  const row = cell.parentElement as HTMLTableRowElement;
  const neighbour = row.closest("table")?.rows[row.rowIndex + down]?.cells[cell.cellIndex + across];
  neighbour?.querySelector("button")?.focus();
  event.preventDefault();
}
