import { button, expect, open, test, type, verdict } from "./support.js";

const labels = (page) => page.locator(".tree .node:not(.ahead) text");

test("a typed grammar and word give the tree and its derivations", async ({ page }) => {
  await open(page, { view: "trees" });
  await type(page, "S -> AB\nA -> aA | λ\nB -> b", "ab");
  await expect(labels(page)).toHaveText(["S", "A", "a", "A", "λ", "B", "b"]);
  await expect(page.locator(".derivation")).toHaveText("S ⇒ AB ⇒ aAB ⇒ aB ⇒ ab");

  await button(page, "Rightmost").click();
  await expect(page.locator(".derivation")).toHaveText("S ⇒ AB ⇒ Ab ⇒ aAb ⇒ ab");
  await page.getByRole("slider").fill("2");
  await expect(labels(page)).toHaveText(["S", "A", "B", "b"]);
});

test("a subtree marks its phrase", async ({ page }) => {
  await open(page, { g: "S -> aAS | a\nA -> SbA | SS | ba", w: "aabbaa", view: "trees" });
  await page.locator(".node.variable").nth(1).click();
  await expect(page.locator(".phrase mark")).toHaveText(["a", "b", "b", "a"]);
});

test("trees page, and stand side by side", async ({ page }) => {
  await open(page, { g: "S -> SS | a", w: "aaaa", view: "trees" });
  await expect(verdict(page)).toContainText("5 trees");
  const derivation = page.locator(".derivation");
  const first = await derivation.innerText();
  await button(page, "Next tree").click();
  await expect(derivation).not.toHaveText(first);
  await page.getByLabel("Two side by side").check();
  await expect(derivation.last()).toHaveText(first);
  await expect(derivation).toHaveCount(2);
});

test("any of a huge number of trees can be asked for", async ({ page }) => {
  await open(page, { g: "S -> SS | a", w: "a".repeat(40), view: "trees" });
  const number = page.getByRole("textbox", { name: "Tree" });
  await number.fill("9".repeat(30));
  await number.press("Enter");
  await expect(number).toHaveValue("680425371729975800390");
});

test("infinitely many trees come with their cycle", async ({ page }) => {
  await open(page, { g: "S -> A | a\nA -> S", w: "a", view: "trees" });
  await expect(page.locator(".tree-summary")).toContainText(
    /infinitely many trees.*(S → A, A → S|A → S, S → A)/,
  );
});

test("a tree zooms", async ({ page }) => {
  await open(page, { view: "trees" });
  const root = page.locator(".node rect").first();
  await expect(root).toBeVisible();
  const before = await root.boundingBox();
  await button(page, "Zoom in").click();
  await expect.poll(async () => (await root.boundingBox()).width).toBeGreaterThan(before.width * 1.3);
});

test("a tree 30,000 deep is drawn", async ({ page }) => {
  await open(page, { g: "S -> aS | a", w: "a".repeat(30_000), view: "trees" });
  await expect(labels(page).first()).toHaveText("S");
  await expect(page.locator(".stepper .place")).toHaveText("step 30000 of 30000");
});
