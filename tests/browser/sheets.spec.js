import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { test } from "./hosts.js";
import { button, editor, expect, expectVerdict, open, wordBox } from "./support.js";

// Blocking them runs a script of Playwright's that throws in a sandboxed frame.
test.use({ serviceWorkers: "allow" });

const fixture = (name) => readFileSync(new URL(`../cases/sheets/${name}`, import.meta.url), "utf8");
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const file = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});
const row = (page, name) => page.locator("table.marks > tbody > tr", { has: button(page, name) });
const steps = (page) => page.getByRole("navigation", { name: "Exercises of the sheet" });

async function saved(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

async function choose(page, trigger, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), trigger.click()]);
  await chooser.setFiles(files);
}

test("a lecturer makes a sheet, students answer it in a frame, and their files are marked", async ({
  page,
  coursePage,
}) => {
  await open(page, { view: "sheet", g: "S -> aSb | ab" });
  await page.locator("summary", { hasText: "Sheet" }).click();
  await button(page, "New sheet").click();
  await box(page, "Title").fill("Week <b>3</b>");
  for (const kind of ["write-grammar", "nullable"]) {
    await button(page, "Add an exercise").click();
    const card = page.locator(".cards > li").last();
    await card.getByRole("combobox").first().selectOption(kind);
    await card.getByRole("combobox").nth(1).selectOption("grammar");
    if (kind === "nullable") await box(card, "The exercise's grammar").fill("S -> Ab\nA -> a | λ");
    else await card.getByLabel("Your own wording").fill("Match every a with a b.");
  }
  await button(page, "Remove exercise 1").click();
  await button(page, "Undo").click();
  await button(page, "Move exercise 2 up").click();
  await expect(page.locator(".card-head h2")).toHaveText(["1. Nullable variables", "2. Write a grammar"]);

  await button(page, "Hand out").click();
  await expect(page.getByRole("dialog")).toContainText("for practice, not for exams");
  await button(page, "Frame").click();
  const snippet = await page.getByLabel("HTML to paste").inputValue();
  await button(page, "Element").click();
  const element = await page.getByLabel("HTML to paste").inputValue();
  await button(page, "File").click();
  const sheet = await saved(page, button(page, "Save the sheet"));

  // With no origin of its own, the frame has no storage.
  const listening = `<script>messages = []; onmessage = ({ data }) => messages.push(JSON.parse(data));</script>`;
  await coursePage(listening + snippet.replace("<iframe", '<iframe sandbox="allow-scripts allow-downloads"'));
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("heading", { name: "Week <b>3</b>" })).toBeVisible();
  await expect(frame.getByText("only while this page is open")).toBeVisible();
  await expect(editor(frame)).toBeHidden();
  await expect(frame.locator(".notice, b, .take-over, .sheet-tools")).toHaveCount(0);
  await frame.locator("input.entry").fill("A");
  await button(frame, "Check").click();
  await expect(button(frame, "Exercise 1: passed")).toBeVisible();
  await button(frame, "Next exercise").click();
  await expect(frame.getByText("Match every a with a b.")).toBeVisible();
  await box(frame, "Your grammar").fill("S -> aSb | ab | aab");
  await button(frame, "Check").click();
  await expect(button(frame, "Exercise 2: not right yet")).toBeVisible();
  await box(frame, "Your name").fill("Student A");
  const first = await saved(page, button(frame, "Save answers to hand in"));
  expect(first.name).toBe("answers-week-b-3-b-student-a.json");
  const checked = await page.evaluate(() => messages.filter(({ subject }) => subject === "derivo.checked"));
  expect(checked.map(({ detail }) => detail.correct)).toEqual([true, false]);

  await box(frame, "Your grammar").fill("S -> aSb | ab");
  await box(frame, "Your name").fill("=Student B");
  await frame.locator(".hand-in summary").click();
  const second = file("copied.txt", await frame.getByLabel("hand in this text").inputValue());
  await button(frame, "Start again").click();
  await expect(steps(frame)).toContainText("0 of 2 passed");
  await choose(page, button(frame, "Open saved answers…"), first);
  await expect(steps(frame)).toContainText("1 of 2 passed");
  await expect(box(frame, "Your grammar")).toHaveText("S -> aSb | ab | aab");

  await coursePage(
    `${element}<script>addEventListener("derivo-checked", ({ detail }) => (window.result = detail));</script>`,
  );
  await button(page, "Check").click();
  await expect(button(page, "Exercise 1: not right yet")).toBeVisible();
  expect(await page.evaluate(() => [result.correct, localStorage.length])).toEqual([false, 0]);

  await open(page, { view: "marking" });
  await button(page, "A sheet").click();
  await choose(page, button(page, "Open a sheet…"), sheet);
  await choose(page, button(page, "Choose the students’ files…"), [
    first,
    second,
    file("cut.json", first.buffer.subarray(0, 60)),
  ]);
  await expect(row(page, "Student A")).toContainText(/1 \/ 2.*Correct.*Wrong\s*aab/s);
  await expect(row(page, "=Student B")).toContainText("2 / 2");
  await expect(row(page, "cut")).toContainText("cut short");
  await button(page, "Student A").click();
  await expect(editor(page)).toHaveText("S -> aSb | ab | aab");
  await expect(wordBox(page)).toHaveValue("aab");
  const lines = `${(await saved(page, button(page, "Download CSV"))).buffer}`.split("\r\n");
  expect(lines[0]).toMatch(/^\uFEFFStudent,File,Variant,Passed,Out of,Notes,Verdict 1,/);
  expect(lines[1]).toMatch(/^'=Student B,copied.txt,1,2,2,/);
  expect(lines[3]).toMatch(/^Student A,.*,1,1,2,.*Correct,.*Wrong,aab,.+/);
});

test("progress is resumed, and paper has every variant with the solutions apart", async ({ page }, info) => {
  const progress = fixture("answers-v1.json");
  await page.addInitScript((text) => (localStorage["derivo.sheet.1-1.2"] ??= text), progress);
  const link = {
    view: "sheet",
    "x.sheet": fixture("sheet-v1.json"),
    "x.sheetVariant": 2,
    "x.sheetBy": "another",
  };
  await open(page, link);
  await expect(steps(page)).toContainText("3 of 4 passed");
  await page.locator("input.entry").fill("B");
  await page.reload();
  await expect(page.locator("input.entry")).toHaveValue("B");
  await expect(button(page, "Exercise 1: not checked")).toBeVisible();

  await button(page, "Edit this sheet").click();
  await page.reload();
  await button(page, "Print or LaTeX").click();
  const tex = `${(await saved(page, button(page, "Download LaTeX"))).buffer}`;
  writeFileSync(info.outputPath("sheet.tex"), tex);
  const titles = [1, 2].map((variant) => `Week 3 (variant ${variant})`);
  const all = [...titles, ...titles.map((title) => `Solutions: ${title}`)];
  const pages = tex.split("\\newpage");
  expect(pages.map((part) => /\\section\*\{(.*)\}/.exec(part)[1])).toEqual(all);
  expect(pages[0].split("Exercise 4")[1]).not.toBe(pages[1].split("Exercise 4")[1]);
  expect(tex).not.toContain("[U+");

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await button(page, "Print").click();
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("h1:visible")).toHaveText(all);
  await expect(page.locator(".composer")).toBeHidden();
  await page.emulateMedia({ media: "screen" });

  await open(page, { ...link, "x.sheet": fixture("sheet-v1.json").replace('"version": 1', '"version": 2') });
  await expect(page.locator(".view .notice")).toContainText("newer version of Derivo");
});

test("300 submissions in a course site's zip are marked, and a bad one fails alone", async ({
  page,
}, info) => {
  const jflap = `<structure><type>grammar</type><production><left>S</left><right>ab</right></production></structure>`;
  const odd = [
    ["g.jff", strToU8(jflap)],
    ["g.txt", Buffer.from("\uFEFFS → aSb | ab", "utf16le")],
    ["onlinetext.html", strToU8("<p>S -&gt;&nbsp;aSb</p><p>S -&gt; ab</p>")],
    ["g.txt", strToU8('S -> aSb\nS -> "ab')],
    ["g.pdf", strToU8("%PDF-1.4\n\0\0")],
    ["g.txt", new Uint8Array(2 ** 21)],
  ];
  // No two are the same text. A third are wrong, and a third are right with a shape that is not the reference's.
  const usual = (index) =>
    [`S -> aSb | ab | ${"a".repeat(2 + (index % 7))}b`, "S -> aSb | ab", "S -> aaSbb | aabb | ab"][index % 3];
  const files = Array.from({ length: 300 }, (_, index) => {
    const [name, bytes] = odd[index] ?? ["g.txt", strToU8(`// ${index}\n${usual(index)}`)];
    return [`Student ${index}_${1000 + index}_assignsubmission_file/${name}`, bytes];
  });
  const zip = file("class.zip", zipSync({ ...Object.fromEntries(files), "__MACOSX/._g.txt": strToU8("x") }));

  await open(page, { view: "marking", g: "S -> aSb | ab" });
  await expect(page.locator(".drop-zone")).toBeVisible();
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ type: "longtask" });
  });
  await choose(page, button(page, "Choose the students’ files…"), zip);
  const start = Date.now();
  await button(page.getByRole("region", { name: "Mark a class" }), "Cancel").dispatchEvent("click");
  await expect(page.getByText(/Stopped after \d+ of/)).toBeVisible();
  await button(page, "Go on").click();
  const summary = "Files: 300 · passed: 198 · wrong: 99 · not marked: 3";
  await expect(page.locator(".summary")).toHaveText(summary, { timeout: 50_000 });
  const longest = await page.evaluate(() => window.longest);
  console.log(`${info.title}: ${Date.now() - start} ms; the page's longest task took ${longest} ms`);
  for (const [index, text] of [
    /Wrong\s*aabb/,
    "Correct",
    "Correct",
    "line 2, column 6",
    "PDF",
    "larger than 1 MB",
  ].entries())
    await expect(row(page, `Student ${index}`)).toContainText(text);

  await button(page, "Student 0").click();
  await expect(editor(page)).toHaveText("S → ab");
  await expectVerdict(page, "rejected");
  await button(page, "Parse").click();
  await expect(page.locator("derivo-cyk-view")).toBeVisible();
  await page.goBack();
  await expect(page.locator(".summary")).toHaveText(summary);
  await expect(button(page, "Student 0")).toHaveAttribute("aria-expanded", "true");
  await page.getByLabel("Hide those that passed").check();
  await expect(page.locator("table.marks th[scope=row]")).toHaveCount(102);

  // A folder, as a browser that unzips its downloads leaves it.
  await button(page, "Clear the table").click();
  const folder = info.outputPath("late/Student Z_2000_assignsubmission_file");
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/g.txt`, "S -> aSb | λ");
  writeFileSync(`${folder}/../answers.json`, fixture("answers-v1.json"));
  const { x, y } = await page.locator(".drop-zone").boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [info.outputPath("late")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: x + 5, y: y + 5, data });
  await expect(row(page, "Student Z")).toContainText(/Wrong\s*λ/);
  await expect(row(page, "Student A")).toContainText("answers to the sheet “Week 3”");
});

test("the header's Open shows a sheet, and says where answers go", async ({ page }) => {
  await open(page, { g: "S -> aSb | ab" });
  const exercises = [{ recipe: { kind: "nullable", seed: 1 } }];
  const record = (format) =>
    file("week.json", JSON.stringify({ format, version: 1, title: "Week 3", exercises }));
  await choose(page, button(page, "Open"), record("derivo-answers"));
  await expect(page.locator(".remark")).toContainText("It holds answers to a sheet");
  await choose(page, button(page, "Open"), record("derivo-sheet"));
  await expect(page.locator("derivo-sheet-view")).toContainText("Week 3");
  await button(page, "Parse").click();
  await expect(editor(page)).toContainText("S -> aSb | ab");
});
