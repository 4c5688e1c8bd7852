// Paints a long word's table on a canvas: a dot for each cell from afar, and the cells' variables close up.
import type { ZoomTransform } from "d3-zoom";
import type { CykBlock } from "../../engine/calls/parse.ts";
import type { Settings } from "../../state/settings.ts";
import { plainVariable } from "../../ui/notation.ts";
import { type Cell, partsOf } from "./cells.ts";

export type Layout = Settings["cykLayout"];
export type Palette = Record<"paper" | "ink" | "faint" | "line" | "accent" | "second", string>;

/** The room for the numbers along two sides. */
export const gutter = 40;
/** From this many pixels a cell, variables are written. */
export const legibleSide = 28;

/** A cell's column and row, from 0. */
export function squareOf({ start, length }: Cell, layout: Layout, n: number): [number, number] {
  if (layout === "rows") return [length - 1, start - 1];
  return [start - 1, layout === "up" ? n - length : length - 1];
}

/** It may be outside the triangle. */
export function cellOnSquare([x, y]: [number, number], layout: Layout, n: number): Cell {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  if (layout === "rows") return { start: row + 1, length: column + 1 };
  return { start: column + 1, length: layout === "up" ? n - row : row + 1 };
}

/** A pixel for each cell, by start across and length down. */
export function overview(shades: readonly string[], palette: Palette): HTMLCanvasElement {
  const n = shades.length;
  const canvas = Object.assign(document.createElement("canvas"), { width: n, height: n });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const tones = [
    [palette.line, 0.25],
    [palette.faint, 0.35],
    [palette.accent, 0.6],
  ] as const;
  tones.forEach(([fillStyle, globalAlpha], shade) => {
    Object.assign(context, { fillStyle, globalAlpha }).fillRect(shade, 0, 1, 1);
  });
  const colours = new Uint32Array(context.getImageData(0, 0, tones.length, 1).data.buffer);
  const image = new ImageData(n, n);
  const pixels = new Uint32Array(image.data.buffer);
  shades.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) pixels[y * n + x] = colours[row.charCodeAt(x) - 48] as number;
  });
  context.putImageData(image, 0, 0);
  return canvas;
}

export interface Scene {
  word: readonly string[];
  layout: Layout;
  palette: Palette;
  overview: HTMLCanvasElement;
  /** From columns and rows to the canvas. */
  transform: ZoomTransform;
  width: number;
  height: number;
  chosen: Cell;
  splits: readonly number[];
  written?: { block: CykBlock; cells: string[][][] };
}

export function paint(context: CanvasRenderingContext2D, scene: Scene): void {
  const { word, layout, palette, transform, chosen } = scene;
  const { k } = transform;
  const cornerOf = (cell: Cell) => transform.apply(squareOf(cell, layout, word.length));
  const mark = (cell: Cell, least: number): [number, number, number, number] => {
    const [[x, y], side] = [cornerOf(cell), Math.max(k, least)];
    return [x + (k - side) / 2, y + (k - side) / 2, side, side];
  };

  context.save();
  context.transform(k, 0, 0, k, transform.x, transform.y);
  if (layout === "rows") context.transform(0, 1, 1, 0, 0, 0);
  if (layout === "up") context.transform(1, 0, 0, -1, 0, word.length);
  context.imageSmoothingEnabled = k < 2;
  context.drawImage(scene.overview, 0, 0);
  context.restore();

  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineWidth: 2 });
  if (k >= legibleSide) writeCells(context, scene, cornerOf);
  [palette.accent, palette.second].forEach((strokeStyle, side) => {
    context.beginPath();
    for (const split of scene.splits) context.rect(...mark(partsOf(chosen, split)[side] as Cell, 0));
    Object.assign(context, { strokeStyle }).stroke();
  });
  Object.assign(context, { strokeStyle: palette.ink }).strokeRect(...mark(chosen, 9));
  numberSides(context, scene);
}

function writeCells(
  context: CanvasRenderingContext2D,
  scene: Scene,
  cornerOf: (cell: Cell) => [number, number],
): void {
  const { written, palette, width, height } = scene;
  const { k } = scene.transform;
  const size = Math.min(18, Math.round(k * 0.42));
  const room = Math.floor((k - 4) / (size * 0.46));
  Object.assign(context, { font: `italic ${size}px "Derivo Serif", serif`, fillStyle: palette.ink });
  context.beginPath();
  written?.cells.forEach((row, down) => {
    row.forEach((variables, across) => {
      const [x, y] = cornerOf({ start: written.block.start + across, length: written.block.length + down });
      if (x < -k || y < -k || x > width || y > height) return;
      context.rect(x, y, k, k);
      const text = variables.slice(0, room).map(plainVariable).join(",");
      context.fillText(
        text.length > room ? `${text.slice(0, room - 2)}…` : text,
        x + k / 2,
        y + k / 2,
        k - 4,
      );
    });
  });
  Object.assign(context, { strokeStyle: palette.paper }).stroke();
}

/** Starts along one side, with their symbols when there is room, and lengths along the other. */
function numberSides(
  context: CanvasRenderingContext2D,
  { word, layout, palette, transform, width, height }: Scene,
): void {
  const { k } = transform;
  const band = layout === "up" ? height - gutter : 0;
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, gutter, height);
  context.fillRect(0, band, width, gutter);

  const step = [1, 2, 5, 10, 20, 50, 100, 200].find((cells) => cells * k >= legibleSide * 1.3) ?? 500;
  const label = (cell: Cell, across: boolean, text: string, font: string, line = 0) => {
    const [x, y] = transform.apply(squareOf(cell, layout, word.length)).map((edge) => edge + k / 2) as [
      number,
      number,
    ];
    const inside = across ? x > gutter && x < width : y > 0 && y < height && (y < band || y > band + gutter);
    if (!inside) return;
    context.font = font;
    context.fillText(text, across ? x : gutter / 2, (across ? band + gutter / 2 : y) + line, gutter);
  };
  const [small, typed] = ['12px "Derivo Sans", sans-serif', "15px monospace"];
  const spelled = k >= legibleSide;
  context.fillStyle = palette.faint;
  for (let number = step; number <= word.length; number += step) {
    label({ start: number, length: 1 }, layout !== "rows", `${number}`, small, spelled ? -8 : 0);
    label({ start: 1, length: number }, layout === "rows", `${number}`, small);
  }
  context.fillStyle = palette.ink;
  if (!spelled) return;
  for (const [index, symbol] of word.entries())
    label({ start: index + 1, length: 1 }, layout !== "rows", symbol, typed, 8);
}
