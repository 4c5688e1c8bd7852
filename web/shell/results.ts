// Tells a host page of each result: the grammar as it was read, and the verdict on the word.
import type { ReactiveControllerHost } from "lit";
import { Refusal } from "../engine/errors.ts";
import type { Workspace } from "../state/workspace.ts";
import { Job } from "../ui/job.ts";
import type { InputReader } from "./input-reader.ts";

/** `embedded` gives the workspace only while there is a host to tell. */
export function announceResults(
  host: ReactiveControllerHost,
  reader: InputReader,
  embedded: () => Workspace | undefined,
): void {
  new Job(
    host,
    () => [reader.stale ? undefined : reader.input, reader.stale ? reader.reading : undefined],
    async (engine, input, faulty) => {
      const workspace = embedded();
      if (!workspace || !(input || faulty?.text)) return;
      const verdict = await (input && engine.recognise(input.grammar, input.split.symbols))?.catch(
        (error) => {
          if (!(error instanceof Refusal)) throw error;
        },
      );
      workspace.announce("result", {
        grammar: input?.grammar ?? null,
        word: input?.split.symbols ?? null,
        accepted: verdict?.accepted ?? null,
      });
    },
  );
}
