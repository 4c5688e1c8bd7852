// The text on a graph's nodes and edges, and the room it takes.

/** Plain text, or a symbol to be set as such. */
export type Piece = string | { variable: string } | { terminal: string };
/** Lines of pieces. */
export type Label = readonly (readonly Piece[])[];

export const lineHeight = 22;

export function pieceText(piece: Piece): string {
  return typeof piece === "string" ? piece : "variable" in piece ? piece.variable : piece.terminal;
}

/** Estimated, so that a graph is placed alike before the fonts load, and in exports. */
function pieceWidth(piece: Piece): number {
  const characters = [...pieceText(piece)];
  if (typeof piece !== "string" && "terminal" in piece) return 9.1 * characters.length;
  const widthOf = (character: string) =>
    /[ ,;.:'()/|]/.test(character)
      ? 5
      : /[\d•]/.test(character)
        ? 8
        : /[\p{Ll}]/u.test(character)
          ? 9
          : /[A-LN-VX-Z=]/.test(character)
            ? 12.5
            : 17;
  return characters.reduce((width, character) => width + widthOf(character), 0);
}

export function labelSize(label: Label = []): { width: number; height: number } {
  const widths = label.map((line) => line.reduce((width: number, piece) => width + pieceWidth(piece), 0));
  return { width: Math.max(0, ...widths), height: lineHeight * label.length };
}
