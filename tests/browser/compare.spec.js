import { button, editor, expect, open, test } from "./support.js";

const view = (page) => page.locator("derivo-compare-view");
const answer = (page) => page.locator("[data-comparison]");

test("two grammars are proved equal, or told apart by a word and its tree", async ({ page }) => {
  await open(page, { g: "S -> aSbS | λ", view: "compare", lang: "en" });
  const second = page.getByRole("textbox", { name: "Second grammar" });
  await second.fill("S -> aB | λ\nB -> bS | aBbS");
  await expect(answer(page)).toHaveText("The languages are equal.");
  await expect(view(page)).toContainText("Proof by induction");

  await second.fill("S -> aSb | λ");
  await expect(view(page)).toContainText(/abab is a shortest such word.*There is no such word/s);
  await expect(view(page).locator("derivo-tree")).toHaveCount(1);
  await view(page).getByLabel("Question").selectOption("subset");
  await expect(answer(page)).toHaveAttribute("data-comparison", "no");
  await button(page, "Swap the two grammars").click();
  await expect(editor(page)).toContainText("aSb | λ");
  await expect(answer(page)).toHaveAttribute("data-comparison", "yes");
});

test("a grammar is checked against a set or an expression, in Spanish", async ({ page }) => {
  await open(page, { g: "S -> aSb | ab", view: "compare", lang: "es" });
  await button(page, "Conjunto").click();
  await expect(answer(page)).toHaveText("Coinciden en todas las palabras hasta la longitud 40.");
  await button(page, "Ampliar la búsqueda").click();
  await expect(answer(page)).toContainText("longitud 52");

  await button(page, "Expresión regular").click();
  await expect(view(page)).toContainText("λ es una palabra así");
  await page.getByRole("textbox", { name: "Expresión regular" }).fill("a(b");
  await expect(view(page).locator(".notice")).toContainText("Columna 2");
});
