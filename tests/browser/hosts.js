// Other people's servers, on loopback ports of their own. None sends CORS headers.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { test as base } from "./support.js";

export const dist = new URL("../../dist/", import.meta.url);
const types = { ".html": "text/html; charset=utf-8", ".js": "text/javascript" };

/**
 * Serves `pages` by their paths, and the site under /course/derivo/. What is neither a page nor a script goes
 * out as plain text. `rewrite` may change a file of the site, and `asked` lists the paths requested.
 */
async function startHost({ pages = {}, headers = {}, rewrite = (_, body) => body } = {}) {
  const folder = "/course/derivo/";
  const asked = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://host").pathname.replace(/\/$/, "/index.html");
    asked.push(path);
    const file = path.startsWith(folder) && path.slice(folder.length);
    const built = file && (await readFile(new URL(file, dist)).catch(() => undefined));
    const body = pages[path] ?? (built && rewrite(file, built));
    response.writeHead(body ? 200 : 404, {
      "Content-Type": types[extname(path)] ?? "text/plain",
      ...headers,
    });
    response.end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const stop = () => server.close().closeAllConnections();
  return { origin, site: origin + folder, asked, stop };
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const started = [];
    await use(async (options) => {
      started.push(await startHost(options));
      return started.at(-1);
    });
    for (const { stop } of started) stop();
  },

  /** Opens a course page with this body, on another origin than Derivo's. */
  coursePage: async ({ host, page }, use) => {
    await use(async (body, pages = {}) => {
      const html = `<!doctype html><html lang="en"><title>Course</title><link rel="icon" href="data:,"><body>${body}`;
      const course = await host({ pages: { "/index.html": html, ...pages } });
      await page.goto(`${course.origin}/`);
      return course;
    });
  },
});
