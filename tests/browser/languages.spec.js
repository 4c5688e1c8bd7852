import AxeBuilder from "@axe-core/playwright";
import { button, editor, expect, open, test } from "./support.js";

const g = "S -> aSb | λ";
const row = (page, name) => page.getByRole("row", { name });

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag22aa"]).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("closure builds a grammar, explains faults, and loads each counterexample", async ({ page }) => {
  await open(page, { g, view: "closure" });
  const answer = page.locator("derivo-closure-view .formula");
  await expect(answer).toContainText("{λ, ab, cd, aabb, ccdd,");
  await expect(page.locator(".step-list")).toContainText("Names that clash become {S2}");

  const operation = page.getByRole("combobox", { name: "Operation" });
  await operation.selectOption("intersect-regular");
  await page.getByLabel("Regular expression for R").fill("(aa)*b*");
  await expect(answer).toContainText("{λ, aabb, aaaabbbb,");
  await button(page, "Automaton").click();
  await expect(answer).toContainText("{ab, aabb,");
  await operation.selectOption("morphism");
  await page.getByLabel("The morphism h").fill("a -> 0\nb");
  await expect(page.locator(".view .notice")).toContainText("Line 2");

  for (const name of ["intersection", "difference", "complement"]) {
    await operation.selectOption(name);
    await button(page, "Load the counterexample").click();
    await expect(page.locator(".view .notice")).toContainText(`${name} is aⁿbⁿcⁿ`);
    await expect(answer).toHaveText("{abc, aabbcc, aaabbbccc}");
  }
});

test("a closure's result can be adopted, in Spanish", async ({ page }) => {
  await open(page, { g, view: "closure", lang: "es" });
  await page.getByText("Qué clases son cerradas").click();
  await expect(row(page, /^Complementario/).getByRole("cell")).toHaveText(["sí", "no"]);
  await button(page, "Reflexión").click();
  await expect(page.locator(".listing")).toContainText("bSa");
  await expectAccessible(page);
  await button(page, "Usar esta gramática").click();
  await expect(editor(page)).toContainText(/b ?S ?a/);
});

test("the slider regrows the word and its tree", async ({ page }) => {
  await open(page, { g, w: "b", view: "pumping", lang: "es" });
  await button(page, "Prueba con ab").click();
  await page.getByRole("slider", { name: /Copias/ }).fill("3");
  await expect(page.locator(".pumped-word")).toContainText("aaabbb");
  await expect(page.locator(".pumping-parts dt")).toHaveText([..."uvvvwxxxy"]);
  await expect(page.locator(".node.repeated")).toHaveCount(4);
  await expectAccessible(page);
  await open(page, { g: "S -> a", w: "a", view: "pumping", lang: "en" });
  await expect(page.locator(".view .notice")).toContainText("The language is finite");
});

test("the student refutes the lemma and reads the cases", async ({ page }) => {
  await open(page, { view: "pumping-game" });
  const word = page.getByLabel("Pick a word");
  await word.fill("abc");
  await word.press("Enter");
  await expect(page.locator(".outcome")).toContainText("length 3");
  await button(page, "Hint").click();
  await page.getByRole("button", { name: /^Play a/ }).click();
  await page.getByRole("spinbutton").fill("2");
  await page.keyboard.press("Enter");
  await expect(page.locator(".outcome")).toContainText("You win.");
  await page.reload();
  await expect(row(page, /across the a ?’s and the b ?’s/)).toContainText("i = 2");
  await expect(page.locator("derivo-pumping-board")).toContainText("not a proof");

  await page.getByRole("textbox", { name: "Language", exact: true }).fill("a^n b^n, m > 1");
  await expect(page.locator(".view .notice")).toContainText("At character 10");
});

test("the student defends the lemma, in Spanish", async ({ page }) => {
  await open(page, { view: "pumping-game", lang: "es" });
  await page.getByRole("combobox", { name: "Ejemplos" }).selectOption({ label: "aⁿbⁿ" });
  await button(page, "Defiendo el bombeo").click();
  await page.getByRole("spinbutton").fill("3");
  await page.keyboard.press("Enter");
  const play = page.locator("derivo-split-picker button");
  await play.click();
  await expect(page.locator(".outcome")).toContainText("Gana el ordenador.");
  await page.getByRole("slider").first().fill("2");
  await page.getByRole("slider").last().fill("1");
  await play.click();
  await expect(page.locator(".outcome")).toContainText("Ganas tú.");
  await expectAccessible(page);
});

test("the calculator counts letters or keywords, and keeps ∅ and {λ} apart", async ({ page }) => {
  await open(page, { view: "calculator" });
  const length = page.locator("derivo-calculator-view tbody tr").first().getByRole("cell").last();
  await button(page, "…as letters").click();
  await expect(length).toHaveText("13");
  await button(page, "IFTHENELSEEND as keywords").click();
  await expect(length).toHaveText("4");

  await open(page, { view: "calculator", lang: "es" });
  await button(page, "Conjuntos").click();
  await button(page, "A = ∅").click();
  await expect(row(page, /clausura positiva/).getByRole("cell")).toHaveText(["∅", "0"]);
  await button(page, "A = {λ}").click();
  await expect(row(page, /clausura positiva/).getByRole("cell")).toHaveText(["{λ}", "1"]);
});
