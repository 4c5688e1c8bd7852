import { html, nothing, type TemplateResult } from "lit";
import type { Language } from "../../messages/catalogue.ts";
import { sharingMessages } from "../../messages/sharing.ts";
import { fieldValue } from "../../ui/controls.ts";
import { chooseAddress, chosenAddress, webAddress } from "../origin.ts";

/** Where links should lead, when this copy is not the one that others can open. */
export function addressField(language: Language, onChange: () => void): TemplateResult {
  const messages = sharingMessages[language];
  const typed = chosenAddress();
  const invalid = typed.trim() !== "" && !webAddress(typed);
  const choose = (event: Event) => {
    chooseAddress(fieldValue(event));
    onChange();
  };
  return html`<div class="address-field">
    <label class="field"><span>${messages.address}</span>
      <input inputmode="url" autocapitalize="off" spellcheck="false" placeholder="https://example.edu/derivo/"
        aria-invalid=${invalid} aria-describedby="address-hint" .value=${typed} @input=${choose} />
    </label>
    <p id="address-hint" class="faint">${invalid ? messages.badAddress : nothing} ${messages.addressHint}</p>
  </div>`;
}
