// Follows the typing: reads the grammar's text, then splits the word. While the text has an error,
// the last good input stays.
import type { ReactiveControllerHost } from "lit";
import type { Classification } from "../engine/calls/analysis.ts";
import type { Grammar } from "../engine/types.ts";
import { overridesIn } from "../state/overrides.ts";
import type { State } from "../state/state.ts";
import type { Input } from "../state/workspace.ts";
import { Job } from "../ui/job.ts";
import { type ReadText, readText } from "./editor.ts";

export class InputReader {
  private lastGood?: { grammar: Grammar; classification: Classification };
  private readonly read;
  private readonly split;

  constructor(host: ReactiveControllerHost, state: () => State) {
    this.read = new Job(
      host,
      () => [state().text, JSON.stringify(overridesIn(state().choices))],
      async (engine, typed, overrides) => {
        const reading = await readText(engine, typed, JSON.parse(overrides));
        const { grammar } = reading;
        return { reading, good: grammar && { grammar, classification: await engine.classify(grammar) } };
      },
      { urgent: true },
    );
    this.split = new Job(
      host,
      () => [this.goodGrammar(), state().word],
      async (engine, good, word) => good && { ...good, split: await engine.split(good.grammar, word) },
      { urgent: true },
    );
  }

  get reading(): ReadText | undefined {
    return this.read.value?.reading;
  }

  get input(): Input | undefined {
    return this.split.value;
  }

  /** Whether `input` comes from an earlier text. */
  get stale(): boolean {
    return this.reading?.grammar === null;
  }

  /** Progress or a refusal, when there is one. */
  trouble(state: State): unknown {
    return [this.read, this.split].map((job) => job.render(state.lang, () => undefined));
  }

  private goodGrammar() {
    const { good, reading } = this.read.value ?? {};
    this.lastGood = reading?.text.trim() ? (good ?? this.lastGood) : undefined;
    return this.lastGood;
  }
}
