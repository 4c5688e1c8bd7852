// CYK's cells cross the boundary as numbers, because most of them hold the same few sets.

export interface FlatCells {
  sets: string[][];
  /** Row after row, each cell's place in `sets`. */
  cells: number[];
  /** How many cells each row has. */
  widths: number[];
}

export function nestedCells({ sets, cells, widths }: FlatCells): string[][][] {
  let end = 0;
  return widths.map((width) => {
    end += width;
    return cells.slice(end - width, end).map((set) => (sets[set] as string[]).slice());
  });
}
