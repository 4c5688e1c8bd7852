#!/usr/bin/env node
// The package's command: serves the built site, or copies it into a course's folder.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const usage = `Usage:
  derivo [--port N]           Serve the page at http://127.0.0.1:8080
  derivo copy DIR [--force]   Write the site into DIR; --force replaces an index.html that is not Derivo's`;

const site = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {Record<string, string>} */
const types = { ".html": "text/html", ".js": "text/javascript", ".txt": "text/plain" };

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** The files that a host needs, as paths of URLs. Nothing else is ever served. */
function siteFiles() {
  const assets = readdirSync(join(site, "assets")).map((name) => `assets/${name}`);
  return [...readdirSync(site).filter((name) => extname(name) in types), ...assets];
}

/** @param {string} port */
function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`The port must be from 0 to 65535, not "${port}".`);
  const server = createServer((request, response) => {
    const file = request.url?.slice(1).replace(/\?.*/s, "") || "index.html";
    if (!existsSync(join(site, "assets")) || !siteFiles().includes(file))
      return response.writeHead(404).end("Not found");
    const type = types[extname(file)];
    response.setHeader("Content-Type", type ? `${type}; charset=utf-8` : "application/octet-stream");
    response.end(readFileSync(join(site, file)));
  });
  server.on("error", ({ message }) => fail(`Cannot serve on port ${port}: ${message}. Try --port.`));
  server.listen(Number(port), "127.0.0.1", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Derivo is at http://127.0.0.1:${address.port}/ (Ctrl+C stops it)`);
  });
}

/** @param {string} folder @param {boolean} force */
function copy(folder, force) {
  const index = join(folder, "index.html");
  if (!force && existsSync(index) && !readFileSync(index, "utf8").includes("<derivo-page")) {
    fail(`${index} is not Derivo's, so nothing was written. Choose a folder of its own, or add --force.`);
  }
  for (const file of siteFiles()) cpSync(join(site, file), join(folder, file));
  console.log(`Derivo is in ${resolve(folder)}`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: "string" }, force: { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  const [command, folder, ...rest] = positionals;
  if (values.help) console.log(usage);
  else if (!command) serve(values.port ?? process.env.PORT ?? "8080");
  else if (command === "copy" && folder && !rest.length) copy(folder, values.force ?? false);
  else fail(usage);
} catch (error) {
  fail(`${/** @type {Error} */ (error).message}\n\n${usage}`);
}
