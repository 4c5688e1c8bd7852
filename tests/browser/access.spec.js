import AxeBuilder from "@axe-core/playwright";
import { contents } from "../../web/views/contents.ts";
import { button, expect, expectVerdict, open, openExample, test, wordBox } from "./support.js";

const wcag = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Every rule in the light theme. The dark one differs only in colour, so it is checked for that. */
async function expectAccessible(page, name) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const chosen =
      colorScheme === "light" ? axe.withTags(wcag) : axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await chosen.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 200)}`),
    );
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
}

/** Goes to a link within the page, and waits until its result is drawn. */
function settleOn(page, fragment) {
  return page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener("derivo-settled", () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
}

for (const tab of new Set(contents.map((view) => view.tab))) {
  test(`axe finds no violation in the views of ${tab}`, async ({ page }) => {
    test.slow();
    // Tall enough for a whole view: axe takes what is scrolled under the docked stepper for too small a target.
    await page.setViewportSize({ width: 1280, height: 2400 });
    await open(page, { view: "none" });
    await expectVerdict(page, "accepted");
    for (const { id } of contents.filter((view) => view.tab === tab)) {
      // A regular grammar, to which every view applies.
      await settleOn(page, `g=S -> aS | bA%0AA -> bA | c&w=abc&view=${id}`);
      await expect(page.locator(`derivo-${id}-view > *`).first()).toBeAttached();
      await expectAccessible(page, id);
    }
  });
}

test("axe finds no violation in the dialogs and notices, on a phone", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./#v2.A");
  await wordBox(page).fill("bb");
  await expectVerdict(page, "rejected");
  await expectAccessible(page, "notice");
  const dialogs = {
    Settings: () => button(page, "Settings").click(),
    "Recent grammars": () => openExample(page, "Recent grammars"),
    Share: () => button(page, "Share").click(),
    Embed: async () => {
      await button(page, "Share").click();
      await button(page, "Embed in a course page…").click();
      await page.locator(".view-choices summary").click();
    },
  };
  for (const [name, show] of Object.entries(dialogs)) {
    await show();
    await expect(page.getByRole("dialog", { name })).toBeVisible();
    await expectAccessible(page, name);
    await page.keyboard.press("Escape");
  }
  await expect(button(page, "Share")).toBeFocused();
});

test("the keyboard alone reaches a verdict, a view and a tree's text", async ({ page }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((node) => node.matches(":focus")));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await open(page, { g: "S -> aSb | λ", w: "" });
  await expectVerdict(page, "accepted");
  await tabTo(wordBox(page));
  await page.keyboard.type("ab");
  await tabTo(button(page, "Trees"));
  await page.keyboard.press("Enter");
  await tabTo(page.getByText("The tree as text"));
  await page.keyboard.press("Enter");
  await expect(page.locator(".tree-text li")).toHaveText([/S\s+→\s+a\s*S\s*b/, /S\s+→\s+λ/]);
  await expect(page.getByRole("status").first()).toContainText("In the language");
});

test("printing gives the statement and the whole result, with nothing to press", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => (window.printed = dispatchEvent(new Event("beforeprint")));
  });
  await open(page, { view: "cyk", "at.step": 2, theme: "dark" });
  await expect(page.locator(".formula")).toHaveCount(1);
  await page.keyboard.press("Control+p");
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("h1:visible")).toHaveText("CYK");
  await expect(page.locator(".formula:visible")).toHaveCount(15);
  await expect(page.locator(":is(header, nav, input, select, .cm-editor):visible")).toHaveCount(0);
  await expect(page.locator(".playground")).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator(".handout")).toHaveCount(0);

  await settleOn(page, "view=trees");
  await page.keyboard.press("Control+p");
  const canvas = page.locator(".handout .canvas[viewBox]");
  const [frame, drawing] = [await canvas.boundingBox(), await canvas.locator("> g").boundingBox()];
  expect(drawing.x).toBeGreaterThanOrEqual(frame.x);
  expect(drawing.x + drawing.width).toBeLessThanOrEqual(frame.x + frame.width);
});
