// Follows the typing: reads the grammar's text, then splits the word. While the text has an error,
// the last good input stays. It is one job, so that the page is drawn once for both.
import type { ReactiveControllerHost } from "lit";
import type { Engine } from "../engine/engine.ts";
import type { Grammar } from "../engine/types.ts";
import { overridesIn } from "../state/overrides.ts";
import type { State } from "../state/state.ts";
import type { Input } from "../state/workspace.ts";
import { Job } from "../ui/job.ts";
import { type ReadText, readText } from "./editor.ts";

export class InputReader {
  private lastRead?: { typed: string; overrides: string; reading: ReadText };
  private lastGood?: Grammar;
  private lastSplit?: { word: string; input: Input };
  private readonly job;

  constructor(host: ReactiveControllerHost, state: () => State) {
    this.job = new Job(
      host,
      () => [state().text, JSON.stringify(overridesIn(state().choices)), state().word],
      async (engine, typed, overrides, word) => {
        await this.read(engine, typed, overrides);
        return this.lastGood && this.split(engine, this.lastGood, word);
      },
      { urgent: true },
    );
  }

  get reading(): ReadText | undefined {
    return this.lastRead?.reading;
  }

  get input(): Input | undefined {
    return this.job.value;
  }

  /** Whether `input` comes from an earlier text. */
  get stale(): boolean {
    return this.reading?.grammar === null;
  }

  /** Progress or a refusal, when there is one. */
  trouble(state: State): unknown {
    return this.job.render(state.lang, () => undefined);
  }

  private async read(engine: Engine, typed: string, overrides: string): Promise<void> {
    if (this.lastRead?.typed === typed && this.lastRead.overrides === overrides) return;
    const reading = await readText(engine, typed, JSON.parse(overrides));
    this.lastRead = { typed, overrides, reading };
    this.lastGood = typed.trim() ? (reading.grammar ?? this.lastGood) : undefined;
  }

  /** The same grammar and word give the same object, so no view works again. */
  private async split(engine: Engine, grammar: Grammar, word: string): Promise<Input> {
    const last = this.lastSplit?.input.grammar === grammar ? this.lastSplit : undefined;
    if (last?.word === word) return last.input;
    const [classification, split] = await Promise.all([
      last?.input.classification ?? engine.classify(grammar),
      engine.split(grammar, word),
    ]);
    this.lastSplit = { word, input: { grammar, classification, split } };
    return this.lastSplit.input;
  }
}
