// Runs the rows that the filter matches, checks every verdict, and prints Markdown.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { pageRows } from "./page.js";
import { growths, races } from "./rows.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { built: { type: "boolean" }, "cpu-time": { type: "boolean" } },
});
// Ten thousand edits in a page take minutes, so that row runs only when a filter asks for it.
const filter = new RegExp(positionals[0] ?? "^(?!page Heap)", "i");
const measured = new Map();

function measure(contender, job) {
  const input = JSON.stringify({ ...job, contender, cpuTime: values["cpu-time"] });
  if (!measured.has(input)) {
    const [program, script] = contender === "Marpa" ? ["perl", "marpa.pl"] : [process.execPath, "measure.js"];
    measured.set(input, JSON.parse(execFileSync(program, [`tests/bench/${script}`], { input })));
  }
  const found = measured.get(input);
  job.accepted ??= found.verdict;
  if (found.verdict !== job.accepted) throw new Error(`${contender} gave a wrong verdict on ${job.rules}`);
  return found;
}

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: number < 100 ? 2 : 3 });
const cost = ({ ms, megabytes }) => `${figure(ms)} ms, ${Math.round(megabytes)} MB`;

function raceRow([work, job, ours, peer, target]) {
  const [derivo, theirs] = [ours, peer].map((contender) => measure(contender, job));
  const ratio = theirs.ms / derivo.ms;
  const goal = target ? `${target}×${ratio < target ? ", **missed**" : ""}` : "";
  return [work, cost(derivo), `${peer}: ${cost(theirs)}`, `${figure(ratio)}×`, goal];
}

function growthRow([work, contender, jobOf, length, exponent]) {
  const [small, large] = [length / 10, length].map((n) => measure(contender, jobOf(n)));
  const lengths = `${figure(length / 10)} and ${figure(length)}`;
  return [
    `${work}, ${lengths}`,
    cost(small),
    cost(large),
    `${figure(large.ms / small.ms)}×`,
    `${figure(10 ** exponent)}×`,
  ];
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

async function printTable(section, titles, rows, cellsOf) {
  const chosen = rows.filter((row) =>
    filter.test([section, ...row.filter((field) => typeof field === "string")].join(" ")),
  );
  if (!chosen.length) return;
  console.log();
  printRow(titles);
  printRow(titles.map(() => "---"));
  for (const row of chosen) printRow(await cellsOf(row));
}

console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}.`);
await printTable("peers", ["Work", "Derivo", "Peer", "Ratio", "Target"], races, raceRow);
await printTable(
  "growth",
  ["Growth", "Short", "Ten times as long", "Ratio", "The algorithm's"],
  growths,
  growthRow,
);
await printTable("page", ["In Chromium", "Measured", "Target"], pageRows, async ([work, target, run]) => [
  work,
  await run(),
  target,
]);
