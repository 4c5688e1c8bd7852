import { button, expect, open, test, type } from "./support.js";

const items = (page, set) => page.locator(".earley-set").nth(set).locator("tbody button");

test("a typed grammar and word give the chart, with reasons", async ({ page }) => {
  await open(page, { view: "earley" });
  await type(page, "S -> aSb | ab", "aabb");
  await expect(items(page, 0)).toHaveText(["S → •aSb", "S → •ab"]);
  await expect(items(page, 3)).toHaveText(["S → ab•", "S → aS•b"]);
  await expect(page.locator(".in-tree button")).toHaveCount(7);

  // The chart may be drawn again just after the pointer arrives, so it comes again.
  await expect(async () => {
    await page.mouse.move(0, 0);
    await items(page, 3).last().hover();
    await expect(page.locator("tr.focus .reason")).toHaveText("Complete 1.1, 3.1", { timeout: 2000 });
  }).toPass({ timeout: 15_000 });
  await expect(page.locator("tr.left button")).toHaveText("S → a•Sb");
  await expect(page.locator("tr.right button")).toHaveText("S → ab•");
});

test("items can be records", async ({ page }) => {
  await open(page, { g: "S -> aSb | ab", w: "ab", view: "earley" });
  await button(page, "Records").click();
  await expect(items(page, 2)).toHaveText(["(0, 2, S, ab, λ)"]);
});
