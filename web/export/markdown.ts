// GitHub's Markdown. Mathematics is Unicode, so that it reads well as source and needs no plug-in.
import { fill, type Language } from "../messages/catalogue.ts";
import { exportMessages } from "../messages/export.ts";
import type { Graph } from "../ui/graph-layout.ts";
import { placed } from "../ui/tree-layout.ts";
import {
  type Block,
  type Document,
  type Line,
  type Picture,
  rowLines,
  stretches,
  type Table,
} from "./document.ts";
import { labelLines, nodeLine, plain } from "./plain.ts";

const mostNodes = 2000;
const entities: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "\\": "&#92;" };

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&|~$#]/g, (sign) => entities[sign] ?? `\\${sign}`).replace(/[\r\n]/g, " ");
}

const tagged = (tag: string, text: string) => `<${tag}>${text}</${tag}>`;

/** Asterisks count as emphasis only next to letters; elsewhere it takes a tag. */
function stressed(text: string, signs: string, tag: string): string {
  return /^[\p{L}\p{N}](.*[\p{L}\p{N}])?$/u.test(text) ? signs + text + signs : tagged(tag, text);
}

function symbols(line: Line): string {
  const visible = line.filter(({ text }) => text);
  const fonts = stretches(visible, ({ font }) => (font === "math" ? undefined : font));
  const parts = fonts.map(([font, runs]) => {
    const text = runs.map((run) => run.text).join("");
    if (font === "terminal")
      return /[`|\\\r\n]|^ | $/.test(text) ? tagged("code", escaped(text)) : `\`${text}\``;
    return font === "variable" && text.replaceAll("′", "")
      ? stressed(escaped(text), "*", "i")
      : escaped(text);
  });
  return parts.join("");
}

const markTags = { underlined: "ins", added: "ins", removed: "del", marked: "b", small: "small" };

function inline(line: Line): string {
  const parts = stretches(line, ({ mark }) => mark).map(([mark, runs]) => {
    const text = stretches(runs, ({ script }) => script)
      .map(([script, part]) => (script ? tagged(script, symbols(part)) : symbols(part)))
      .join("");
    if (mark === "strong") return stressed(text, "**", "b");
    if (mark === "emphasis") return stressed(text, "*", "i");
    return mark ? tagged(markTags[mark], text) : text;
  });
  return parts.join("");
}

/** No line may pass for the start of a list or the underline of a heading. */
function paragraph(lines: readonly Line[]): string {
  return lines.map((line) => inline(line).replace(/^(\d+(?=[.)])|(?=[-+=]))/, "$1\\")).join("  \n");
}

const tableRow = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;

function table(block: Table): string {
  const rows = block.rows.map((_, row) => rowLines(block, row));
  if (block.look === "plain") {
    return paragraph(rows.map((row) => row.flatMap((lines) => [{ text: " " }, ...lines.flat()]).slice(1)));
  }
  const cells = rows.map((row) => row.map((lines) => lines.map(inline).join("<br>")));
  const head = (block.headRows ? cells.shift() : cells[0]?.map(() => "")) ?? [];
  const grid = [head, head.map(() => (block.look === "grid" ? ":-:" : "---")), ...cells].map(tableRow);
  return (block.caption.length ? [paragraph([block.caption]), "", ...grid] : grid).join("\n");
}

function tree({ tree, emptySymbol }: Picture & { kind: "tree" }, language: Language): string {
  const { nodes } = placed(tree);
  if (nodes.length > mostNodes) return fill(exportMessages[language].treeTooLarge, { most: mostNodes });
  const indents: string[] = [];
  const lines = nodes.map((node) => {
    const label = plain(nodeLine(node, emptySymbol)).replace(/[\r\n]/g, " ");
    if (!node.parent) return label;
    const [indent, isLast] = [indents[node.parent.index] ?? "", node.parent.children.at(-1) === node];
    indents[node.index] = indent + (isLast ? "   " : "│  ");
    return `${indent}${isLast ? "└─" : "├─"} ${label}`;
  });
  const fence = "`".repeat(Math.max(2, /^\s*(`*)/.exec(lines[0] ?? "")?.[1]?.length ?? 0) + 1);
  return [`${fence}text`, ...lines, fence].join("\n");
}

/** A row for each node, with the edges that leave it. */
function graph({ nodes, edges }: Graph, language: Language): string {
  const messages = exportMessages[language].graph;
  const names = new Map(nodes.map(({ id, label }) => [id, labelLines(label).map(inline)]));
  const rows = nodes.map(({ id, initial, final }) => {
    const roles = [initial && messages.initial, final && messages.final].filter(Boolean).join(", ");
    const moves = edges
      .filter(({ from }) => from === id)
      .map(({ to, label }) => `${labelLines(label).map(inline).join("; ")} ⟶ ${names.get(to)?.[0]}`.trim());
    const [name, ...items] = names.get(id) ?? [];
    return [[name + (roles && ` (${roles})`), ...items].join("<br>"), moves.join("<br>")];
  });
  return [[messages.node, messages.edges], ["---", "---"], ...rows].map(tableRow).join("\n");
}

function written(block: Block, language: Language): string {
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${inline(block.line)}`;
    case "paragraph":
      return paragraph(block.lines);
    case "list": {
      const items = block.items.map((blocks, index) => {
        const bullet = block.start === undefined ? "- " : `${block.start + index}. `;
        return bullet + body(blocks, language).replace(/\n(?=.)/g, `\n${" ".repeat(bullet.length)}`);
      });
      return items.join(items.some((item) => item.includes("\n")) ? "\n\n" : "\n");
    }
    case "table":
      return table(block);
    case "tree":
      return tree(block, language);
    case "graph":
      return graph(block.graph, language);
    case "page-break":
      return "---";
  }
}

function body(blocks: readonly Block[], language: Language): string {
  return blocks
    .map((block) => written(block, language))
    .filter(Boolean)
    .join("\n\n");
}

export function markdown({ blocks, language }: Document): string {
  return `${body(blocks, language)}\n`;
}
