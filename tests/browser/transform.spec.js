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

test("Greibach form follows the chosen order of the variables", async ({ page }) => {
  const g = "S -> AB | BC\nA -> AB | a\nB -> AA | CB | a\nC -> a | b";
  await open(page, { g, view: "transform", "x.transform": "greibach" });
  await expect(page.locator(".step-list")).toContainText("in this order: S, B, A, C");
  await expect(page.getByText("The suggested order gives 26 rules.")).toBeVisible();
  await page.getByLabel("Variable 2").selectOption("C");
  await expect(page.locator(".step-list")).toContainText("in this order: S, C, B, A");
  await button(page, "Use the suggested order").click();
  await page
    .locator("derivo-transform-view")
    .getByLabel("Method for Greibach form")
    .selectOption("from-well-formed");
  await expect(page.locator(".step-list")).toContainText("Group 2");
});

test("by hand: moves apply in any order, a refused one changes nothing, and each can be undone", async ({
  page,
}) => {
  await open(page, { g: "S -> AbA\nA -> a | cS", view: "by-hand" });
  await button(page, "Substitute A, symbol 3 of S → A b A").click();
  await expect(lines(page).first()).toHaveText(/Aba \| AbcS/);
  await button(page, "Left factoring").click();
  await expect(lines(page).first()).toHaveText(/AbS′/);
  await button(page, "Make left-linear").click();
  await expect(page.locator(".notice")).toContainText("not applied");
  await expect(page.locator(".history li")).toHaveCount(2);
  await button(page, "Undo last").click();
  await expect(lines(page).first()).toHaveText(/Aba \| AbcS/);
  await button(page, "Use this grammar").click();
  await expect(editor(page)).toContainText("Aba");
  await expect(page.locator(".history li")).toHaveCount(0);
});

test("a linear grammar changes sides, with both graphs", async ({ page }) => {
  await open(page, { g: "S -> aSb | c", view: "linear" });
  await expect(page.locator(".notice")).toContainText("S → a S b is neither");
  await button(page, "Try a right-linear example").click();
  await expect(page.locator("derivo-graph")).toHaveCount(2);
  await expect(lines(page)).toHaveText([/S\s*→\s*Aa/, /A\s*→\s*b \| Bb/, /B\s*→\s*Aa/]);
});
