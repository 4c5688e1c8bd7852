import { button, editor, expect, open, test } from "./support.js";

const lines = (page) => page.locator(".listing tr");

test("steps explain a transformation, and its result can be used and undone", async ({ page }) => {
  const g = "S -> Be\nA -> Ae | e\nB -> Ce | Af\nC -> Cf\nD -> f";
  await open(page, { g, view: "transform" });
  await page.getByLabel("Transformation").selectOption("clean");
  await expect(lines(page)).toHaveText([/S\s*→\s*Be/, /A\s*→\s*Ae \| e/, /B\s*→\s*Af/]);

  await page.locator(".step-list li", { has: page.locator("del", { hasText: "C → Cf" }) }).click();
  await expect(page.locator(".listing del")).toHaveText(["Ce", "Cf"]);

  await button(page, "Last step").click();
  await button(page, "Use this grammar").click();
  await expect(editor(page)).not.toContainText("Cf");
  await button(page, "Undo").click();
  await expect(editor(page)).toHaveText(g, { useInnerText: true });
});

test("the empty language is explained", async ({ page }) => {
  await open(page, { g: "S -> aS", view: "transform" });
  await expect(page.locator(".listing")).toContainText("the language is empty");
});
