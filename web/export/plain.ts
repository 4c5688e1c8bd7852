// Styled text for formats that have no styles.
import type { Label, Piece } from "../ui/graph-layout.ts";
import { variableParts } from "../ui/notation.ts";
import type { PlacedNode } from "../ui/tree-layout.ts";
import type { Line, Run } from "./document.ts";

const usual = "0123456789+-=()in";
export const scripted = { sub: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ᵢₙ", sup: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ" };

function plainRun({ text, script }: Run): string {
  if (!script || text === "*") return text;
  const small = [...text].map((sign) => (sign === "," ? sign : scripted[script][usual.indexOf(sign)]));
  if (small.every(Boolean)) return small.join("");
  return (script === "sub" ? "_" : "^") + (text.length > 1 ? `(${text})` : text);
}

export function plain(line: Line): string {
  return line.map(plainRun).join("");
}

function pieceRuns(piece: Piece): Line {
  if (typeof piece === "string") return [{ text: piece, font: "math" }];
  if ("terminal" in piece) return [{ text: piece.terminal.trim() ? piece.terminal : "␣", font: "terminal" }];
  const { base, subscript, primes } = variableParts(piece.variable);
  const runs: Line = [
    { text: base, font: "variable" },
    { text: subscript, font: "math", script: "sub" },
    { text: primes, font: "math" },
  ];
  return runs.filter(({ text }) => text);
}

export function labelLines(label: Label = []): Line[] {
  return label.map((pieces) => pieces.flatMap(pieceRuns));
}

export function nodeLine({ kind, symbol }: PlacedNode, emptySymbol: string): Line {
  if (kind === "empty") return pieceRuns(emptySymbol);
  return pieceRuns(kind === "variable" ? { variable: symbol } : { terminal: symbol });
}
