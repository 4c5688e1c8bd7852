// The playground as a whole page, which keeps its state in the address.
import type { PropertyValues } from "lit";
import { customElement } from "lit/decorators.js";
import { stateFrom } from "../state/fields.ts";
import { addressFragment, readLink } from "../state/link.ts";
import { Playground } from "./playground.ts";

/** Browsers refuse a history that changes with every key. */
const addressDelayMs = 300;

@customElement("derivo-page")
export class Page extends Playground {
  private addressTimer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    document.body.style.margin = "0";
    this.state = stateFrom(readLink(location.hash).fields, this.state);
    addEventListener("hashchange", () => this.replace(stateFrom(readLink(location.hash).fields, this.state)));
  }

  protected override updated(changes: PropertyValues): void {
    document.documentElement.lang = this.state.lang;
    if (!changes.get("state")) return;
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(
      () => history.replaceState(null, "", addressFragment(this.state)),
      addressDelayMs,
    );
  }
}
