// Times one contender on one job, read from the standard input, in a process of its own.
import { readFileSync } from "node:fs";
import { contenders } from "./contenders.js";

const job = JSON.parse(readFileSync(0, "utf8"));
const { run, between, memory, scale = 1 } = await contenders[job.contender](job);

function now() {
  const { user, system } = process.cpuUsage();
  return job.cpuTime ? (user + system) / 1000 : performance.now();
}

const times = [];
const verdicts = new Set();
for (let spent = 0; times.length < 41 && spent < (times.length < 3 ? 3000 : 1000); spent += times.at(-1)) {
  await between?.();
  const start = now();
  verdicts.add(await run());
  times.push(now() - start);
}
if (verdicts.size > 1) throw new Error(`${job.contender} changed its verdict`);

times.sort((a, b) => a - b);
const megabytes = memory ? memory.buffer.byteLength / 2 ** 20 : process.resourceUsage().maxRSS / 1024;
console.log(
  JSON.stringify({ ms: scale * times[(times.length - 1) >> 1], verdict: [...verdicts][0], megabytes }),
);
