// The form in which each kind of exercise is answered.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Answers, Exercise } from "../../engine/calls/exercise.ts";
import type { PumpingMoves } from "../../engine/calls/pumping.ts";
import { sharedEngine } from "../../ui/job.ts";
import type { ExerciseOf } from "../scene.ts";
import { cykInput } from "./cyk.ts";
import { type Desk, entryBox, textIn } from "./desk.ts";
import { lookaheadInput, variablesInput } from "./sets.ts";
import "../../shell/grammar-box.ts";
import "../../views/pumping-game/board.ts";
import "./derive.ts";
import "./earley.ts";

function grammarInput(
  { state, grammar, messages, answer, write }: Desk,
  offersCopy: boolean,
): TemplateResult {
  const text = textIn(answer);
  const { arrow, emptySymbol } = state.settings;
  const copy = async () => write(await sharedEngine().write(grammar, { arrow, emptySymbol }));
  return html`<div class="field"><span aria-hidden="true">${messages.yourGrammar}</span>
      <derivo-grammar-box .text=${text} .language=${state.lang} .label=${messages.yourGrammar} .hint=${"S -> …"} .onEdit=${write}></derivo-grammar-box></div>
    ${offersCopy && !text.trim() ? html`<div><button type="button" class="link" @click=${copy}>${messages.copyGiven}</button></div>` : nothing}`;
}

function typeInput({ messages, answer, write }: Desk, group: string): TemplateResult {
  return html`<div class="type-choices" role="radiogroup" aria-label=${messages.yourAnswer}>${messages.types.map(
    (
      name,
      type,
    ) => html`<label class="check"><input type="radio" name=${group} .checked=${live(answer === type)}
      @change=${() => write(type as Answers["type"])} />${name}</label>`,
  )}</div>`;
}

/** The last move checks the game by itself. */
function pumpingInput(
  { workspace, answer, write, check }: Desk,
  { language, lemma, side }: ExerciseOf<"pumping">,
) {
  const { constant, word, split, exponent }: PumpingMoves = Object(answer);
  const refutes = side === "refuter";
  const played = ({ lemma: _, side: __, ...moves }: PumpingMoves) => {
    write(moves);
    if ((refutes ? moves.exponent : moves.split) !== undefined) check(moves);
  };
  const moves = refutes ? { lemma, side, word, exponent } : { lemma, side, constant, split };
  return html`<derivo-pumping-board .workspace=${workspace} .set=${language} .moves=${moves} .offersHints=${false} .onMove=${played}></derivo-pumping-board>`;
}

/** `id` is unique in the page. */
export function answerForm(desk: Desk, exercise: Exercise, id: string): TemplateResult {
  switch (exercise.kind) {
    case "cyk":
      return cykInput(desk, exercise.word);
    case "earley":
      return html`<derivo-earley-input class="stack" .desk=${desk} .word=${exercise.word}></derivo-earley-input>`;
    case "nullable":
    case "generating":
    case "reachable":
      return variablesInput(desk, exercise.kind);
    case "first-follow":
      return lookaheadInput(desk);
    case "derive":
      return html`<derivo-derive-input class="stack" .desk=${desk}></derivo-derive-input>`;
    case "ambiguous-word": {
      const label = desk.messages.yourWord;
      const box = entryBox(desk, {
        label,
        text: textIn(desk.answer),
        order: 0,
        capitals: false,
        write: desk.write,
      });
      return html`<label class="field one-entry"><span>${label}</span>${box}</label>`;
    }
    case "type":
      return typeInput(desk, id);
    case "pumping":
      return pumpingInput(desk, exercise);
    default:
      return grammarInput(desk, exercise.kind !== "write-grammar");
  }
}
