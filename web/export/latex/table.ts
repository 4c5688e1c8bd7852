// A table that fits the page. Long cells wrap; a table that is still too wide is cut into panels, and a long
// one into lengths, each with its headings. Widths are estimates in characters: \derivofit shrinks any excess.
import { type Cell, type Line, stretches, type Table } from "../document.ts";
import { inline } from "./inline.ts";

const pageWidth = 84;
/** Shrinking this much leaves a panel legible. */
const panelWidth = 125;
const narrowestWrap = 22;
const padding = 2.5;
const mostLines = 36;
/** A cell cannot break across pages, and TeX fails on a very tall box. */
const longestLine = 6000;

interface Column {
  index: number;
  width: number;
  wraps: boolean;
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);
const most = (numbers: readonly number[]) => numbers.reduce((top, each) => Math.max(top, each), 1);
const widthOf = (line: Line) =>
  sum(line.map(({ text, font }) => text.length * (font === "variable" ? 1.4 : 1)));

function columnsOf({ rows }: Table): Column[] {
  const columns = (rows[0] ?? []).map((_, index) => {
    const own = rows.filter((row) => row[index] !== row[index - 1] && row[index] !== row[index + 1]);
    return { index, width: most(own.flatMap((row) => row[index]?.lines.map(widthOf) ?? [])) };
  });
  let cap = pageWidth;
  const total = () => sum(columns.map(({ width }) => Math.min(width, cap) + padding));
  while (cap > narrowestWrap && total() > pageWidth) cap--;
  return columns.map(({ index, width }) => ({ index, width: Math.min(width, cap), wraps: width > cap }));
}

/** Cuts a sequence into stretches that weigh at most `limit`, or hold a single item. */
function cut<Item>(items: readonly Item[], weight: (item: Item) => number, limit: number): Item[][] {
  let [part, load] = [0, 0];
  const parts = stretches(items, (item) => {
    load += weight(item);
    if (load > limit) [part, load] = [part + 1, weight(item)];
    return part;
  });
  return parts.length ? parts.map(([, stretch]) => stretch) : [[]];
}

const wrapping = (width: number) => `>{\\raggedright\\arraybackslash}p{${(width / 2).toFixed(1)}em}`;

function clipped(line: Line): Line {
  let room = longestLine;
  const kept = line.map((run) => {
    const text = run.text.slice(0, room);
    room -= text.length;
    return { ...run, text };
  });
  return room ? line : [...kept.filter(({ text }) => text), { text: "…" }];
}

function content({ lines }: Cell, wraps: boolean): string {
  const texts = lines.map((line) => inline(clipped(line)));
  if (wraps || texts.length < 2) return texts.join("\\newline ");
  return `\\begin{tabular}[t]{@{}l@{}}${texts.join(" \\\\ ")}\\end{tabular}`;
}

function tabular({ look, headRows }: Table, rows: readonly Cell[][], columns: readonly Column[]): string {
  const [bar, align] = look === "grid" ? ["|", "c"] : ["", "l"];
  const lines = rows.map((row, number) => {
    const cells = stretches(columns, ({ index }) => row[index] as Cell).map(([cell, spanned], place) => {
      const { index, wraps } = spanned[0] as Column;
      const repeated = rows[number - 1]?.[index] === cell;
      if (spanned.length === 1) return repeated ? "" : content(cell, wraps);
      const room = Math.max(narrowestWrap, sum(spanned.map(({ width }) => width + padding)));
      const isLong = cell.lines.some((line) => widthOf(line) > room);
      const format = (place ? "" : bar) + (isLong ? wrapping(room) : align) + bar;
      return `\\multicolumn{${spanned.length}}{${format}}{${repeated ? "" : content(cell, isLong)}}`;
    });
    const isRuled = look === "grid" || (look === "ruled" && [headRows, rows.length].includes(number + 1));
    return `  ${cells.join(" & ")} \\\\${isRuled ? " \\hline" : ""}`;
  });
  const formats = columns.map(({ width, wraps }) => (wraps ? wrapping(width) : align));
  const format = look === "plain" ? formats.join("@{\\ }") : bar + formats.join(bar) + bar;
  const [stretch, top] = look === "plain" ? ["", ""] : ["\\renewcommand{\\arraystretch}{1.25}", " \\hline"];
  return [
    `\\noindent\\derivofit{${stretch}\\begin{tabular}{${format}}${top}`,
    ...lines,
    "\\end{tabular}}",
  ].join("\n");
}

export function table(block: Table): string {
  const { rows, headRows, caption } = block;
  const columns = columnsOf(block);
  const [head, body] = [rows.slice(0, headRows), rows.slice(headRows)];
  const stub = columns.slice(0, body.every((row) => row[0]?.header) ? 1 : 0);
  const room = panelWidth - sum(stub.map(({ width }) => width));
  const panels = cut(columns.slice(stub.length), ({ width }) => width + padding, room);
  const parts = panels.flatMap((panel) => {
    const height = (row: Cell[]) =>
      most(
        panel.map(({ index, width }) =>
          sum(row[index]?.lines.map((line) => Math.ceil(widthOf(line) / width)) ?? []),
        ),
      );
    const used = body.filter(
      (row) => panels.length === 1 || panel.some(({ index }) => row[index]?.lines.length),
    );
    return cut(used, height, mostLines).map((length) =>
      tabular(block, [...head, ...length], [...stub, ...panel]),
    );
  });
  const title = caption.length ? `\\noindent ${inline(caption)}\\par\\nopagebreak\\smallskip\n` : "";
  return title + parts.map((part) => `${part}\\par\\medskip`).join("\n\n");
}
