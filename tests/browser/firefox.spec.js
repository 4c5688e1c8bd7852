// Playwright cannot drive a stock Firefox, so Puppeteer does.
import { execSync } from "node:child_process";
import { launch } from "puppeteer-core";
import { dist, test } from "./hosts.js";
import { expect } from "./support.js";

/** Keeps Firefox's own services off the network: every host but loopback is unresolvable. */
const offline = { "network.dns.disabled": true, "network.proxy.type": 0 };

test("the main flow works in Firefox: the site, its link, a sandboxed frame and the file", async ({
  baseURL,
  host,
}) => {
  test.slow();
  const executablePath = execSync("command -v firefox-esr || command -v firefox", {
    encoding: "utf8",
  }).trim();
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox: offline });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    // Puppeteer's own waiting does not see changes inside a shadow root.
    const inPage = (selector) => document.querySelector("derivo-page")?.shadowRoot?.querySelector(selector);
    const find = (selector) => page.waitForFunction(inPage, { polling: 200 }, selector);
    const click = async (selector) => (await find(selector)).click();

    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(`${baseURL}#lang=en`);
    await find(".cyk-table");
    await click(".cm-content");
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type("S -> baabaS | c");
    await find("[data-verdict=rejected]");
    await click("#word");
    await page.keyboard.type("c");
    await find("[data-verdict=accepted]");
    await click(".subviews > button:nth-of-type(3)");
    await find(".tree .node");
    await click("button:has(+ derivo-dialog[name=share])");
    const link = await (await find("derivo-share textarea")).evaluate(({ value }) => value);

    await page.goto(new URL(`derivo.html${new URL(link).hash}`, dist).href);
    await find(".tree .node");
    expect(await (await find("#word")).evaluate(({ value }) => value)).toBe("baabac");

    const course = `<script>onmessage = ({ data }) => (document.title += data)</script>
      <iframe sandbox="allow-scripts" src="${baseURL}#embed=auto&view=cyk"></iframe>`;
    await page.goto((await host({ pages: { "/index.html": course } })).origin);
    await expect.poll(() => page.title(), { timeout: 60_000 }).toMatch(/lti\.frameResize.*"accepted":true/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
