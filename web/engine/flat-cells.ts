// CYK's cells cross the boundary as numbers, because most of them hold the same few sets.

export interface FlatCells {
  sets: string[][];
  /** Row after row, each cell's place in `sets` and a comma: one string is far quicker to write than an array. */
  cells: string;
  /** How many cells each row has. */
  widths: number[];
}

export function nestedCells({ sets, cells, widths }: FlatCells): string[][][] {
  const places: number[] = JSON.parse(`[${cells.slice(0, -1)}]`);
  let end = 0;
  return widths.map((width) => {
    end += width;
    return places.slice(end - width, end).map((set) => (sets[set] as string[]).slice());
  });
}
