// An automaton of each kind to start from, in the reader's language and notation.
import { automataMessages } from "../../messages/automata.ts";
import { fill } from "../../messages/catalogue.ts";
import type { State } from "../../state/state.ts";

export const exampleKinds = ["pushdown", "finite"] as const;

const examples = {
  /** aⁿbⁿ, with n ≥ 1. */
  pushdown: {
    input: "aabb",
    lines: [
      "{start}: q0",
      "{final}: q2",
      "{stack}: Z",
      "δ(q0, a, Z) = (q0, AZ)",
      "δ(q0, a, A) = (q0, AA)",
      "δ(q0, b, A) = (q1, {empty})",
      "δ(q1, b, A) = (q1, {empty})",
      "δ(q1, {empty}, Z) = (q2, Z)",
    ],
  },
  /** The words that end in ab. */
  finite: {
    input: "abab",
    lines: ["{start}: q0", "{final}: q2", "δ(q0, a) = {q0, q1}", "δ(q0, b) = q0", "δ(q1, b) = q2"],
  },
};

/** As the view's choices. */
export function exampleOf(kind: (typeof exampleKinds)[number], { lang, settings }: State) {
  const { input, lines } = examples[kind];
  const words = { ...automataMessages[lang].typed.labels, empty: settings.emptySymbol };
  return { automaton: fill(lines.join("\n"), words), input };
}
