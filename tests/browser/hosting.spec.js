import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { dist, test } from "./hosts.js";
import { button, editor, expect, expectVerdict, sharedLink, type } from "./support.js";

const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const policy = /^Content-Security-Policy: (.*)$/m.exec(manual)[1];

test("the site works from a sub-folder, under the manual's policy, and asks no other host", async ({
  page,
  host,
}) => {
  const { site, asked } = await host({
    headers: { "Content-Security-Policy": policy, "X-Content-Type-Options": "nosniff" },
  });
  const strays = [];
  page.on(
    "request",
    (request) =>
      request.url().replace("blob:", "").startsWith(new URL(site).origin) || strays.push(request.url()),
  );
  page.on("console", (message) => message.type() === "error" && strays.push(message.text()));
  await page.goto(site);
  await expectVerdict(page, "accepted");
  await button(page, "Trees").click();
  await expect(page.locator(".tree")).toBeVisible();
  await button(page, "Share").click();
  await button(page, "Embed in a course page…").click();
  await expect(page.locator(".preview .tree")).toBeVisible();
  expect(policy).not.toContain("'unsafe-eval'");
  expect(strays).toEqual([]);
  expect(asked).not.toContain("/course/derivo/derivo.js");
});

test("the page's own code for the first answer stays small", async ({ page, host }) => {
  const { site, asked } = await host();
  await page.addInitScript(() =>
    addEventListener("derivo-settled", (event) => event.stopImmediatePropagation()),
  );
  await page.goto(site);
  await expect(page.locator(".cyk-table")).toBeVisible();
  const code = asked
    .filter((path) => !path.endsWith(".bin"))
    .map((path) => path.replace("/course/derivo/", ""));
  const bytes = code.reduce((sum, file) => sum + gzipSync(readFileSync(new URL(file, dist))).length, 0);
  expect(bytes).toBeLessThan(250_000);
});

test("the opening page needs only the small engine, and goes on if the whole one is lost", async ({
  page,
  host,
}) => {
  test.skip(
    !readdirSync(new URL("assets", dist)).some((file) => /^opening.*bin$/.test(file)),
    "a quick build has one engine",
  );
  let lost = true;
  const isWhole = (file) => /derivo-.*\.bin$/.test(file);
  const { site, asked } = await host({ rewrite: (file, body) => !(lost && isWhole(file)) && body });
  await page.goto(site);
  await expect(page.locator(".formula")).toBeVisible();
  expect(asked.filter(isWhole)).toEqual([]);

  await button(page, "Transform").click();
  await expect(page.locator(".view")).toContainText("could not be downloaded");
  lost = false;
  await type(page, "S -> aSb | λ", "abb");
  await expectVerdict(page, "rejected");
  await expect(page.locator(".view .stepper")).toBeVisible();
});

test("where the engine cannot be fetched, the whole script runs instead", async ({ page, host }) => {
  const { site, asked } = await host({ rewrite: (file, body) => !file.endsWith(".bin") && body });
  await page.goto(site);
  await expectVerdict(page, "accepted");
  expect(asked).toContain("/course/derivo/derivo.js");
});

test("the single file works from disk, and shares by an address or a copy of itself", async ({
  page,
  baseURL,
  browser,
}, info) => {
  await page.goto(new URL("derivo.html", dist).href);
  await type(page, 'S -> "</script>" S | b', "</script>b");
  await expectVerdict(page, "accepted");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("a file on your computer");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download as a page").click(),
  ]);
  await download.saveAs(info.outputPath("sent.html"));
  await page.getByLabel("Public address").fill(baseURL);
  await page.keyboard.press("Escape");

  const classmate = await browser.newPage();
  for (const link of [pathToFileURL(info.outputPath("sent.html")).href, await sharedLink(page)]) {
    await classmate.goto(link);
    await expect(editor(classmate)).toHaveText('S -> "</script>" S | b');
    await expectVerdict(classmate, "accepted");
  }
  expect(classmate.url()).toContain(baseURL);
  await classmate.close();
});

test("the single file works when uploaded alone", async ({ page, host }) => {
  const { origin, asked } = await host({
    pages: { "/files/7/tool.html": readFileSync(new URL("derivo.html", dist)) },
  });
  await page.goto(`${origin}/files/7/tool.html#view=trees`);
  await expect(page.locator(".tree")).toBeVisible();
  expect(asked).toEqual(["/files/7/tool.html"]);
});

test("without WebAssembly or its SIMD, each form says which browsers work", async ({
  page,
  coursePage,
  baseURL,
}) => {
  await page.addInitScript(() => {
    if (location.pathname.endsWith(".html")) delete window.WebAssembly;
    else WebAssembly.validate = () => false;
  });
  for (const path of ["./", "./derivo.html"]) {
    await page.goto(path);
    await expect(page.getByText("Firefox 128")).toBeVisible();
  }
  await coursePage(`<script src="${baseURL}derivo.js"></script><derivo-playground></derivo-playground>`);
  await expect(page.getByText("Firefox 128")).toBeVisible();
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site works offline after one visit, and takes up a new release", async ({ page, host }) => {
    let release = "first";
    const rewrite = (file, body) => {
      if (file === "index.html") return `${body}`.replace("<body>", `<body data-release="${release}">`);
      return file === "sw.js" ? `${body}`.replace('"id":"', `"id":"${release}`) : body;
    };
    const { site, stop } = await host({ rewrite, headers: { "Content-Security-Policy": policy } });
    const copies = () =>
      page.evaluate(async () => (await caches.keys()).map((name) => /first|second|third/.exec(name)[0]));
    await page.goto(site);
    await page.evaluate(() => navigator.serviceWorker.ready);

    for (release of ["second", "third"]) {
      await page.reload();
      await expect(page.locator("body")).toHaveAttribute("data-release", release);
      await page.evaluate(async () => {
        const { serviceWorker } = navigator;
        const taken = new Promise((resolve) => serviceWorker.addEventListener("controllerchange", resolve));
        await (await serviceWorker.ready).update();
        await taken;
      });
    }
    await expect.poll(copies).toEqual(["second", "third"]);

    stop();
    await page.goto("about:blank");
    await page.goto(`${site}#g=S%20-%3E%20aS%20%7C%20b&w=aab&view=trees`);
    await expect(page.locator("body")).toHaveAttribute("data-release", "third");
    await expect(page.locator(".tree")).toBeVisible();
  });
});
