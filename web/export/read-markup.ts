// Walks semantic markup into a document. It recurses on the nesting of templates, which no input deepens:
// trees and graphs are taken as data.
import { nothing, render } from "lit";
import type { Language } from "../messages/catalogue.ts";
import type { Listed } from "../ui/grammar-listing.ts";
import type { GraphDrawing } from "../ui/graph-drawing.ts";
import type { TreeDrawing } from "../ui/tree-drawing.ts";
import { type Block, type Document, type Line, type Style, wideSpace } from "./document.ts";
import { renderWhole } from "./handout.ts";
import { blockElements, fieldText, gapWithin, isSkipped, styleWithin } from "./markup.ts";
import { plain } from "./plain.ts";
import { readTable } from "./read-table.ts";

const wideGap = 12;
const verdictSigns = { accepted: "✓", rejected: "✗", unknown: "?" };

/** Gathers blocks, and the lines of the paragraph that is open. */
class Reader {
  private readonly blocks: Block[] = [];
  private lines: Line[] = [];
  private line: Line = [];
  /** Written only if text follows on the line. */
  private space?: Line[number];

  constructor(private readonly shared: { grammars: Listed[]; heading: string }) {}

  finish(): Block[] {
    this.endParagraph();
    return this.blocks;
  }

  children(element: Element, outer: Style): this {
    const style = styleWithin(element, outer);
    const gap = gapWithin(element);
    for (const child of element.childNodes) {
      if (child instanceof Text) this.text(child.data, style);
      if (!(child instanceof Element) || isSkipped(child)) continue;
      if (gap !== undefined && !child.matches("dd")) this.gap(gap < wideGap ? " " : wideSpace, style);
      this.element(child, style);
    }
    return this;
  }

  private element(element: Element, style: Style): void {
    const { listed } = element as { listed?: Listed };
    if (listed) this.shared.grammars.push(listed);
    const block = this.blockOf(element, style);
    const value = fieldText(element);
    if (block) {
      this.endParagraph();
      if (block.kind !== "table" || block.rows[0]?.length) this.blocks.push(block);
    } else if (value !== undefined) {
      this.text(value, element.matches("select") ? style : { ...style, font: "terminal" });
    } else if (element.matches("br")) {
      this.endLine();
    } else {
      this.flow(element, style);
    }
  }

  private flow(element: Element, style: Style): void {
    const isBlock = element.matches(blockElements);
    if (isBlock || element.matches("dt")) this.endParagraph();
    for (const [verdict, sign] of Object.entries(verdictSigns)) {
      if (element.matches(`.verdict.${verdict}`)) this.text(`${sign} `, {});
    }
    this.children(element, style);
    if (element.matches("dt, label.field > span:first-child")) {
      this.space = undefined;
      this.text(/[:?=]$/.test(plain(this.line)) ? " " : ": ", {});
    }
    if (isBlock || element.matches("dd")) this.endParagraph(element.matches(".derivation"));
  }

  private blockOf(element: Element, style: Style): Block | undefined {
    const { localName } = element;
    const read = (part: Element, outer = style) => new Reader(this.shared).children(part, outer).finish();
    if (/^h[1-6]$/.test(localName)) {
      const line = linesIn(read(element)).flat();
      this.shared.heading = plain(line);
      return { kind: "heading", level: Number(localName[1]), line };
    }
    if (localName === "ul" || localName === "ol") {
      const items = [...element.children].filter((item) => !isSkipped(item)).map((item) => read(item));
      return { kind: "list", start: (element as Partial<HTMLOListElement>).start, items };
    }
    if (element instanceof HTMLTableElement) {
      const name = element.ariaLabel ?? element.caption?.textContent?.trim() ?? this.shared.heading;
      return readTable(element, name, (cell) => linesIn(read(cell, styleWithin(element, style))));
    }
    if (localName === "derivo-tree") {
      const { tree, notation } = (element as TreeDrawing).picture;
      return { kind: "tree", name: "", tree, emptySymbol: notation.settings.emptySymbol };
    }
    if (localName === "derivo-graph") {
      const { graph, title } = (element as GraphDrawing).picture;
      return { kind: "graph", name: title, graph };
    }
    return element.matches(".page-break") ? { kind: "page-break" } : undefined;
  }

  /** White space collapses as in a browser, but a terminal's is its own. */
  private text(text: string, style: Style): void {
    if (style.font === "terminal") {
      text.split("\n").forEach((part, index) => {
        if (index) this.endLine();
        this.write(part, style);
      });
      return;
    }
    const [, before, words = "", after] = /^( ?)(.*?)( ?)$/s.exec(text.replace(/[ \t\r\n]+/g, " ")) ?? [];
    if (before) this.gap(" ", style);
    this.write(words, style);
    if (after) this.gap(" ", style);
  }

  private gap(text: string, style: Style): void {
    if (this.space?.text !== wideSpace) this.space = { ...style, text };
  }

  private write(text: string, style: Style): void {
    if (!text) return;
    if (this.space && this.line.length) this.line.push(this.space);
    this.space = undefined;
    this.line.push({ ...style, text });
  }

  private endLine(): void {
    if (this.line.length) this.lines.push(this.line);
    this.line = [];
  }

  private endParagraph(derivation = false): void {
    this.endLine();
    if (this.lines.length) this.blocks.push({ kind: "paragraph", lines: this.lines, derivation });
    this.lines = [];
  }
}

/** Blocks as bare lines, for a cell or a heading. */
function linesIn(blocks: readonly Block[]): Line[] {
  return blocks.flatMap((block) => {
    if (block.kind === "paragraph") return block.lines;
    if (block.kind === "heading") return [block.line];
    if (block.kind === "list") return linesIn(block.items.flat());
    if (block.kind !== "table") return [];
    return block.rows.map((row) => row.flatMap(({ lines }) => [{ text: " " }, ...lines.flat()]).slice(1));
  });
}

/** The document that these elements hold, one after another. */
export function readMarkup(roots: readonly Element[], language: Language): Document {
  const shared = { grammars: [], heading: "" };
  const blocks = roots.flatMap((root) => new Reader(shared).children(root, {}).finish());
  return { language, blocks, grammars: shared.grammars };
}

/** Lends `use` a hidden element inside a view, where its styles reach. */
export async function offstage<Result>(view: Element, use: (stage: HTMLElement) => Promise<Result>) {
  const stage = Object.assign(document.createElement("div"), { hidden: true });
  view.prepend(stage);
  try {
    return await use(stage);
  } finally {
    render(nothing, stage);
    stage.remove();
  }
}

/** Any lit template as a document, read with the styles of `view`. */
export function documentOf(template: unknown, language: Language, view: Element): Promise<Document> {
  return offstage(view, async (stage) => {
    await renderWhole(template, stage);
    return readMarkup([stage], language);
  });
}
