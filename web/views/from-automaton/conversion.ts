// The same language in another form: by the other acceptance, or deterministic and minimal.
import { html, nothing } from "lit";
import type { Automaton, FiniteConstruction, PushdownAutomaton } from "../../engine/calls/automata.ts";
import type { Engine } from "../../engine/engine.ts";
import type { Workspace } from "../../state/workspace.ts";
import { automatonActions } from "../../ui/automata/actions.ts";
import { AutomatonNotation } from "../../ui/automata/automaton-notation.ts";
import { automatonDrawing, automatonKey } from "../../ui/automata/figure.ts";
import { finiteWorking } from "../../ui/automata/finite-working.ts";
import { pushdownTable } from "../../ui/automata/tables.ts";

const forms = ["deterministic", "minimal"] as const;

export type Conversion =
  | { automaton: PushdownAutomaton; givenMoves: number }
  | (FiniteConstruction & { form: (typeof forms)[number] })[];

export async function conversionOf(engine: Engine, automaton: Automaton): Promise<Conversion> {
  if (automaton.kind === "finite") {
    return Promise.all(
      forms.map(async (form) => ({ form, ...(await engine.finiteAutomaton({ automaton }, { form })) })),
    );
  }
  const other = automaton.acceptance === "final-state" ? "empty-stack" : "final-state";
  return { automaton: await engine.convertAcceptance(automaton, other), givenMoves: automaton.moves.length };
}

export function conversionPart(workspace: Workspace, conversion: Conversion, onPaper: boolean): unknown {
  const actions = (automaton: Automaton) => (onPaper ? nothing : automatonActions(workspace, automaton));
  if (Array.isArray(conversion)) {
    return conversion.map((made) => {
      const notation = new AutomatonNotation(workspace.state, made.automaton);
      const { finite } = notation.messages;
      return html`<h3>${finite.forms[made.form]}</h3>
        <p>${finite.ideas[made.form]}</p>
        ${automatonDrawing(notation)}${finiteWorking(notation, made, onPaper)}${actions(made.automaton)}`;
    });
  }
  const { automaton, givenMoves } = conversion;
  const notation = new AutomatonNotation(workspace.state, automaton);
  const { typed } = notation.messages;
  const added = automaton.moves.map((_, index) => index).slice(givenMoves);
  return html`<p>${typed.converted[automaton.acceptance]}</p>
    ${automatonDrawing(notation, { states: automaton.states.slice(-2), moves: added })}
    ${automatonKey(notation)}
    ${pushdownTable(notation, (move) => (move < givenMoves ? typed.kept : html`<strong>${typed.added}</strong>`), typed.origin)}
    ${actions(automaton)}`;
}
