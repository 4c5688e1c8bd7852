import { readFileSync } from "node:fs";
import { button, editor, expect, expectVerdict, open, sharedLink, test, type, wordBox } from "./support.js";

const released = JSON.parse(readFileSync(new URL("../cases/links.json", import.meta.url), "utf8"));
const lines = (page) => editor(page).locator(".cm-line");

test("the address and the shared link restore the screen", async ({ page, browser, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, { g: "S ->  AB # as typed\nA -> a\nB -> b", w: "a", cellLetter: "V" });
  await wordBox(page).fill("ab");
  await expectVerdict(page, "accepted");
  await button(page, "Previous step").click();
  await page.reload();
  await expect(page.locator(".stepper")).toContainText("step 2 of 3");

  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await button(page, "Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#v1\.[0-9A-Za-z]+$/);

  const classmate = await browser.newPage({ locale: "es-ES" });
  await classmate.goto(link);
  await expect(lines(classmate)).toHaveText(["S ->  AB # as typed", "A -> a", "B -> b"]);
  await expect(classmate.locator(".stepper")).toContainText("step 2 of 3");
  await expect(classmate.locator(".formula").first()).toContainText("V");
  await classmate.close();
});

test("Back and Forward go by views, not by keys", async ({ page }) => {
  await open(page, { g: "S -> aS | b", w: "" });
  const entries = await page.evaluate(() => history.length);
  await wordBox(page).pressSequentially("aaab");
  await button(page, "Earley").click();
  await wordBox(page).fill("ab");
  await expect(page).toHaveURL(/w=ab&view=earley/);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect(page.locator("derivo-cyk-view")).toBeVisible();
  await expect(wordBox(page)).toHaveValue("aaab");
  await page.goForward();
  await expect(page.locator("derivo-earley-view")).toBeVisible();
  await expect(wordBox(page)).toHaveValue("ab");
});

test("every released link opens", async ({ page }) => {
  for (const { link, state } of released) {
    await page.goto(`./${link}`);
    await expect(lines(page)).toHaveText(state.text.split("\n"));
    await expect(page.locator(`derivo-${state.view}-view .stepper`)).toBeVisible();
    await expect(page.locator(".banner .notice")).toHaveCount(0);
  }
});

test("a link that is cut off, damaged or too new says so, and takes nothing away", async ({ page }) => {
  const banner = page.locator(".banner");
  await open(page);
  await type(page, "S -> first | X\nX -> second | Y\nY -> third | Z\nZ -> fourth and last", "first");
  const link = await sharedLink(page);

  await page.goto("./#v2.AAAA");
  await expect(banner).toContainText("newer version");
  await page.goto("./#v1.zzzzzzzzzzzzzzzzzzzzz");
  await expect(banner).toContainText("nothing in it could be saved");
  await expect(editor(page)).toContainText("fourth and last");

  await page.goto(link.slice(0, -35));
  await expect(banner).toContainText("Here is what could be saved");
  await expect(editor(page)).toContainText("S -> first | X");
  await expect(editor(page)).not.toContainText("last");
  await button(page, "Undo").click();
  await expect(editor(page)).toContainText("fourth and last");
});
