// Trees and graphs for Graphviz. Nodes are numbered, so users' text is only ever a quoted label.
import type { Label } from "../ui/graph-layout.ts";
import { placed } from "../ui/tree-layout.ts";
import type { Line, Picture } from "./document.ts";
import { labelLines, nodeLine, plain } from "./plain.ts";

function quoted(lines: readonly Line[]): string {
  const escaped = (line: Line) =>
    plain(line)
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\p{Cc}/gu, "�");
  return `"${lines.map(escaped).join("\\n")}"`;
}

const treeFonts = { variable: "Times-Italic", terminal: "Courier", empty: "Times-Roman" };

function statements(picture: Picture): string[] {
  if (picture.kind === "tree") {
    const nodes = placed(picture.tree).nodes.flatMap((node) => [
      `n${node.index} [label=${quoted([nodeLine(node, picture.emptySymbol)])}, fontname="${treeFonts[node.kind]}"]`,
      ...(node.parent ? [`n${node.parent.index} -> n${node.index}`] : []),
    ]);
    return ["ordering=out", "node [shape=plaintext, width=0.3, height=0.3]", "edge [dir=none]", ...nodes];
  }
  const { nodes, edges } = picture.graph;
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const labelled = (label?: Label) => `label=${quoted(labelLines(label))}`;
  return [
    "rankdir=LR",
    ...nodes.flatMap(({ label, initial, final }, index) => [
      `n${index} [${labelled(label)}, shape=${label.length > 1 ? "box" : "oval"}, width=0.5${final ? ", peripheries=2" : ""}]`,
      ...(initial ? [`start${index} [shape=none, label="", width=0]`, `start${index} -> n${index}`] : []),
    ]),
    ...edges.map(({ from, to, label }) => `${names.get(from)} -> ${names.get(to)} [${labelled(label)}]`),
  ];
}

export function dot(picture: Picture): string {
  const body = statements(picture).map((statement) => `  ${statement};\n`);
  return `digraph {\n${body.join("")}}\n`;
}
