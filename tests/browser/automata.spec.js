import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { button, editor, expect, open, test } from "./support.js";

const current = (page) => page.locator(".automaton-run [aria-current] td");
const states = (page) => page.locator("derivo-graph").first().locator(".state");
const lines = (page) => page.getByRole("textbox", { name: /^Automaton/ });

async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

test("a grammar's pushdown automata run beside the derivation", async ({ page }) => {
  await open(page, { g: "S -> Sa | b", w: "ba", view: "pushdown", "at.step": 2 });
  await expect(current(page)).toHaveText(["q1", "ba", "SaZ", "Expand by S → Sa"]);
  await expect(page.locator(".caption .lit text")).toHaveText("λ, S → Sa");
  await expect(page.locator(".derivation mark")).toHaveText(["S", "a"]);
  await expect(page.locator(".determinism")).toContainText(
    "δ(q1, λ, S) ∋ (q1, Sa) and δ(q1, λ, S) ∋ (q1, b)",
  );
  await expectAccessible(page);

  await button(page, "Bottom-up").click();
  await expect(page.locator(".automaton-run tbody tr")).toHaveCount(6);
  await button(page, "From Greibach form").click();
  await button(page, "Empty stack").click();
  await expect(states(page)).toHaveCount(1);
  await expect(page.getByRole("heading", { name: "Greibach normal form" })).toBeVisible();

  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, "Save for JFLAP").click()]);
  await expect(page.getByText(/the file renames S → Z/)).toBeVisible();
  await button(page, "Edit this automaton").click();
  await expect(lines(page)).toHaveValue(/accept: empty stack/);
  await lines(page).fill(readFileSync(await saved.path(), "utf8"));
  await expect(lines(page)).toHaveValue(/stack: Z/);
  await expect(page.locator(".run-verdict")).toHaveText("It accepts ba.");
});

test("a regular grammar's automata are drawn, and stay legible on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { g: "S -> aSb | λ", view: "finite-automaton" });
  await expect(page.locator(".view .notice")).toContainText("S → a S b is neither right-linear");
  await button(page, "Try a regular grammar").click();
  await expect(page.locator(".run-verdict")).toHaveText("It accepts ababb.");
  await button(page, "Minimal").click();
  await expect(states(page)).toHaveCount(4);
  expect((await states(page).first().boundingBox()).width).toBeGreaterThan(26);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("a typed automaton runs, converts and gives its grammar", async ({ page }) => {
  await open(page, { view: "from-automaton" });
  await expect(page.locator(".determinism")).toContainText("Deterministic");
  await page.getByRole("textbox", { name: "Word to run" }).fill("aab");
  await expect(page.locator(".run-verdict")).toContainText("It rejects aab.");
  await button(page, "Last step").click();
  await expect(current(page)).toHaveText(["q1", "λ", "AZ", "δ(q0, b, A) = (q1, λ)"]);
  await expectAccessible(page);

  await button(page, "Convert").click();
  await expect(page.getByText(/It accepts by empty stack/)).toBeVisible();
  await lines(page).fill("δ(q, a, Z) = (q, ZZ)\nδ(q, b, Z) = q");
  await expect(page.locator(".view .notice")).toContainText("Line 2, column 14");
  await lines(page).fill("δ(q, a, Z) = (q, ZZ)\nδ(q, b, Z) = (q, λ)");
  await page.locator(".view").getByRole("button", { name: "Grammar", exact: true }).click();
  await button(page, "Use this grammar").click();
  await expect(editor(page)).toContainText("A → aAA | b");
});
