// What a document offers for export, and in which formats.
import type { GrammarFormat, WrittenGrammar } from "../engine/calls/notation.ts";
import type { Grammar } from "../engine/types.ts";
import { exportMessages } from "../messages/export.ts";
import type { State } from "../state/state.ts";
import { sharedEngine } from "../ui/job.ts";
import { csv } from "./csv.ts";
import { allBlocks, type Block, type Document, type Picture, type Table } from "./document.ts";
import { dot } from "./dot.ts";
import { figureOf } from "./figure.ts";
import { latex, wholeDocument } from "./latex/latex.ts";
import { markdown } from "./markdown.ts";
import { png } from "./png.ts";
import { svg } from "./svg.ts";

export const formats = {
  text: { name: "", extension: "txt", type: "text/plain" },
  bnf: { name: "BNF", extension: "bnf", type: "text/plain" },
  latex: { name: "LaTeX", extension: "tex", type: "application/x-tex" },
  jflap: { name: "JFLAP", extension: "jff", type: "application/xml" },
  nltk: { name: "NLTK", extension: "cfg", type: "text/plain" },
  grammophone: { name: "Grammophone", extension: "txt", type: "text/plain" },
  markdown: { name: "Markdown", extension: "md", type: "text/markdown" },
  csv: { name: "CSV", extension: "csv", type: "text/csv" },
  svg: { name: "SVG", extension: "svg", type: "image/svg+xml" },
  png: { name: "PNG", extension: "png", type: "image/png" },
  dot: { name: "DOT", extension: "dot", type: "text/vnd.graphviz" },
};
export type Format = keyof typeof formats;

/** With neither text nor image, the drawing was too large. */
export interface Written extends Partial<WrittenGrammar> {
  image?: Blob;
}

export interface Offer {
  name: string;
  /** Missing for the whole solution. */
  group?: keyof (typeof exportMessages)["en"]["groups"];
  /** `whole` asks LaTeX for a whole document. */
  writers: Partial<Record<Format, (whole: boolean) => Written | Promise<Written>>>;
}

const grammarFormats: GrammarFormat[] = ["text", "bnf", "latex", "jflap", "nltk", "grammophone"];

function grammarOffer(name: string, grammar: Grammar, { settings: { arrow, emptySymbol } }: State): Offer {
  const writer = (format: GrammarFormat) => async (whole: boolean) => {
    const written = await sharedEngine({ urgent: true }).writeWithNotes(grammar, {
      format,
      arrow,
      emptySymbol,
    });
    return format === "latex" && whole
      ? { ...written, text: wholeDocument(written.text.trimEnd()) }
      : written;
  };
  const writers = Object.fromEntries(grammarFormats.map((format) => [format, writer(format)]));
  return { name, group: "grammars", writers };
}

const isResultTable = (block: Block): block is Table => block.kind === "table" && block.look !== "plain";

function textWriters(document: Document): Offer["writers"] {
  const tables = allBlocks(document.blocks).filter(isResultTable);
  return {
    latex: (whole) => ({ text: latex(document, { whole }) }),
    markdown: () => ({ text: markdown(document) }),
    ...(tables.length && { csv: () => ({ text: csv(tables, document.language) }) }),
  };
}

function pictureWriters(picture: Picture, name: string): Offer["writers"] {
  return {
    svg: () => {
      const text = svg(figureOf(picture), name);
      return { text, image: new Blob([text], { type: formats.svg.type }) };
    },
    png: async () => {
      const figure = figureOf(picture);
      return { image: await png(svg(figure, name), figure) };
    },
    dot: () => ({ text: dot(picture) }),
  };
}

function blockOffers(block: Block, document: Document): Offer[] {
  const { kinds } = exportMessages[document.language];
  const writers = () => textWriters({ ...document, blocks: [block] });
  if (isResultTable(block)) return [{ name: block.name || kinds.table, group: "tables", writers: writers() }];
  if (block.kind === "paragraph" && block.derivation) {
    return [{ name: kinds.derivation, group: "derivations", writers: writers() }];
  }
  if (block.kind !== "tree" && block.kind !== "graph") return [];
  const name = block.name || kinds[block.kind];
  return [{ name, group: "pictures", writers: { ...pictureWriters(block, name), ...writers() } }];
}

/** Numbers the offers that share a name. */
function distinct(offers: readonly Offer[]): Offer[] {
  const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
  const count = (counts: Map<string, number>, name: string) =>
    counts.set(name, (counts.get(name) ?? 0) + 1).get(name);
  for (const { name } of offers) count(totals, name);
  return offers.map((offer) =>
    totals.get(offer.name) === 1 ? offer : { ...offer, name: `${offer.name} (${count(seen, offer.name)})` },
  );
}

export function offersOf(document: Document, state: State, working?: Grammar): Offer[] {
  const messages = exportMessages[state.lang];
  const listed = [
    ...(working ? [{ title: messages.workingGrammar, grammar: working }] : []),
    ...document.grammars,
  ];
  const texts = listed.map(({ grammar: { start, rules } }) => JSON.stringify([start, rules]));
  const grammars = listed.filter((_, index) => texts.indexOf(texts[index] as string) === index);
  return distinct([
    ...(document.blocks.length ? [{ name: messages.solution, writers: textWriters(document) }] : []),
    ...grammars.map(({ title, grammar }) => grammarOffer(title, grammar, state)),
    ...allBlocks(document.blocks).flatMap((block) => blockOffers(block, document)),
  ]);
}
