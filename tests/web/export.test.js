import { expect, test } from "vitest";
import { csv } from "../../web/export/csv.ts";
import { dot } from "../../web/export/dot.ts";
import { figureOf } from "../../web/export/figure.ts";
import { inline } from "../../web/export/latex/inline.ts";
import { latex } from "../../web/export/latex/latex.ts";
import { markdown } from "../../web/export/markdown.ts";
import { svg } from "../../web/export/svg.ts";

const terminal = (text) => ({ text, font: "terminal" });
const variable = (text) => ({ text, font: "variable" });
const math = (text, script) => ({ text, font: "math", script });
const documentOf = (...blocks) => ({ language: "en", blocks, grammars: [] });
const paragraph = (...line) => ({ kind: "paragraph", lines: [line] });

function tableOf(texts) {
  const rows = texts.map((row) => row.map((text, index) => ({ lines: [[{ text }]], header: index === 0 })));
  return { kind: "table", name: "", caption: [], look: "ruled", rows, headRows: 1 };
}

test.each([
  [
    [variable("S"), math(" → "), terminal("a"), terminal("b"), variable("X"), math("1", "sub"), math("′")],
    String.raw`$S \to \texttt{ab}X_{1}'$`,
  ],
  [[terminal("$%#&_\\<--")], String.raw`$\texttt{\symbol{36}\%\#\&\symbol{95}\symbol{92}\symbol{60}-{}-}$`],
  [
    [variable("Año"), math(" "), terminal("😀")],
    String.raw`$\textit{A\~{n}o}\ \texttt{\textup{\texttt{\scriptsize[U+1F600]}}}$`,
  ],
  [[math("aⁿb₁₂ ∈ Σ"), math("*", "sup")], String.raw`$a^{n}b_{12} \in \Sigma^{*}$`],
  [
    [{ text: "[¿λ?] 5% \\input{x}" }],
    String.raw`{}[\textquestiondown{}\ensuremath{\lambda}?] 5\% \textbackslash{}input\{x\}`,
  ],
])("LaTeX sets line %#", (line, expected) => {
  expect(inline(line)).toBe(expected);
});

test("LaTeX is ASCII with balanced braces, whatever the symbol", () => {
  for (let code = 0; code < 0x3000; code++) {
    for (const font of [undefined, "math", "variable", "terminal"]) {
      const tex = inline([{ text: String.fromCodePoint(code), font }]);
      const bare = tex.replace(/\\./g, "");
      const isSound =
        /^[ -~]+$/.test(tex) && !/[#%&]/.test(bare) && bare.split("{").length === bare.split("}").length;
      if (!isSound) expect.fail(`${code} as ${font} gives ${tex}`);
    }
  }
});

test("a wide and long table is cut up, with every cell once and its headings repeated", () => {
  const texts = Array.from({ length: 81 }, (_, row) =>
    Array.from({ length: 41 }, (_, column) => `r${row}c${column}`),
  );
  const parts = latex(documentOf(tableOf(texts)))
    .split("\\begin{tabular}")
    .slice(1);
  expect(parts.length).toBeGreaterThan(5);
  for (const part of parts) expect(part).toContain("r0c0 &");
  const body = parts.join("").match(/r[1-9]\d*c[1-9]\d*/g);
  expect([body.length, new Set(body).size]).toEqual([80 * 40, 80 * 40]);
});

test("a cell that spans is written once, and a page can be broken", () => {
  const table = tableOf([
    ["a", "b", "c"],
    ["d", "e", "f"],
  ]);
  table.rows[0][2] = table.rows[0][1];
  table.rows[1][0] = table.rows[0][0];
  expect(latex(documentOf(table, { kind: "page-break" }))).toMatch(
    /a & \\multicolumn\{2\}\{l\}\{b\}.*\n +& e & f.*\\newpage/s,
  );
  expect(csv([table], "en")).toBe("a,b,\r\n,e,f\r\n");
});

test("CSV guards what a spreadsheet would run or change", () => {
  const cells = ["=1+1", "+", "-a", "@x", "0011", "1/2", "0.10", "12", "0.1", 'a,"b"'];
  expect(csv([tableOf([cells])], "en")).toBe(`'=1+1,'+,'-a,'@x,'0011,'1/2,'0.10,12,0.1,"a,""b"""\r\n`);
});

test("Markdown keeps symbols as text", () => {
  const line = [{ text: "1. <b>*$" }, variable("A"), variable("B"), terminal("|`"), variable("⟨x y⟩")];
  expect(markdown(documentOf(paragraph(...line)))).toBe(
    "1\\. &lt;b&gt;\\*\\$*AB*<code>\\|\\`</code><i>⟨x y⟩</i>\n",
  );
});

test("a graph keeps its marks and its labels in each format", () => {
  const nodes = [
    { id: '"', label: [[{ variable: "q0" }]], initial: true },
    { id: "__proto__", label: [["<&>"]], final: true },
  ];
  const edges = [{ from: '"', to: "__proto__", label: [[{ terminal: '\\N"' }]] }];
  const picture = { kind: "graph", name: "", graph: { nodes, edges } };
  expect(dot(picture)).toContain(String.raw`n0 -> n1 [label="\\N\""]`);
  expect(dot(picture)).toMatch(/start0 -> n0.*peripheries=2/s);
  expect(svg(figureOf(picture), "")).toContain("&#60;&#38;&#62;");
  expect(latex(documentOf(picture))).toMatch(/tikz\}.*\{\$q_\{0\}\$\}.*double/s);
  expect(markdown(documentOf(picture))).toContain("| &lt;&amp;&gt; (final) |");
});

test("a very deep tree is whole in DOT and SVG, and LaTeX says that it is too large", () => {
  let tree = { symbol: "a" };
  for (let depth = 0; depth < 20_000; depth++) tree = { symbol: "S", children: [tree] };
  const picture = { kind: "tree", name: "", tree, emptySymbol: "λ" };
  expect(dot(picture).match(/->/g)).toHaveLength(20_000);
  expect(svg(figureOf(picture), "").match(/<text/g)).toHaveLength(20_001);
  expect(latex(documentOf(picture))).toContain("more than 400 nodes");
});
