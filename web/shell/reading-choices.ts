// The user's say in how the text is read: the choices in force, and the controls that make more.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { inputNotations, type Overrides, symbolMeanings } from "../engine/calls/notation.ts";
import type { Grammar } from "../engine/types.ts";
import { fill } from "../messages/catalogue.ts";
import { panelMessages } from "../messages/panels.ts";
import { asChoices, meaningKey, overridesIn } from "../state/overrides.ts";
import { dropdown, iconButton } from "../ui/controls.ts";
import { Part } from "../ui/part.ts";
import { overrideText } from "./diagnostic-list.ts";

const mostOptions = 300;

@customElement("derivo-reading-choices")
export class ReadingChoices extends Part {
  /** Missing while the text has an error. */
  @property({ attribute: false }) grammar?: Grammar;
  @state() private isOpen = false;
  @state() private symbol = "";

  override render(): TemplateResult {
    const overrides = overridesIn(this.workspace.state.choices);
    const toggle = (event: Event) => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
    };
    return html`${this.inForce(overrides)}
      <details @toggle=${toggle}>
        <summary>${panelMessages[this.language].change}</summary>
        ${this.isOpen ? this.controls(overrides) : nothing}
      </details>`;
  }

  private inForce({ start, notation, meanings = {} }: Overrides): unknown {
    const messages = panelMessages[this.language];
    const all: Overrides[] = [
      ...(notation ? [{ notation }] : []),
      ...(start ? [{ start }] : []),
      ...Object.entries(meanings).map(([name, meaning]) => ({ meanings: { [name]: meaning } })),
    ];
    const item = (one: Overrides) => {
      const choice = overrideText(one, this.language);
      const withdraw = () =>
        this.choose(Object.fromEntries(Object.keys(asChoices(one)).map((key) => [key, undefined])));
      return html`<li>${choice}${iconButton("close", fill(messages.withdraw, { choice }), withdraw)}</li>`;
    };
    return all.length
      ? html`<ul aria-label=${messages.chosen}>${all.slice(0, mostOptions).map(item)}</ul>`
      : nothing;
  }

  private controls({ notation = "auto", meanings = {} }: Overrides): TemplateResult {
    const messages = panelMessages[this.language];
    const { start = "", variables = [], terminals = [] } = this.grammar ?? {};
    const chosenMeanings = new Map(Object.entries(meanings));
    const symbols = [
      ...new Set([
        ...terminals.slice(0, mostOptions),
        ...variables.slice(0, mostOptions),
        ...chosenMeanings.keys(),
      ]),
    ];
    const symbol = symbols.includes(this.symbol) ? this.symbol : symbols[0];
    const unlessAuto = (option: string) => (option === "auto" ? undefined : option);
    const name = (option: string) => option;
    return html`<div class="pairs">
      ${dropdown({
        label: messages.notation,
        options: inputNotations,
        chosen: notation,
        name: (option) => messages.notations[option],
        choose: (option) => this.choose({ "read.as": unlessAuto(option) }),
      })}
      ${
        start
          ? dropdown({
              label: messages.start,
              options: [...new Set([...variables.slice(0, mostOptions), start])],
              chosen: start,
              name,
              choose: (option) => this.choose({ "read.start": option }),
            })
          : nothing
      }
      ${
        symbol === undefined
          ? nothing
          : [
              dropdown({
                label: messages.symbol,
                options: symbols,
                chosen: symbol,
                name,
                choose: (option) => {
                  this.symbol = option;
                },
              }),
              dropdown({
                label: messages.meaning,
                options: ["auto", ...symbolMeanings] as const,
                chosen: chosenMeanings.get(symbol) ?? "auto",
                name: (option) => messages.meanings[option],
                choose: (option) => {
                  this.symbol = symbol;
                  this.choose({ [meaningKey(symbol)]: unlessAuto(option) });
                },
              }),
            ]
      }
    </div>`;
  }
}
