// What can be done with any automaton on show: save it for JFLAP, or go on from it by hand.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Automaton } from "../../engine/calls/automata.ts";
import { automataMessages } from "../../messages/automata.ts";
import { fill } from "../../messages/catalogue.ts";
import { withValues } from "../../state/state.ts";
import type { Workspace } from "../../state/workspace.ts";
import { download } from "../download.ts";
import { refusalText, sharedEngine } from "../job.ts";
import { Part } from "../part.ts";

const mostRenamings = 30;

@customElement("derivo-automaton-actions")
class AutomatonActions extends Part {
  @property({ attribute: false }) automaton!: Automaton;
  @property({ attribute: false }) editable = true;
  @state() private outcome?: { automaton: Automaton; text: string };

  override render(): TemplateResult {
    const messages = automataMessages[this.language];
    const said = this.outcome?.automaton === this.automaton ? this.outcome.text : "";
    return html`<div class="toolbar">
        <button type="button" @click=${() => this.act(this.save)}>${messages.save}</button>
        ${this.editable ? html`<button type="button" @click=${() => this.act(this.edit)}>${messages.edit}</button>` : nothing}
      </div>
      <p aria-live="polite" class=${said ? "notice" : nothing}>${said}</p>`;
  }

  private async act(action: (automaton: Automaton) => Promise<string>): Promise<void> {
    const { automaton } = this;
    this.outcome = {
      automaton,
      text: await action(automaton).catch((error) => refusalText(error, this.language)),
    };
  }

  private readonly save = async (automaton: Automaton) => {
    const messages = automataMessages[this.language];
    const { text, renamings } = await sharedEngine().writeAutomaton(automaton, { format: "jflap" });
    download("automaton.jff", text, "application/xml");
    const pairs = renamings.map(({ from, to }, index) => (index < mostRenamings ? `${from} → ${to}` : "…"));
    const byStack = automaton.kind === "pushdown" && automaton.acceptance === "empty-stack";
    return [
      pairs.length ? fill(messages.renamed, { renamings: pairs.slice(0, mostRenamings + 1).join(", ") }) : "",
      byStack ? messages.chooseAcceptance : "",
    ]
      .join(" ")
      .trim();
  };

  private readonly edit = async (automaton: Automaton) => {
    const options = { emptySymbol: this.settings.emptySymbol, language: this.language };
    const { text } = await sharedEngine().writeAutomaton(automaton, options);
    const { choices, view, word } = this.workspace.state;
    const input = view === "from-automaton" ? choices.input : word;
    this.workspace.replace({
      view: "from-automaton",
      choices: withValues(choices, { automaton: text, input, automatonPart: undefined }),
      position: {},
    });
    return "";
  };
}

export function automatonActions(
  workspace: Workspace,
  automaton: Automaton,
  editable = true,
): TemplateResult {
  return html`<derivo-automaton-actions .workspace=${workspace} .automaton=${automaton} .editable=${editable}></derivo-automaton-actions>`;
}

export type { AutomatonActions };
