// Fuzzes every call of the built engine, and so the readers of expressions too. The seeds are the calls that
// tests/engine makes. A mutated call may be answered or refused; anything else is a finding, as is a slow one.
//   node tests/fuzz/requests.js SEEDS SECONDS [CALLS], where CALLS is a regular expression
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { mutated } from "./mutate.js";

const patienceMs = 5000;

async function serve() {
  const { createEngine, Refusal } = await import("../../dist/engine.js");
  const engine = await createEngine();
  parentPort.on("message", async ([call, args]) => {
    try {
      await engine[call](...args);
      parentPort.postMessage("answered");
    } catch (error) {
      parentPort.postMessage(error instanceof Refusal ? error.code : `${error}`);
    }
  });
  parentPort.postMessage(Object.keys(engine));
}

async function started() {
  const worker = new Worker(new URL(import.meta.url));
  const [calls] = await once(worker, "message");
  return { worker, calls };
}

async function fuzz(file, seconds, only = "") {
  const seeds = new Map();
  for (const line of new Set(readFileSync(file, "utf8").trim().split("\n"))) {
    const [call, args] = JSON.parse(line);
    if (!seeds.has(call)) seeds.set(call, []);
    seeds.get(call).push(args);
  }
  let { worker, calls } = await started();
  const unseeded = calls.filter((call) => !seeds.has(call));
  if (unseeded.length) console.log(`No test makes these calls: ${unseeded.join(", ")}`);

  // Each turn goes to the call that has had the least time.
  const spent = new Map(
    calls.filter((call) => seeds.has(call) && new RegExp(only).test(call)).map((call) => [call, 0]),
  );
  const below = (bound) => Math.floor(Math.random() * bound);
  const tally = {};
  const reported = new Set();
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; ) {
    const [call, time] = [...spent].reduce((least, entry) => (entry[1] < least[1] ? entry : least));
    const args = mutated(seeds.get(call), below);
    const start = performance.now();
    worker.postMessage([call, args]);
    const [outcome] = await once(worker, "message", { signal: AbortSignal.timeout(patienceMs) }).catch(() => [
      "slow",
    ]);
    spent.set(call, time + performance.now() - start);
    tally[outcome] = (tally[outcome] ?? 0) + 1;
    if (["answered", "invalid", "limit", "not-context-free"].includes(outcome)) continue;

    if (!reported.has(outcome + call)) console.log(`${outcome}: ${call} ${JSON.stringify(args)}`);
    reported.add(outcome + call);
    if (outcome !== "slow") process.exitCode = 1;
    else {
      await worker.terminate();
      ({ worker } = await started());
    }
  }
  await worker.terminate();
  console.log(`${spent.size} calls:`, tally);
}

await (isMainThread ? fuzz(...process.argv.slice(2)) : serve());
