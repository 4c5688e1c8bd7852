import { button, expect, open, test, type, verdict, wordBox } from "./support.js";

const abc = "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc";

test("GHR fills its matrix a cell at a time, and explains each", async ({ page }) => {
  await open(page, { g: "S -> S+T | T\nT -> a", w: "a+a", view: "ghr" });
  await expect(page.locator(".conclusion")).toContainText("so the word is in the language");
  await expect(page.locator(".ghr-matrix .focus")).toContainText("S → S+T•");
  await expect(page.locator(".dock tbody tr").first()).toContainText("S → S+•T in t0,2 × T → a• in t2,3");
  await button(page, "Back to the start").click();
  await expect(page.locator(".ghr-matrix .item")).toHaveCount(0);
  await button(page, "Next step").click();
  await expect(page.locator(".ghr-matrix .item")).toHaveCount(3);
});

test("a grammar of type 1 leads from CYK to the search, which shows each rule's context", async ({
  page,
}) => {
  await open(page, { g: abc, w: "aaaaaabbbbbbcccccc", view: "cyk" });
  await expect(verdict(page)).toHaveAttribute("data-verdict", "accepted");
  const notice = page.locator("derivo-cyk-view .notice");
  await expect(notice).toContainText("C B → B C");
  await notice.getByRole("button", { name: "Open the search" }).click();
  await expect(page.locator(".conclusion")).toContainText("33 steps");
  await expect(page.locator(".rewrites .context").last()).toHaveText("cC");
  await wordBox(page).fill("aabbc");
  await expect(page.locator(".conclusion")).toContainText("There is no derivation");

  await type(page, "S -> AS | a\nAA -> A\nAb -> b\nB -> b", "b");
  await expect(page.locator(".conclusion")).toContainText("no search is sure to end");
  await expect(verdict(page)).toContainText("Not known");

  await type(page, "S -> SS | a", "aaa");
  await expect(page.locator(".cost .own td:last-child")).toHaveText("7");
});

test("deriving by hand grows a tree, undoes, and rewrites any word", async ({ page }) => {
  const form = page.getByRole("group", { name: "Current form" });
  await open(page, { g: "S -> AB\nA -> a\nB -> b", w: "ab", view: "derive" });
  await page.locator(".rule-choices button").click();
  await button(page, "B, symbol 2").click();
  await page.locator(".rule-choices button", { hasText: "B → b" }).click();
  await expect(form).toHaveText("Ab");
  await expect(page.locator("derivo-tree .node.variable")).toHaveText(["S", "A", "B"]);
  await page.keyboard.press("Enter");
  await expect(page.getByText("You have derived the word.")).toBeVisible();
  await expect(button(page, "Undo step")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(form).toHaveText("Ab");

  await page.getByLabel("Is it a sentential form?").fill("aB");
  await button(page, "Show that derivation").click();
  await expect(form).toHaveText("aB");

  await type(page, "ME -> BA", "");
  await page.getByLabel("Start from").fill("CAMELLO");
  await page.locator(".rule-choices button", { hasText: "ME" }).click();
  await expect(form).toHaveText("CABALLO");
});
