// The four moves of one pumping game, and its review. Whoever shows the board keeps the student's moves.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { PumpingGame, PumpingMoves, PumpingSide } from "../../engine/calls/pumping.ts";
import { Refusal } from "../../engine/errors.ts";
import { pumpingGameMessages } from "../../messages/pumping-game.ts";
import { notice } from "../../ui/controls.ts";
import { Job, refusalText } from "../../ui/job.ts";
import { Notation } from "../../ui/notation.ts";
import { Part } from "../../ui/part.ts";
import { phrase } from "../../ui/phrase.ts";
import { LemmaNames, partsRow, runsOf, withPowers } from "../../ui/pumping-parts.ts";
import { equation, exponentName, outcome, proofCases, type Scene } from "./review.ts";
import type { SplitChoice } from "./split-picker.ts";
import "./split-picker.ts";

interface Played extends Pick<Scene, "game" | "lemma" | "side"> {
  match: string;
  hint?: PumpingGame;
}

/** A word as it could be typed. */
function typedWord(word: readonly string[]): string {
  return runsOf(word)
    .map(({ letter, count }) => (count > 1 ? `${letter}^${count}` : letter))
    .join(" ");
}

@customElement("derivo-pumping-board")
export class PumpingBoard extends Part {
  /** The language, in set-builder form. */
  @property({ attribute: false }) set = "";
  @property({ attribute: false }) moves: PumpingMoves = {};
  /** Hears all the moves that stand after the student plays one. */
  @property({ attribute: false }) onMove: (moves: PumpingMoves) => void = () => {};
  @property({ attribute: false }) offersHints = true;
  /** The language for which a hint was asked. */
  @state() private hinted?: string;

  /** The computer's constant, which is costly to choose again at every move. */
  private chosen?: { match: string; constant?: number };

  private readonly run = new Job(
    this,
    () => [this.set, this.match, JSON.stringify(this.moves), this.hinted === this.set],
    async (engine, set, match, played, hinted): Promise<Played> => {
      const { lemma = "context-free", side = "refuter", ...moves }: PumpingMoves = JSON.parse(played);
      const computerOpens = side === "refuter" && moves.constant === undefined;
      if (computerOpens && this.chosen?.match === match) moves.constant = this.chosen.constant;
      const game = await engine.pumpingGame(set, { lemma, side, ...moves });
      if (computerOpens) this.chosen = { match, constant: game.constant };
      const wantsHint = hinted && side === "refuter" && !game.word;
      const other = { lemma, side: "defender", constant: game.constant } as const;
      return { match, lemma, side, game, hint: wantsHint ? await engine.pumpingGame(set, other) : undefined };
    },
  );

  /** What stays the same from the first move to the last. */
  private get match(): string {
    return `${this.moves.lemma} ${this.moves.side} ${this.set}`;
  }

  /** The turns stay while the computer thinks, so that the keyboard keeps its place. */
  override render(): TemplateResult {
    const { value, settled } = this.run;
    const shown = value?.match === this.match ? value : settled;
    const result = (played: Played) => {
      const { fault } = played.game;
      if (!fault) return outcome(this.sceneOf(played));
      return notice(
        refusalText(new Refusal("invalid", fault.reason, fault.details), this.language),
        "problem",
      );
    };
    return html`${shown ? keyed(shown.match, this.turns(this.sceneOf(shown))) : nothing}
      <div class="outcome" aria-live="polite">${this.run.render(this.language, result)}</div>
      ${settled ? proofCases(this.sceneOf(settled)) : nothing}`;
  }

  private sceneOf({ game, lemma, side }: Played): Scene {
    return {
      game,
      lemma,
      side,
      names: new LemmaNames(this.settings, lemma),
      notation: new Notation(this.settings, { variables: [], terminals: game.alphabet }),
      messages: pumpingGameMessages[this.language],
    };
  }

  private turns(scene: Scene): TemplateResult {
    const { game, side, messages } = scene;
    const turn = (player: PumpingSide, content: unknown) =>
      html`<li><strong>${player === side ? messages.you : messages.computer}</strong><div>${content}</div></li>`;
    return html`<ol class="turns">
      ${turn("defender", this.constantTurn(scene))}
      ${game.constant && (game.word || side === "refuter") ? turn("refuter", this.wordTurn(scene)) : nothing}
      ${game.word ? turn("defender", this.splitTurn(scene, game.word)) : nothing}
      ${game.split ? turn("refuter", this.exponentTurn(scene)) : nothing}
    </ol>`;
  }

  /** A move that is typed and then played. */
  private entry(
    prompt: unknown,
    played: string | number | undefined,
    kind: "number" | "word",
    play: (text: string) => void,
  ) {
    // A sandboxed frame may not submit forms, but Enter still clicks the button.
    const click = (event: Event) => {
      event.preventDefault();
      const input = (event.currentTarget as HTMLButtonElement).form?.querySelector("input");
      if (input?.reportValidity()) play(input.value);
    };
    const box =
      kind === "number"
        ? html`<input type="number" required min="0" max="1000" .value=${`${played ?? ""}`} />`
        : html`<input required autocapitalize="off" autocomplete="off" spellcheck="false" .value=${played ?? ""} />`;
    return html`<form>
      <label><span>${prompt}</span>${box}</label>
      <button class="primary" @click=${click}>${pumpingGameMessages[this.language].play}</button>
    </form>`;
  }

  private constantTurn({ game, side, names, messages }: Scene): unknown {
    if (side === "refuter") {
      return html`<p>${phrase(messages.pickedConstant, { constant: equation(names.constant, game.constant) })}</p>`;
    }
    return this.entry(
      phrase(messages.pickConstant, { constant: names.constant }),
      this.moves.constant,
      "number",
      (text) => this.onMove({ ...this.moves, constant: Number(text), split: undefined }),
    );
  }

  private wordTurn(scene: Scene): unknown {
    const { game, side, names, notation, messages } = scene;
    const shown =
      game.word &&
      html`<p>${phrase(messages.pickedWord, { word: equation(names.whole, withPowers(game.word, notation)) })}</p>`;
    if (side === "defender") return shown;
    const play = (word: string) => this.onMove({ ...this.moves, word, exponent: undefined });
    const [first = "a", second = first] = game.alphabet;
    const prompt = phrase(messages.pickWord, {
      whole: names.whole,
      length: equation(html`|${names.whole}|`, names.constant, "≥"),
      example: html`<code>${first}^${names.constantLetter} ${second}^2</code>`,
    });
    return html`${this.entry(prompt, this.moves.word, "word", play)}${shown ?? this.hint(scene, play)}`;
  }

  private hint({ notation, messages }: Scene, play: (word: string) => void): unknown {
    if (!this.offersHints) return nothing;
    const hint = this.run.value?.hint;
    if (hint && !hint.word) return html`<p>${messages.noHint}</p>`;
    const word = hint?.word;
    const ask = () => {
      this.hinted = this.set;
    };
    return html`<div><button type="button" class="link" @click=${() => (word ? play(typedWord(word)) : ask())}>
      ${word ? phrase(messages.tryWord, { word: withPowers(word, notation) }) : messages.hint}</button></div>`;
  }

  private splitTurn({ game, side, names, notation, messages }: Scene, word: string[]): unknown {
    const split = equation(names.whole, names.parts());
    if (side === "refuter") {
      return html`<p>${phrase(messages.pickedSplit, { split })}</p>${game.split && partsRow(word, game.split, { names, notation })}`;
    }
    const choice: SplitChoice = {
      word,
      constant: game.constant ?? 0,
      played: this.moves.split,
      names,
      notation,
      label: messages.play,
      play: (split) => this.onMove({ ...this.moves, split }),
    };
    return html`<p>${phrase(messages.pickSplit, {
      split,
      growth: equation(html`|${names.parts("vx")}|`, 1, "≥"),
      window: equation(html`|${names.parts(names.window)}|`, game.constant, "≤"),
    })}</p><derivo-split-picker .choice=${choice}></derivo-split-picker>`;
  }

  private exponentTurn({ game, side, names, messages }: Scene): unknown {
    if (side === "defender")
      return html`<p>${phrase(messages.pickedExponent, { i: equation(exponentName, game.exponent) })}</p>`;
    return this.entry(
      phrase(messages.pickExponent, { i: exponentName, pumped: names.pumped() }),
      this.moves.exponent,
      "number",
      (text) => this.onMove({ ...this.moves, exponent: Number(text) }),
    );
  }
}
