// A document for plain pdflatex, in ASCII: whole, or as a fragment that says what it needs.
import { fill, type Language } from "../../messages/catalogue.ts";
import { exportMessages } from "../../messages/export.ts";
import type { Block, Document } from "../document.ts";
import { inline } from "./inline.ts";
import { picture } from "./pictures.ts";
import { table } from "./table.ts";

/** Each is included if the body has its mark. */
const packages = {
  "": "amsmath,amssymb",
  "\\derivofit": "graphicx",
  "{tabular}": "array",
  "\\begin{tikzpicture}": "tikz",
  "\\begin{forest}": "forest",
};
const macros = {
  "\\derivofit": String.raw`{\sbox0{#1}%
  \ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>.85\textheight\resizebox*{!}{.85\textheight}{\usebox0}\else\usebox0\fi}`,
  "\\derivostrike": String.raw`{\leavevmode\sbox0{#1}\rlap{\rule[.55ex]{\wd0}{.3pt}}\usebox0}`,
  "\\derivomark": String.raw`{\setlength{\fboxsep}{1.5pt}\fbox{#1}}`,
};

const headings = ["section", "subsection", "subsubsection"];
/** LaTeX nests no deeper, so further lists stay at this level. */
const deepestList = 4;

function list({ start, items }: Block & { kind: "list" }, language: Language, depth: number): string {
  const entries = items.map((blocks, index) => {
    const label = start !== undefined && depth ? `[${start + index}.]` : "";
    return `\\item${label} ${body(blocks, language, depth + 1)}`;
  });
  if (!entries.length || depth >= deepestList) return entries.join("\n");
  const kind = start === undefined ? "itemize" : "enumerate";
  const counter = start !== undefined && start !== 1 && !depth ? `\\setcounter{enumi}{${start - 1}}` : "";
  return [`\\begin{${kind}}${counter}`, ...entries, `\\end{${kind}}`].join("\n");
}

/** TeX reads a line at a time into a buffer of fixed size. */
const folded = (tex: string) =>
  tex.replace(/(.{100,}?)(?:(?<!\\) |(?<=\\allowbreak)(?![ a-z]))(?=\S)/g, "$1\n");

function written(block: Block, language: Language, depth: number): string {
  switch (block.kind) {
    case "heading":
      return `\\${(depth ? undefined : headings[block.level - 1]) ?? "subsubsection"}*{${inline(block.line)}}`;
    case "paragraph":
      return folded(block.lines.map(inline).join(" \\\\\n"));
    case "list":
      return list(block, language, depth);
    case "table":
      return table(block);
    case "page-break":
      return "\\newpage";
    default:
      return picture(block, language);
  }
}

function body(blocks: readonly Block[], language: Language, depth = 0): string {
  return blocks.map((block) => written(block, language, depth)).join("\n\n");
}

/** The \usepackage line for some LaTeX, and then the macros that it uses. */
function preamble(tex: string): [string, ...string[]] {
  const used = (table: Record<string, string>) =>
    Object.entries(table).filter(([mark]) => tex.includes(mark));
  return [
    `\\usepackage{${used(packages).map(([, name]) => name)}}`,
    ...used(macros).map(([name, meaning]) => `\\providecommand{${name}}[1]{${meaning}}`),
  ];
}

export function wholeDocument(tex: string): string {
  return [
    "\\documentclass[a4paper]{article}",
    "\\usepackage[margin=2.2cm]{geometry}",
    ...preamble(tex),
    "\\setlength{\\parskip}{.5em}",
    "\\allowdisplaybreaks",
    "\\begin{document}",
    "\\raggedright\n",
    `${tex}\n`,
    "\\end{document}\n",
  ].join("\n");
}

export function latex({ blocks, language }: Document, { whole = true } = {}): string {
  const tex = body(blocks, language);
  if (whole) return wholeDocument(tex);
  const [uses, ...definitions] = preamble(tex);
  return [`% ${fill(exportMessages[language].needs, { uses })}`, ...definitions, "", `${tex}\n`].join("\n");
}
