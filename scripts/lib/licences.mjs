// The licences of all that is in dist/: Derivo's own, each npm package that was bundled, and what the
// WebAssembly is linked with.
import { readdirSync, readFileSync } from "node:fs";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8").trim();

/** @param {string} folder */
function packageLicence(folder) {
  const { name, version } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version}\n\n${read(`${folder}/${file}`)}`;
}

/** @param {({ type: "asset" } | { type: "chunk", moduleIds: string[] })[]} files A build's output. */
export function licences(files) {
  const folders = files
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
    .flatMap((id) => /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
  const sections = [
    `Derivo\n\n${read("LICENSE")}`,
    ...[...new Set(folders)].sort().map(packageLicence),
    read("scripts/lib/engine-licences.txt"),
  ];
  return `${sections.join(`\n\n${"=".repeat(78)}\n\n`)}\n`;
}
