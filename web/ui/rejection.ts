import { html, nothing } from "lit";
import type { Rejection, Split } from "../engine/calls/parse.ts";
import type { Language } from "../messages/catalogue.ts";
import { verdictMessages } from "../messages/verdicts.ts";
import type { Notation } from "./notation.ts";
import { phrase } from "./phrase.ts";
import { wordStrip } from "./word-strip.ts";

/** Where a rejected word went wrong, and what could have come there. */
export function rejectionReason(
  { symbols, unknown }: Split,
  rejection: Rejection | undefined,
  notation: Notation,
  language: Language,
): unknown {
  const messages = verdictMessages[language];
  if (rejection?.emptyLanguage) return html`<p>${messages.emptyLanguage}</p>`;
  const position = unknown?.index ?? rejection?.position;
  if (position === undefined) return nothing;

  const symbol = symbols[position];
  const cause = unknown
    ? messages.unknownSymbol
    : symbol === undefined
      ? messages.endsEarly
      : messages.wrongSymbol;
  const mark = { from: position, to: symbol === undefined ? position : position + 1, tone: "bad" as const };
  let options: unknown = nothing;
  if (rejection?.position === position) {
    const { expected, canEnd } = rejection;
    const sentence = !expected.length
      ? messages.onlyEnd
      : canEnd
        ? messages.expectedOrEnd
        : messages.expected;
    options = phrase(sentence, { symbols: notation.list(expected) });
  }
  return html`<p>${wordStrip(symbols, notation, mark)}</p>
    <p>${phrase(cause, { symbol: notation.terminal((symbol ?? "").slice(0, 40)), place: position + 1 })} ${options}</p>`;
}
