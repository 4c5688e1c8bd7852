import { largeGrammar } from "../engine/large-grammar.js";
import { button, editor, expect, open, test } from "./support.js";

const expressions = "E -> E+T | T\nT -> T*F | F\nF -> (E) | a";
const verdict = (page) => page.locator(".class-verdict");
const explanation = (page) => page.locator(".explanation");

test("an LL(1) conflict is explained and cured, and then the word is traced", async ({ page }) => {
  await open(page, { g: expressions, w: "a+a", view: "ll" });
  await expect(verdict(page)).toContainText("not LL(1): 4 cells");
  await expect(page.locator(".conflict-card li").first()).toContainText("E → E+T");

  const sets = page.locator(".first-follow tbody tr");
  await expect(sets.nth(1).locator("td")).toHaveText(["{(, a}", "{+, *, ), $}"]);
  await sets.nth(1).getByRole("button", { name: "$" }).click();
  await expect(explanation(page)).toContainText("$ is in FOLLOW(T) because E → E+T can end with T");
  await page.keyboard.press("ArrowLeft");
  await expect(explanation(page)).toContainText(") is in FOLLOW(T)");

  await page.getByText("Removing left recursion makes it LL(1).").click();
  await button(page, "Use this grammar").click();
  await expect(verdict(page)).toContainText("The grammar is LL(1)");
  await expect(page.locator(".table-trace tbody tr").last()).toContainText("accept");
  await button(page, "Back to the start").click();
  await expect(page.locator(".parsing-table td.current")).toContainText("E → T");
});

test("each LR method has its table, automaton and trace", async ({ page }) => {
  await open(page, { g: "S -> L=R | R\nL -> *R | a\nR -> L", w: "a=a", view: "lr" });
  await expect(verdict(page)).toContainText("The LALR(1) table has none.");
  await expect(page.locator(".conflict-card")).toContainText("After reading a, with = next");
  await expect(page.locator("td.conflict")).toContainText("s6 / r5");
  await expect(explanation(page)).toContainText("has a conflict");

  await button(page, "LALR(1)").click();
  await expect(explanation(page)).toContainText("the word is in the language");
  await expect(page.locator("td.current")).toHaveText("acc");

  await button(page, "LR(1)").click();
  await button(page, "Automaton").click();
  await expect(page.locator("derivo-graph .state")).toHaveCount(14);
  await expect(page.locator(".item-set").first().locator("li").nth(3)).toHaveText("L → •*R, = $");

  await editor(page).fill("S -> a$");
  await expect(page.locator(".item-set li").first()).toHaveText("S′ → •S, ⊣");
});

test("a grammar of 500 rules scrolls through its table, a window at a time", async ({ page }) => {
  await open(page, { g: largeGrammar, w: "id ;", view: "lr", "x.lr": "lalr1" });
  const states = page.locator(".parsing-table tbody th");
  await expect(states).toHaveCount(20, { timeout: 20_000 });
  await page.getByRole("slider", { name: "States" }).fill("1000");
  await expect(states.first()).toHaveText("1000");
  await states.first().hover();
  await page.mouse.wheel(0, 3 * 28);
  await expect(states.first()).toHaveText("1003");
  await expect(states.first()).toBeInViewport();
  await expect(states).toHaveCount(20);
  await button(page, "Automaton").click();
  await expect(page.locator(".item-set")).toHaveCount(20);
  await expect(page.locator("derivo-graph")).toHaveCount(0);
});
