import { button, expect, open, test, type, verdict } from "./support.js";

const cells = (page) => page.locator(".cyk-table .cell");
const small = { g: "S -> AB\nA -> AA | a\nB -> b", w: "aab", view: "cyk" };

test("a typed grammar and word give the table and its working", async ({ page }) => {
  await open(page);
  await type(page, small.g, small.w);
  await expect(cells(page)).toHaveText(["A", "A", "B", "A", "S", "S"]);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  await expect(page.locator(".formula")).toHaveText("X1,3 = X1,1·X2,2 ∪ X1,2·X3,1 = {AS, AB} → {S}");
});

test("each layout holds the same cells in its own order", async ({ page }) => {
  await open(page, { ...small, cykLayout: "up" });
  await expect(cells(page)).toHaveText(["S", "A", "S", "A", "A", "B"]);
  await page.locator(".view").getByLabel("Table layout for CYK").selectOption("rows");
  await expect(cells(page)).toHaveText(["A", "A", "S", "A", "S", "B"]);
});

test("cells can be named by start and end", async ({ page }) => {
  await open(page, { ...small, cellLetter: "V", cellIndex: "end" });
  await expect(page.locator(".formula")).toContainText("V1,3 = V1,1·V2,3 ∪ V1,2·V3,3");
});

test("pointing at a cell lights its sources, its rule and its part of the word", async ({ page }) => {
  await open(page, small);
  await page.locator('[data-indexes="2,2"]').hover();
  await expect(page.locator(".cell.left button")).toHaveAttribute("data-indexes", "2,1");
  await expect(page.locator(".cell.right button")).toHaveAttribute("data-indexes", "3,1");
  await expect(page.locator(".listing mark")).toHaveText(["AB"]);
  await expect(page.locator(".covered code")).toHaveText(["a", "b"]);
});

test("the table fills by keyboard and by playing", async ({ page }) => {
  await open(page, small);
  await button(page, "Back to the start").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(cells(page)).toHaveText(["A", "A", "", "", "", ""]);
  await button(page, "Play").click();
  await expect(cells(page)).toHaveText(["A", "A", "B", "A", "S", "S"]);
  await expect(button(page, "Play")).toBeVisible();
});

test("a grammar that is not in Chomsky form is converted and shown", async ({ page }) => {
  await open(page, { g: "S -> aSb | λ", w: "aabb" });
  await expect(page.locator(".listing h3")).toHaveText("In Chomsky form");
  await expect(page.locator(".conclusion")).toContainText("so the word is in the language");
});
