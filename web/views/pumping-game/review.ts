// After a game: who won and why, and every split of the word as the cases of a written proof.

import { html, nothing, type TemplateResult } from "lit";
import type {
  PumpingCase,
  PumpingGame,
  PumpingLemma,
  PumpingReview,
  PumpingSide,
  PumpingSplit,
} from "../../engine/calls/pumping.ts";
import { fill } from "../../messages/catalogue.ts";
import type { pumpingGameMessages } from "../../messages/pumping-game.ts";
import { columnHeads } from "../../ui/column-heads.ts";
import { notice, scroller } from "../../ui/controls.ts";
import type { Notation } from "../../ui/notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";
import { type LemmaNames, partsOf, withPowers } from "../../ui/pumping-parts.ts";

/** A game as the engine gave it, and what it takes to phrase it. */
export interface Scene {
  game: PumpingGame;
  lemma: PumpingLemma;
  side: PumpingSide;
  names: LemmaNames;
  notation: Notation;
  messages: (typeof pumpingGameMessages)["en"];
}

export function equation(left: unknown, right: unknown, sign = "="): TemplateResult {
  return html`<span class="math">${left}&nbsp;${sign}&nbsp;${right}</span>`;
}

export const exponentName = html`<var>i</var>`;

export function outcome({ game, side, names, notation, messages }: Scene): unknown {
  const { winner, review, exponent } = game;
  if (!winner) return nothing;
  const reasons: unknown[] = [messages.noWord];
  if (review) {
    const pumped = equation(names.pumped(exponent), withPowers(review.pumped, notation));
    reasons[0] = phrase(winner === "refuter" ? messages.outside : messages.inside, { pumped });
    if (winner === "defender") {
      const { breakingExponent, triedUpTo } = review;
      const sentence = breakingExponent === undefined ? messages.unbroken : messages.missed;
      reasons.push(phrase(sentence, { i: equation(exponentName, breakingExponent), last: triedUpTo }));
    }
  }
  return notice(
    html`<strong>${winner === side ? messages.youWin : messages.computerWins}</strong> ${joined(reasons, " ")}`,
    winner === side ? "plain" : "problem",
  );
}

function caseRow(group: PumpingCase, { blocks, triedUpTo }: PumpingReview, scene: Scene): TemplateResult {
  const { game, names, notation, messages } = scene;
  const { first, last, splits, breaks, survivor } = group;
  const block = (place: number) =>
    phrase(new Set(blocks).size < blocks.length ? messages.numberedBlock : messages.block, {
      letter: notation.terminal(blocks[place] ?? ""),
      number: place + 1,
    });
  const pumpedParts = (split: PumpingSplit) => {
    const parts = partsOf(game.word ?? [], split);
    const roles = names.roles.filter((role) => "vx".includes(role));
    return joined(
      roles.map((role) => equation(names.parts(role), withPowers(parts[role], notation))),
      ", ",
    );
  };
  const where = first === last ? messages.within : last === first + 1 ? messages.across : messages.spanning;
  const exponents = breaks.map(({ exponent, splits: count }) => {
    const i = equation(exponentName, exponent);
    return html`<p>${breaks.length > 1 ? phrase(messages.forSome, { i, count }) : i}</p>`;
  });
  const examples = breaks.map(
    ({ example, pumped }) =>
      html`<p>${pumpedParts(example)}: ${equation(withPowers(pumped, notation), html`<var>L</var>`, "∉")}</p>`,
  );
  return html`<tr>
    <th scope="row">${phrase(where, { first: block(first), last: block(last) })}</th>
    <td>${splits}</td>
    <td>${survivor ? html`<strong>${fill(messages.survives, { last: triedUpTo })}</strong>` : exponents}</td>
    <td>${survivor ? pumpedParts(survivor) : examples}</td>
  </tr>`;
}

export function proofCases(scene: Scene): unknown {
  const { game, lemma, names, messages } = scene;
  const { review } = game;
  if (!review) return nothing;
  const headings = [
    phrase(messages.where, { window: names.parts("vwx") }),
    messages.splits,
    messages.brokenBy,
    messages.example,
  ];
  const table = html`<table class="ruled">
    <caption>${messages.cases}</caption>
    ${columnHeads(headings)}
    <tbody>${review.cases.map((group) => caseRow(group, review, scene))}</tbody>
  </table>`;
  return html`${scroller(messages.cases, table)}
    <p>${phrase(review.cases.some(({ survivor }) => survivor) ? messages.someSurvive : messages.allBreak, {
      constant: equation(names.constant, game.constant),
      name: names.constant,
      kind: messages.kinds[lemma],
    })}</p>`;
}
