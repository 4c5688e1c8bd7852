// The rows measured in Chromium, on the built site. Each has its work, its target, and a function for its figure.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser/chromium.js";
import { grammars, textOf, words } from "./inputs.js";
import { echoedKeyPress, keyPress, percentile } from "./key-press.js";

/** Runs `use` with a page and a function that opens a link in it. */
function inPage(use) {
  return async () => {
    const server = spawn(process.execPath, ["scripts/derivo.mjs", "--port", "0"]);
    const browser = await chromium.launch(launchOptions);
    try {
      const [address] = /http\S+/.exec(await once(server.stdout, "data"));
      const page = await browser.newPage({ locale: "en-GB", serviceWorkers: "block" });
      await page.addInitScript(() => {
        window.inPlayground = (selector) =>
          document.querySelector("derivo-page")?.shadowRoot?.querySelector(selector);
      });
      const open = (fields) =>
        page.goto(
          `${address}#${Object.entries(fields)
            .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
            .join("&")}`,
        );
      return await use(page, open);
    } finally {
      await browser.close();
      server.kill();
    }
  };
}

/** Every file asked for before the opening example's table and working are in the page. */
async function firstBytes(page, open) {
  await open({});
  await page.locator(".formula").waitFor();
  const files = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < window.answeredAt)
      .map(({ name }) => name),
  );
  const paths = new Set(
    files.filter((name) => name.startsWith("http")).map((name) => new URL(name).pathname),
  );
  let bytes = 0;
  for (const path of ["/index.html", ...paths]) {
    const file = readFileSync(`dist${path}`);
    bytes += path.endsWith(".bin") ? file.length : gzipSync(file).length;
  }
  return `${Math.round(bytes / 1000)} KB`;
}

function noteFirstAnswer() {
  const look = () => {
    if (window.inPlayground(".formula")) window.answeredAt = performance.now();
    else setTimeout(look);
  };
  setTimeout(look);
}

/** The longest task from typing a long word until its result has been moved about, and the frames meanwhile. */
function largeResult(view, rules, word, drawn, move) {
  return async (page, open) => {
    await open({ g: textOf(rules), w: "a", view });
    await page.locator(".view .toolbar, .view .stepper").first().waitFor();
    await page.waitForTimeout(1000);
    await page.evaluate(() => {
      window.tasks = [];
      new PerformanceObserver((list) =>
        window.tasks.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: "longtask" });
    });
    await page.getByRole("textbox", { name: "Word", exact: true }).fill(word);
    await page.locator(drawn).first().hover();
    await page.waitForTimeout(500);
    await page.evaluate(() => {
      window.stamps = [];
      const count = (now) => window.stamps.push(now) && requestAnimationFrame(count);
      requestAnimationFrame(count);
    });
    await move(page, await page.locator(drawn).first().boundingBox());
    const { tasks, stamps } = await page.evaluate(() => ({ tasks: window.tasks, stamps: window.stamps }));
    const frames = stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
    const longest = tasks.length ? `${Math.max(...tasks)} ms` : "under 50 ms";
    return `longest task ${longest}; 95% of frames within ${Math.round(percentile(frames, 0.95))} ms`;
  };
}

async function scroll(page) {
  for (let turn = 0; turn < 100; turn++) await page.mouse.wheel(120, 0);
}

const drag = (zooms) => async (page, box) => {
  for (let click = 0; click < zooms; click++) await page.getByRole("button", { name: "Zoom in" }).click();
  await page.mouse.move(box.x + box.width - 60, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 20, box.y + 60, { steps: 100 });
  await page.mouse.up();
};

/** The page's heap after 1,000 edits of the word and after 10,000 more, each waited for. */
async function heapOverEdits(page, open) {
  await open({ g: "S -> aSb | ab", w: "ab", view: "cyk" });
  await page.locator(".formula").waitFor();
  const session = await page.context().newCDPSession(page);
  const sizes = [];
  for (const edits of [1000, 10_000]) {
    await page.evaluate(editWord, edits);
    await session.send("HeapProfiler.collectGarbage");
    sizes.push(((await session.send("Runtime.getHeapUsage")).usedSize / 2 ** 20).toFixed(1));
  }
  return `${sizes[0]} MB before, ${sizes[1]} MB after`;
}

async function editWord(edits) {
  const [box, verdict] = [window.inPlayground("#word"), window.inPlayground("[data-verdict]")];
  for (let edit = 0; edit < edits; edit++) {
    box.value = edit % 2 ? "ab" : "a";
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(verdict, { attributes: true });
      box.dispatchEvent(new Event("input"));
    });
  }
}

const opening = { verdict: "accepted", cells: 15, converted: false };
const twoFrames = "33 ms";
const noFreeze = "no task over 100 ms";

export const pageRows = [
  [
    "Bytes before the first answer, gzipped",
    "450 KB",
    inPage(async (page, open) => {
      await page.addInitScript(noteFirstAnswer);
      return firstBytes(page, open);
    }),
  ],
  [
    "Key press in the word to painted result",
    twoFrames,
    inPage(keyPress("Word", { ...opening, verdict: "rejected", cells: 21 }, opening)),
  ],
  [
    "Key press in the grammar to painted result",
    twoFrames,
    inPage(keyPress("Grammar", { ...opening, verdict: "rejected", converted: true }, opening)),
  ],
  ["Key press on a bare page whose worker only echoes", "", inPage(echoedKeyPress)],
  [
    "CYK map of 1,000 symbols, zoomed and dragged",
    noFreeze,
    inPage(largeResult("cyk", grammars.classic, words.random(1000), ".cyk-map canvas", drag(8))),
  ],
  [
    "Earley chart of 10,000 symbols, scrolled",
    noFreeze,
    inPage(largeResult("earley", grammars.expressions, words.expression(10_000), ".long-chart", scroll)),
  ],
  [
    "Tree of 10,000 nodes, dragged",
    noFreeze,
    inPage(
      largeResult("trees", grammars.expressions, words.expression(4200), '.canvas[height="460"]', drag(0)),
    ),
  ],
  ["Heap over 10,000 edits", "flat", inPage(heapOverEdits)],
];
