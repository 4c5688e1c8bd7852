import {
  button,
  editor,
  expect,
  expectVerdict,
  open,
  openExample,
  sharedLink,
  test,
  type,
  wordBox,
} from "./support.js";

async function recent(page) {
  await openExample(page, "Recent grammars");
  return page.getByRole("dialog").getByRole("listitem");
}

test("work outlives the tab, a link, an example and a paste over it", async ({ page }) => {
  const markup = 'S -> "<img src=x onerror=alert(1)>" | mine';
  await page.goto("./");
  await type(page, markup, "mine");
  await page.goto("about:blank");
  await page.goto("./");
  await expect(editor(page)).toHaveText(markup);
  await expect(wordBox(page)).toHaveValue("mine");

  await editor(page).fill("T -> pasted over");
  await open(page, { g: "S -> linked" });
  await openExample(page, /CYK/);
  const saves = await recent(page);
  await expect(saves).toContainText(["AB | BC", "pasted over", markup]);
  await expect(page.locator("img")).toHaveCount(0);
  await saves.first().getByRole("button", { name: "Remove" }).click();
  await saves.last().getByRole("button").first().click();
  await expect(editor(page)).toHaveText(markup);
  await expect(await recent(page)).toHaveCount(2);
});

test("two tabs that start from the same work each keep their own", async ({ page, context }) => {
  await page.goto("./");
  await type(page, "S -> common start", "");
  const other = await context.newPage();
  await other.goto("./");
  await expect(editor(other)).toHaveText("S -> common start");
  await editor(page).fill("S -> common start | one");
  await editor(other).fill("S -> common start | two");
  await editor(page).fill("S -> common start | one more");
  await expect(await recent(other)).toContainText(["one more", "two"]);
});

test("work that never finished waits to be asked on the next visit", async ({ page }) => {
  await open(page, { g: "S -> SS | SSS | a", w: "a".repeat(1500), view: "trees" });
  await expect(page.locator(".view").getByRole("progressbar")).toBeVisible();
  await page.clock.setSystemTime(Date.now() + 60_000);
  await page.reload();
  await expect(page.locator(".banner")).toContainText("did not finish");
  await expect(editor(page)).toHaveText("S -> SS | SSS | a");
  await expect(page.locator(".view, progress")).toHaveCount(0);
  await wordBox(page).fill("aaa");
  await button(page, "Run it").click();
  await expect(page.locator(".view")).toContainText("3 trees");
});

test("with storage blocked, the page says so and the rest works", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    }),
  );
  await page.goto("./");
  await expect(page.locator(".banner")).toContainText("not being saved");
  await type(page, "S -> aS | b", "aa");
  await expectVerdict(page, "rejected");
  expect(await sharedLink(page)).toContain("#v1.");
});

test("with storage full, the page says so until there is room, and drops no typed work", async ({ page }) => {
  await page.goto("./");
  await type(page, "S -> earlier work", "");
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`course${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await editor(page).fill(`T -> ${"later ".repeat(60)}`);
  await expect(page.locator(".banner")).toContainText("not being saved");
  await page.evaluate(() => localStorage.removeItem(`course${1 << 22}`));
  await wordBox(page).fill("later");
  await expect(page.locator(".banner .notice")).toHaveCount(0);
  await expect(await recent(page)).toContainText(["later", "earlier work"]);
});
