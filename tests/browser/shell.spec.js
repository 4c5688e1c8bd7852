import { button, editor, expect, open, openExample, test, type, verdict, wordBox } from "./support.js";

test("the page opens on a worked example", async ({ page }) => {
  await page.goto("./");
  await expect(wordBox(page)).toHaveValue("baaba");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  await expect(page.locator(".cyk-table .cell").last()).toHaveText("S, A, C");
});

test("a link written by hand opens its grammar, word, view and language", async ({ page }) => {
  await page.goto("./#g=E%20-%3E%20E+E%20%7C%20id&w=id+id&view=earley&lang=es");
  await expect(page.getByRole("textbox", { name: "Gramática" })).toHaveText("E -> E+E | id");
  await expect(verdict(page)).toContainText("Pertenece al lenguaje");
  await expect(verdict(page).locator(".word-strip code")).toHaveText(["id", "+", "id"]);
  await expect(page.locator(".earley-set")).toHaveCount(4);
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });
  test("the page speaks Spanish until told otherwise", async ({ page }) => {
    await page.goto("./");
    await expect(page.getByRole("textbox", { name: "Palabra" })).toBeVisible();
    await button(page, "EN").click();
    await expect(page.getByRole("textbox", { name: "Word" })).toBeVisible();
  });
});

test("a rejected word says where it went wrong and what could come", async ({ page }) => {
  await open(page, { g: "S -> aSb | c", w: "aab" });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "rejected");
  await expect(verdict(page)).toContainText(/position 3.*What could come there: a, c\./);
  await wordBox(page).fill("axb");
  await expect(verdict(page).locator("mark")).toHaveText("x");
  await expect(verdict(page)).toContainText("is not a terminal");
});

test("an error is underlined and placed, and the text stays", async ({ page }) => {
  await open(page);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  await editor(page).fill("S -> a\nA b");
  await expect(page.locator(".diagnostics .error")).toContainText("line 2, column 1");
  await expect(page.locator(".cm-lintRange-error")).toBeVisible();
  await expect(verdict(page)).toHaveAttribute("data-verdict", "unknown");
  await expect(editor(page)).toContainText("A b");
});

test("the keys type their symbols", async ({ page }) => {
  await open(page, { g: "", w: "" });
  await editor(page).pressSequentially("S");
  await button(page, "Insert →").click();
  await page.keyboard.type("a");
  await button(page, "Insert |").click();
  await button(page, "Insert λ").click();
  await expect(editor(page)).toHaveText("S → a | λ");
  await expect(page.locator(".token-variable")).toHaveText("S");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
});

test("a list of words follows the grammar", async ({ page }) => {
  await open(page, { g: "S -> aSb | λ", view: "word-list" });
  await page.getByLabel("One on each line").fill("λ\nab\naab");
  await expect(page.locator(".word-list caption")).toHaveText("In the language: 2 of 3");
  await editor(page).fill("S -> aab");
  await expect(page.locator(".word-list td")).toHaveText([/Not in/, /Not in/, /^\s*In the/]);
});

test("every example opens without a problem, and only edited work is offered back", async ({ page }) => {
  test.slow();
  await open(page);
  const examples = page.locator("header .menu", { hasText: "Examples" });
  await expect(examples).toBeVisible();
  for (const example of await examples.locator("button:not([aria-haspopup])").all()) {
    await examples.locator("summary").click();
    await example.click();
    await expect(
      page
        .locator(".view :is(table, .tree, .listing, .formula, .answer, .turns, .current-form):visible")
        .first(),
    ).toBeVisible();
    await expect(
      page.locator(".diagnostics :is(.error, .warning), .problem:not(.conflict-card)"),
    ).toHaveCount(0);
  }
  await expect(button(page, "Undo")).toHaveCount(0);

  await wordBox(page).fill("a=*a");
  await openExample(page, "CYK on aab");
  await button(page, "Undo").click();
  await expect(wordBox(page)).toHaveValue("a=*a");
});

test("markup typed as symbols stays text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  for (const view of ["cyk", "earley", "trees", "transform"]) {
    await open(page, { view });
    await type(page, `S -> "${markup}" S | b`, `${markup}b`);
    await expect(page.locator(".view")).toContainText(markup);
    await expect(page.locator("img")).toHaveCount(0);
  }
});

test("a long job shows progress, can be cancelled, and gives way to new input", async ({ page }) => {
  await open(page, {
    g: "S -> SS | SSS | a | b",
    w: `${7n ** 170n}`.replace(/[0-4]/g, "aaab").replace(/\d/g, "bab"),
    view: "trees",
  });
  const view = page.locator(".view");
  await expect(view.getByRole("progressbar")).toBeVisible();
  await button(view, "Cancel").click();
  await expect(view).toContainText("Cancelled");
  await button(view, "Try again").click();
  await wordBox(page).fill("aaa");
  await expect(view).toContainText("3 trees");
});

test("nothing overflows a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const view of ["cyk", "earley", "trees", "transform"]) {
    await open(page, { view, lang: "es" });
    await expect(page.locator(`derivo-${view}-view .stepper`)).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  // The site's fonts come after its first answer, and the system's may be wider.
  const headerHeight = async () => (await page.getByRole("banner").boundingBox()).height;
  await expect.poll(headerHeight, { message: "the header takes two rows" }).toBeLessThan(90);
});
