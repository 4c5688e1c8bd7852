import AxeBuilder from "@axe-core/playwright";
import { button, expect, open, test } from "./support.js";

const report = (page) => page.locator("derivo-exercise .report");
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const practise = (page, kind, g, w = "") =>
  open(page, { g, w, view: "practice", "x.exOn": "grammar", "x.exercise": kind });

async function expectMark(page, correct) {
  await button(page, "Check").click();
  await expect(report(page).locator(".outcome")).toHaveAttribute("data-correct", `${correct}`);
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag22aa"]).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("a CYK table is filled by keyboard, and a slip gets hints that grow", async ({ page }) => {
  await practise(page, "cyk", "S -> AB\nA -> a\nB -> b | BB", "abb");
  await box(page, "X 1,1").focus();
  for (const text of ["a", "B", "{B}", "S", "A", ""]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  await expect(report(page)).toContainText("X2,2 is wrong");
  await expect(box(page, "X 2,2")).toHaveAttribute("aria-invalid", "true");
  await button(page, "Hint").first().click();
  await expect(report(page)).toContainText("A does not belong");
  await button(page, "Tell me more").click();
  await expect(report(page)).toContainText("X2,2 = {B}");
  await expectAccessible(page);
  await box(page, "X 2,2").fill("B");
  await box(page, "X 1,3").fill("S");
  await expectMark(page, true);
});

test("Earley items, derivations and grammars are entered and marked", async ({ page }) => {
  await practise(page, "earley", "S -> a", "a");
  await button(page, "S → • a").click();
  await expectMark(page, false);
  await expect(report(page)).toContainText("E1 is still to be filled in");
  await page.getByRole("group", { name: "Add to" }).getByRole("button", { name: "1" }).click();
  await button(page, "S → a •").press("0");
  await expectMark(page, true);
  await expectAccessible(page);

  await practise(page, "derive", "S -> aS | b", "ab");
  await page.locator(".rule-choices button").last().click();
  await expectMark(page, false);
  await expect(report(page)).toContainText("Step 1 is the first to go wrong");

  await practise(page, "chomsky", "S -> aSb | ab");
  await button(page, "Start from the given grammar").click();
  await expect(box(page, "Your grammar")).toContainText("aSb");
  await expectMark(page, false);
  await expect(report(page)).toContainText("the terminal a is not alone");
  await box(page, "Your grammar").fill("S -> AB | AC\nC -> SB\nA -> a\nB -> b");
  await expectMark(page, true);
});

test("every kind opens on an exercise, marks a blank answer and has a solution", async ({ page }) => {
  test.slow();
  await open(page, { view: "practice" });
  const kinds = page.getByRole("combobox", { name: "Exercise" });
  await expect(kinds.locator("option")).toHaveCount(17);
  let task = "";
  for (let index = 0; index < 17; index++) {
    await kinds.selectOption({ index });
    await expect(page.locator(".task")).not.toHaveText(task);
    task = await page.locator(".task").innerText();
    await expectMark(page, false);
    await button(page, "Show the solution").click();
    await expect(page.locator(".solution .exercise-paper")).not.toBeEmpty();
    await expect(page.locator("derivo-exercise")).not.toContainText(/\{[a-z]{4,}\}|undefined|false/);
  }
});
