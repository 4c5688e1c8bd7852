import { test } from "./hosts.js";
import { button, editor, expect, expectVerdict, wordBox } from "./support.js";

test("twenty elements share one engine, start in view and leave their host alone", async ({
  page,
  coursePage,
  baseURL,
}) => {
  await page.addInitScript(() => {
    window.touched = [];
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, { get: () => touched.push(name) });
    }
    addEventListener("keydown", ({ key }) => touched.push(key));
  });
  const element =
    '<derivo-playground grammar="S -> aS | b" word="ab" style="margin-bottom: 900px"></derivo-playground>';
  const course = await coursePage(`<script src="${baseURL}derivo.js"></script>
    <style>body { letter-spacing: 9px; text-transform: uppercase; color: red } h2, table { display: none }</style>
    <button class="primary">Host</button>${element.repeat(20)}`);
  const [first, last] = [page.locator("derivo-playground").first(), page.locator("derivo-playground").last()];
  await expectVerdict(first, "accepted");
  await expect(page.locator(".playground")).toHaveCount(1);
  await last.scrollIntoViewIfNeeded();
  await wordBox(last).pressSequentially("b");
  await button(last, "Earley").click();
  await expectVerdict(last, "rejected");
  await expectVerdict(first, "accepted");

  const heading = first.getByRole("heading", { name: "Grammar" }).first();
  await expect(heading).toHaveCSS("letter-spacing", "normal");
  await expect(heading).toHaveCSS("text-transform", "none");
  await expect(button(page, "Host")).toHaveCSS("border-radius", "0px");
  expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(1);
  expect(await page.evaluate(() => touched)).toEqual([]);
  expect(page.url()).toBe(`${course.origin}/`);
  expect(await page.title()).toBe("Course");
  expect(page.workers()).toHaveLength(1);
});

test("attributes are live, results are events, and custom properties theme it", async ({
  page,
  coursePage,
  baseURL,
}) => {
  await coursePage(
    `<script>addEventListener("derivo-result", ({ detail }) => (window.result = detail))</script>
    <derivo-playground word="ab" style="--derivo-background: rgb(255, 250, 240)">
      <script type="text/plain">
        S -> aB
        B -> b | "<i>"
      </script>
    </derivo-playground>
    <script src="${baseURL}derivo.js"></script>`,
    { "/g.txt": Buffer.from("\uFEFFS -> fetched\r\n", "utf16le") },
  );
  const element = page.locator("derivo-playground");
  const set = (name, value) => element.evaluate((node, pair) => node.setAttribute(...pair), [name, value]);
  const result = () => page.evaluate(() => window.result);
  await expect.poll(result).toMatchObject({ accepted: true, word: ["a", "b"], grammar: { start: "S" } });
  expect(await editor(page).locator(".cm-line").allTextContents()).toEqual(["S -> aB", 'B -> b | "<i>"']);
  await expect(page.locator(".playground")).toHaveCSS("background-color", "rgb(255, 250, 240)");

  await wordBox(page).fill("a");
  await set("view", "trees");
  await set("lang", "es");
  await expect(page.locator("derivo-trees-view")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Palabra" })).toHaveValue("a");
  await expect.poll(result).toMatchObject({ accepted: false });

  await set("src", "missing.txt");
  await expect(page.locator(".banner")).toContainText("missing.txt");
  await set("src", "g.txt");
  await expect(editor(page)).toHaveText("S -> fetched");
  await set("grammar", "S -> a\nA b");
  await expect.poll(result).toEqual({ grammar: null, word: null, accepted: null });
});
