import { contents } from "../../web/views/contents.ts";
import { test } from "./hosts.js";
import { expect, settledText } from "./support.js";

/** Gives the view's controls as `unreached`, from which each goes when it gets the focus. */
function listControls(view) {
  const isStop = (node) => node.tabIndex >= 0 && !node.matches(":disabled") && node.checkVisibility();
  const controls = view.querySelectorAll("a[href], button, input, select, summary, textarea, [tabindex]");
  window.unreached = new Set([...controls].filter(isStop));
  view.addEventListener("focusin", ({ target }) => unreached.delete(target));
  return controls.length;
}

test("every view can be embedded, tabbed through, and opened from its link", async ({
  page,
  context,
  coursePage,
  baseURL,
}) => {
  test.setTimeout(contents.length * 15_000);
  await coursePage(`<script src="${baseURL}derivo.js"></script>
    <derivo-playground grammar="S -> aS | bA&#10;A -> bA | c" word="abc"></derivo-playground><button>After</button>`);
  const fullPage = await context.newPage();
  const link = page.getByRole("link", { name: "Open in Derivo" });
  const word = page.locator("#word");
  const after = page.getByRole("button", { name: "After" });
  for (const { id } of contents) {
    await page.locator("derivo-playground").evaluate((node, id) => node.setAttribute("views", id), id);
    const view = page.locator(`derivo-${id}-view`);
    const text = await settledText(view);

    await fullPage.goto(await link.getAttribute("href"));
    await expect(fullPage.locator(`derivo-${id}-view`)).toContainText(text.split(/\s/)[0]);

    const controls = await view.evaluate(listControls);
    await ((await word.isVisible()) ? word : link).focus();
    for (
      let left = controls + 20;
      left > 0 && !(await after.evaluate((node) => node.matches(":focus")));
      left--
    )
      await page.keyboard.press("Tab");
    await expect(after, `${id} lets the focus out`).toBeFocused();
    const missed = await page.evaluate(() =>
      [...unreached].filter((node) => node.isConnected && node.tabIndex >= 0).map((node) => node.outerHTML),
    );
    expect.soft(missed, id).toEqual([]);
  }
});
