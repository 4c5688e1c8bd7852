import AxeBuilder from "@axe-core/playwright";
import { button, editor, expect, expectVerdict, open, test, wordBox } from "./support.js";

test("a long word's CYK table is a map, whose cells are chosen by pointer, key or number", async ({
  page,
}) => {
  await open(page, { g: "S -> SS | AB\nA -> a\nB -> b", w: "ab".repeat(500), view: "cyk" });
  const formula = page.locator(".formula");
  await expect(formula).toHaveText("X1,1000 = {S}");
  await expect(page.locator(".explanation")).toContainText("499 of 999");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.locator(".cyk-map").press("ArrowUp");
  await expect(formula).toHaveText("X1,999 = ∅");
  await page.getByLabel("Start", { exact: true }).fill("999");
  await page.keyboard.press("Enter");
  await expect(formula).toHaveText("X999,2 = {S}");
  await expect(page.locator(".explanation tbody")).toHaveText(/S → AB\s*A ∈ X999,1, B ∈ X1000,1/);

  await page.evaluate(() => {
    window.written = new Set();
    CanvasRenderingContext2D.prototype.fillText = (text) => window.written.add(text);
  });
  for (let click = 0; click < 7; click++) await button(page, "Zoom in").click();
  await expect
    .poll(() => page.evaluate(() => [...window.written]))
    .toEqual(expect.arrayContaining(["S", "A", "B", "999"]));
  await button(page, "Fit to view").click();
  await page.locator("canvas").click({ position: { x: 300, y: 100 } });
  await expect(formula).toHaveText(/^X6\d\d,1\d\d =/);
});

test("a long chart scrolls, and draws only the sets in sight", async ({ page }) => {
  await open(page, { g: "S -> Sa | a", w: "a".repeat(10_000), view: "earley" });
  const set = (number) => page.locator(".earley-set h3 sub").getByText(`${number}`, { exact: true });
  await expect(set(10_000)).toBeInViewport();
  await page.locator(".long-chart").evaluate((chart) => chart.scrollTo(chart.scrollWidth / 2, 0));
  await expect(set(5001)).toBeInViewport();
  expect(await page.locator(".earley-set").count()).toBeLessThan(20);

  await page.getByRole("rowheader", { name: /^5001\.2/ }).hover();
  await expect(page.locator(".explanation")).toContainText("S → •Sa (0.1)");
  await button(page, "Back to the start").click();
  await expect(set(0)).toBeInViewport();
});

test("when the worker dies, another takes its place and the text is intact", async ({ page }) => {
  await open(page, { g: "S -> aSb | ab", w: "ab", view: "cyk" });
  await expect(page.locator(".formula")).toBeVisible();
  await page
    .workers()
    .at(-1)
    .evaluate(() => {
      self.onmessage = () => {
        throw new Error("a worker's death");
      };
    });
  await wordBox(page).fill("abb");
  await expectVerdict(page, "rejected");
  await expect(editor(page)).toHaveText("S -> aSb | ab");
  await expect(wordBox(page)).toHaveValue("abb");
});
