// An automaton's grammar, with what its variables stand for and where its rules come from.

import { html, nothing, type TemplateResult } from "lit";
import type { Automaton, AutomatonGrammar, TripleWorking } from "../../engine/calls/automata.ts";
import type { Grammar, Rule } from "../../engine/types.ts";
import type { Workspace } from "../../state/workspace.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing } from "../../ui/automata/figure.ts";
import { ruledTable } from "../../ui/automata/tables.ts";
import { folded } from "../../ui/controls.ts";
import { grammarListing } from "../../ui/grammar-listing.ts";
import { Notation } from "../../ui/notation.ts";
import { joined, phrase } from "../../ui/phrase.ts";

function triple(notation: AutomatonNotation, from: string, top: string, to: string): TemplateResult {
  return html`<span class="math rule">[${notation.state(from)} ${notation.symbol(top)} ${notation.state(to)}]</span>`;
}

/** Each variable as a triple; the start as itself. */
function triplesOf(
  notation: AutomatonNotation,
  { variables }: Grammar,
  { automaton, triples }: TripleWorking,
) {
  const { states, stackSymbols } = automaton;
  const places = new Map(variables.map((name, place) => [name, place]));
  return (name: string) => {
    const found = triples[places.get(name) ?? -1];
    if (!found) return notation.symbol(name);
    return triple(
      notation,
      states[found[0]] as string,
      stackSymbols[found[1]] as string,
      states[found[2]] as string,
    );
  };
}

function origins(notation: AutomatonNotation, grammar: Grammar, working: TripleWorking): TemplateResult {
  const { messages, language, settings } = notation;
  const symbol = triplesOf(notation, grammar, working);
  return ruledTable(
    language,
    messages.typed.origins,
    [messages.typed.rule, messages.transition],
    grammar.rules.length,
    (index) => {
      const { left, right } = grammar.rules[index] as Rule;
      const move = working.moves[index] ?? null;
      const body = right.length ? joined(right.map(symbol), " ") : notation.empty;
      return [
        html`<span class="math">${left.map(symbol)} ${settings.arrow} ${body}</span>`,
        move === null ? messages.typed.startRule : notation.move(move),
      ];
    },
  );
}

export function grammarPart(
  workspace: Workspace,
  given: Automaton,
  { grammar, working }: AutomatonGrammar,
  unfolded: boolean,
): TemplateResult {
  const notation = new AutomatonNotation(workspace.state, working?.automaton ?? given);
  const {
    language,
    messages: { typed: messages },
  } = notation;
  const rules = new Notation(workspace.state.settings, grammar);
  const listing = grammarListing(workspace, {
    title: messages.grammar,
    grammar,
    notation: rules,
    adoptable: grammar,
  });
  const legend = (names: string[], meaning: (name: string, place: number) => unknown) =>
    html`<div>${ruledTable(
      language,
      messages.meaning,
      [messages.variable, messages.meaning],
      names.length,
      (place) => [rules.symbol(names[place] as string), meaning(names[place] as string, place)],
    )}</div>`;

  if (!working) {
    const states = legend(grammar.variables, (_, place) => notation.state(given.states[place] as string));
    return html`<p>${messages.finiteGrammar}</p><div class="automaton-pair">${listing}${states}</div>`;
  }
  const [p, top, q] = ["p", "X", "q"].map((name) => notation.state(name));
  const prepared = working.automaton.states.length > given.states.length;
  return html`<p>${phrase(messages.triplesIdea, { triple: html`<span class="math rule">[${p} ${top} ${q}]</span>`, p, top, q })}
      ${prepared ? messages.prepared : nothing}</p>
    <div class="automaton-pair">${listing}${legend(grammar.variables.slice(1), triplesOf(notation, grammar, working))}</div>
    ${folded(
      messages.origins,
      html`${prepared && notation.graph ? automatonDrawing(notation) : nothing}
        ${origins(notation, grammar, working)}`,
      unfolded,
    )}`;
}
