import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { contentsMessages } from "../../web/messages/contents.ts";
import { contents } from "../../web/views/contents.ts";
import { button, expect, open, settledText, test } from "./support.js";

const dialog = (page) => page.locator("dialog[open]");
const picker = (page, index) => dialog(page).locator("select").nth(index);
const preview = (page) => dialog(page).locator(".preview");

/** Opens a view, waits until it has stopped changing, and opens the dialog. */
async function exportOf(page, fields) {
  await page.keyboard.press("Escape");
  await open(page, fields);
  await settledText(page.locator(`derivo-${fields.view}-view`));
  await button(page, fields.lang === "es" ? "Exportar" : "Export").click();
  await expect(preview(page)).toBeVisible();
}

async function saved(page, what, format) {
  if (what) await picker(page, 0).selectOption(what);
  await picker(page, 1).selectOption(format);
  const download = page.waitForEvent("download");
  await dialog(page)
    .getByRole("button", { name: /^(Download|Descargar)$/ })
    .click();
  const file = await download;
  const bytes = readFileSync(await file.path());
  // The files are kept, so that they can be run through pdflatex and dot.
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(test.info().outputPath(file.suggestedFilename()), bytes);
  return format === "png" ? bytes : bytes.toString();
}

test("every view exports as LaTeX and Markdown", async ({ page }) => {
  test.setTimeout(contents.length * 15_000);
  for (const { id } of contents) {
    await exportOf(page, { g: "S -> aS | bA | b\nA -> aA | bS", w: "abbb", view: id, "x.words": "ab\nba" });
    const title = contentsMessages.en.views[id];
    const tex = await saved(page, undefined, "latex");
    expect(tex, id).toMatch(/^\\documentclass[ -~\n]*\\end\{document\}\n$/);
    expect(tex, `${id} uses a sign that LaTeX has no command for`).not.toContain("[U+");
    await picker(page, 1).selectOption("markdown");
    await expect(preview(page)).toHaveValue(/^# /);
    const markdown = await preview(page).inputValue();
    expect(markdown.split("\n")[0]).toBe(`# ${title}`);
    expect(markdown, id).not.toMatch(/undefined|\[object|Use this grammar|step \d+ of/);
    const result = markdown.replace(/^#.*\n\n(### Grammar\n\n.*\n.*\n)?(\n.*Word.*\n)?/, "");
    expect(result.length, id).toBeGreaterThan(30);
  }
});

test("a solution is whole at any step, and follows the settings and the language", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const settings = { lang: "es", arrow: "::=", emptySymbol: "ε", cellLetter: "V", cykLayout: "rows" };
  await exportOf(page, { g: "S -> AB | λ\nA -> a\nB -> b", w: "ab", view: "cyk", "at.step": 1, ...settings });
  const tex = await saved(page, undefined, "latex");
  expect(tex).toContain(String.raw`$S$ & $::=$ & $AB \mid \varepsilon$`);
  expect(tex).toContain(String.raw`$V_{1,2} = V_{1,1}\cdot V_{2,1} = \{AB\} \to \{S\}$`);
  expect(tex).toContain(String.raw`est\'{a} en $V_{1,2}$`);
  expect(await saved(page, "Tabla CYK", "csv")).toBe("\uFEFFlongitud;1;2\r\n1 a;A;S\r\n2 b;B;\r\n");

  await picker(page, 1).selectOption("latex");
  await dialog(page).getByRole("checkbox").uncheck();
  await expect(preview(page)).toHaveValue(/^% Requiere \\usepackage\{amsmath,amssymb,graphicx,array\}/);
  await button(page, "Copiar").click();
  await expect(dialog(page)).toContainText("Copiado.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await preview(page).inputValue());
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("trees, derivations and grammars export with awkward symbols as text", async ({ page }) => {
  await exportOf(page, { g: `Expr -> "<b>" Expr "&" | "$"`, w: "<b> $ &", view: "trees" });
  const labels = (svg) =>
    [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
      (text) => text.textContent,
    );
  expect(await page.evaluate(labels, await saved(page, "Tree", "svg"))).toEqual([
    "Expr",
    "<b>",
    "Expr",
    "$",
    "&",
  ]);
  expect((await saved(page, "Tree", "png")).subarray(1, 4).toString()).toBe("PNG");
  expect(await preview(page).evaluate((image) => image.naturalHeight)).toBeGreaterThan(400);
  expect(await saved(page, "Tree", "dot")).toContain('label="&amp;"');
  expect(await saved(page, "Tree", "latex")).toContain(String.raw`[{$\texttt{\symbol{36}}$}]]`);
  expect(await saved(page, "Derivation", "markdown")).toContain("⇒ `<b>` `$` `&`");
  expect(await saved(page, "Working grammar", "jflap")).toContain("<type>grammar</type>");
  await expect(dialog(page)).toContainText(/were changed:.*Expr ↦/);

  await exportOf(page, { g: "S -> aSb | ab", w: "ab", view: "transform" });
  expect(await saved(page, "Result", "nltk")).toMatch(/-> ['"]a['"]/);
});
