// Left factoring and removing left recursion, offered only where they leave fewer conflicts.

import type { TemplateResult } from "lit";
import type { Engine } from "../../engine/engine.ts";
import { Refusal } from "../../engine/errors.ts";
import type { Grammar } from "../../engine/types.ts";
import { fill, plural } from "../../messages/catalogue.ts";
import { llMessages } from "../../messages/ll.ts";
import type { Workspace } from "../../state/workspace.ts";
import { folded } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Notation } from "../../ui/notation.ts";

export interface Remedy {
  name: "factoring" | "recursion" | "both";
  grammar: Grammar;
  conflicts: number;
}

/** The one that leaves fewest conflicts, and of those the simplest. */
export async function bestRemedy(engine: Engine, given: Grammar): Promise<Remedy | null> {
  const conflictsOf = async (grammar: Grammar) => (await engine.llTable(grammar, { limit: 0 })).conflictCount;
  const factored = async (grammar: Grammar) => (await engine.transform(grammar, "left-factor")).grammar;
  let fewest = await conflictsOf(given);
  let best: Remedy | null = null;
  const consider = async (name: Remedy["name"], grammar: Grammar) => {
    const conflicts = await conflictsOf(grammar);
    if (conflicts < fewest) [best, fewest] = [{ name, grammar, conflicts }, conflicts];
  };
  try {
    if (fewest) await consider("factoring", await factored(given));
    if (!fewest) return best;
    // The form without a λ rule, A → β | βZ, always has a conflict.
    const { grammar } = await engine.transform(given, "remove-left-recursion", {
      leftRecursion: "with-empty",
    });
    await consider("recursion", grammar);
    if (fewest) await consider("both", await factored(grammar));
  } catch (error) {
    // A remedy that outgrows the limits is none.
    if (!(error instanceof Refusal && error.code === "limit")) throw error;
  }
  return best;
}

export function remedyOffer(workspace: Workspace, { name, grammar, conflicts }: Remedy): TemplateResult {
  const messages = llMessages[workspace.state.lang];
  const sentence = conflicts ? plural(messages.eases, conflicts) : messages.cures;
  const notation = new Notation(workspace.state.settings, grammar);
  return folded(
    fill(sentence, { remedy: messages.remedies[name], count: conflicts }),
    grammarListing(workspace, { title: messages.equivalent, grammar, notation, adoptable: grammar }),
  );
}
