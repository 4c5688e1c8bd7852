// Run by Vitest before each file of tests/engine: notes the small, quick calls that succeed, as seeds.
import { appendFileSync } from "node:fs";
import { engine } from "../engine/support.js";

for (const [call, ask] of Object.entries(engine)) {
  engine[call] = async (...args) => {
    const start = performance.now();
    const answer = await ask(...args);
    if (args.some((arg) => arg?.length > 4000)) return answer;
    const line = JSON.stringify([call, args], (_, value) => (typeof value === "bigint" ? `${value}` : value));
    if (line.length < 4000 && performance.now() - start < 300)
      appendFileSync("build/fuzz/requests.seeds", `${line}\n`);
    return answer;
  };
}
