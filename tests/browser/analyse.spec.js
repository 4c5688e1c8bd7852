import { button, editor, expect, open, test, wordBox } from "./support.js";

const section = (page, name) => page.locator(`derivo-analyse-view section.${name}`);

test("the report gives each claim with its evidence, and follows typing", async ({ page }) => {
  await open(page, { g: "S -> S+S | S*S | (S) | a | b", view: "analyse", lang: "en" });
  await expect(section(page, "type").getByRole("row", { name: /Chomsky/ })).toContainText(
    "In S → S+S, the terminal + is not alone",
  );
  await expect(section(page, "finiteness").locator(".arrow.lit")).toHaveCount(1);
  await expect(section(page, "ambiguity").locator("derivo-tree")).toHaveCount(2);
  await expect(section(page, "recursion")).toContainText("S ⇒ (S)");
  await button(page, "Next words").click();
  await expect(section(page, "words")).toContainText("words 17 to 32");
  await page.getByLabel("Random words of length").fill("4");
  await expect(section(page, "words")).toContainText("No word has length 4.");

  await editor(page).fill("S -> aB | aA\nA -> B | abB\nB -> bC");
  await page.getByText("By trees of bounded depth").click();
  await expect(section(page, "emptiness").locator("derivo-tree")).toHaveCount(7);
  await expect(section(page, "emptiness")).toContainText("so the language is empty");

  await editor(page).fill("S -> AB\nA -> BC | a\nB -> CC | b\nC -> a");
  await expect(section(page, "finiteness")).toContainText("It has 6 words.");
  await section(page, "words")
    .getByRole("button", { name: /^b\s?a\s?b$/ })
    .click();
  await expect(wordBox(page)).toHaveValue("bab");
});

test("an unknown can be searched further and is explained, in Spanish", async ({ page }) => {
  await open(page, { g: "S -> aSa | a", view: "analyse", lang: "es" });
  await expect(section(page, "ambiguity")).toContainText("hasta la longitud 41");
  await button(page, "Ampliar la búsqueda").click();
  await expect(section(page, "ambiguity")).toContainText("hasta la longitud 53");
  await button(page, "¿Por qué no siempre se sabe?").click();
  await expect(page.locator("tr[aria-current=true]")).toContainText(/Ambigüedad.*Indecidible/s);

  await editor(page).fill("S -> aSBC | abC\nCB -> BC\nbB -> bb\nbC -> bc\ncC -> cc");
  await page.getByText("Informe", { exact: true }).click();
  await expect(section(page, "type")).toContainText(
    /Tipo 1, dependiente del contexto.*es de tipo 0.*CB → BC lo impide/s,
  );
});
