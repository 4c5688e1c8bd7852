import { test } from "./hosts.js";
import { button, editor, expect, expectVerdict, open, wordBox } from "./support.js";

// Blocking them runs a script of Playwright's that throws in a sandboxed frame.
test.use({ serviceWorkers: "allow" });

/** Resizes a frame as Canvas does, and lists every message. */
const canvas = `<script>
  messages = [];
  addEventListener("message", ({ data }) => {
    messages.push(JSON.parse(data));
    const { subject, height } = messages.at(-1);
    if (subject === "lti.frameResize") document.querySelector("iframe").height = height;
  });
</script>`;

async function openEmbedDialog(page) {
  await open(page, { g: 'S -> aSb | "<b>" | λ', w: "aabb", view: "earley", arrow: "::=" });
  await button(page, "Share").click();
  await button(page, "Embed in a course page…").click();
  return page.getByRole("dialog", { name: "Embed in a course page" });
}

const snippetOf = (dialog) => dialog.getByLabel("HTML to paste").inputValue();

test("the dialog's frame works in a sandbox, as the lecturer chose it", async ({ page, coursePage }) => {
  const dialog = await openEmbedDialog(page);
  await dialog.locator(".view-choices summary").click();
  await dialog.getByRole("checkbox", { name: "Trees", exact: true }).check();
  await dialog.getByLabel("Students can edit").uncheck();
  await dialog.getByLabel("Theme").selectOption("dark");
  await expect(dialog.locator(".subviews button")).toHaveText(["Earley", "Trees"]);
  await expectVerdict(dialog, "accepted");

  await coursePage(canvas + (await snippetOf(dialog)).replace("<iframe", '<iframe sandbox="allow-scripts"'));
  const frame = page.frameLocator("iframe");
  await expectVerdict(frame, "accepted");
  await expect(frame.locator(".subviews button")).toHaveText(["Earley", "Trees"]);
  await expect(frame.locator(".playground")).toHaveCSS("color-scheme", "dark");
  await expect(frame.locator(".notice, b")).toHaveCount(0);

  const entries = await page.evaluate(() => history.length);
  await editor(frame).click();
  await page.keyboard.type("x");
  await expect(editor(frame)).toHaveText('S -> aSb | "<b>" | λ');
  await button(frame, "Trees").click();
  await wordBox(frame).fill("aab");
  await expect
    .poll(() => page.evaluate(() => messages.findLast(({ subject }) => subject === "derivo.result").detail))
    .toMatchObject({ word: ["a", "a", "b"], accepted: false });
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const slack = () =>
    frame.locator("body").evaluate((body) => innerHeight - Math.ceil(body.getBoundingClientRect().height));
  await expect.poll(slack).toBe(0);
  await button(frame, "Reset").click();
  await expect(wordBox(frame)).toHaveValue("aabb");
  await expect.poll(slack).toBe(0);
});

test("a frame of fixed height has one scroll bar and asks for no other height", async ({
  page,
  coursePage,
  baseURL,
}) => {
  await coursePage(
    `${canvas}<iframe src="${baseURL}#embed=fixed&view=cyk" width="900" height="300"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".stepper")).toBeVisible();
  const scrolling = await frame
    .locator("derivo-page")
    .evaluate(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll("*")]
        .filter(
          (part) =>
            /auto|scroll/.test(getComputedStyle(part).overflowY) && part.scrollHeight > part.clientHeight + 1,
        )
        .map((part) => part.className),
    );
  expect(scrolling).toEqual([]);
  expect(await page.evaluate(() => messages.map(({ subject }) => subject))).not.toContain("lti.frameResize");
});

test("a frame without scripts links to the full page", async ({ page, coursePage, baseURL }) => {
  await coursePage(`<iframe sandbox="" src="${baseURL}#embed=auto" width="600"></iframe>`);
  await expect(
    page.frameLocator("iframe").getByRole("link", { name: "Open Derivo in a new tab" }),
  ).toBeVisible();
});

test("the dialog's element works from another origin", async ({ page, coursePage }) => {
  const dialog = await openEmbedDialog(page);
  await button(dialog, "Element").click();
  await dialog.getByLabel("Fit the content").uncheck();
  const snippet = await snippetOf(dialog);
  await coursePage(snippet + snippet);
  const second = page.locator("derivo-playground").last();
  await second.scrollIntoViewIfNeeded();
  await expect(editor(second)).toHaveText('S -> aSb | "<b>" | λ');
  await expect(second.locator(".earley-set").first()).toContainText("::=");
  expect((await second.boundingBox()).height).toBe(640);
});
