import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Language } from "../../messages/catalogue.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { longestName, type Work, workText } from "../../sheets/answers.ts";
import { fileButton } from "../../sheets/files.ts";
import type { Progress } from "../../sheets/progress.ts";
import { fileName } from "../../sheets/record.ts";
import { fieldValue, notice } from "../../ui/controls.ts";
import { copyField } from "../../ui/copy-field.ts";
import { download } from "../../ui/download.ts";

interface HandingIn {
  language: Language;
  progress: Progress;
  /** Only the answers to the sheet as it now is. */
  work: Work;
  sign: (student: string) => void;
  open: (file: File) => void;
  clear: () => void;
}

/** A sandboxed frame may forbid downloads without a word, so the same text can be copied. */
export function handIn({ language, progress, work, sign, open, clear }: HandingIn): TemplateResult {
  const messages = sheetMessages[language];
  const text = workText(work);
  const name = fileName([messages.fileNames.answers, work.title, work.student], "json");
  return html`<section class="stack hand-in screen-only" aria-label=${messages.handIn}>
    ${progress.trouble ? notice(messages.stored[progress.trouble], "problem") : nothing}
    <div class="ways">
      <label class="field"><span>${messages.yourName}</span>
        <input autocomplete="name" maxlength=${longestName} .value=${live(work.student)} @input=${(event: Event) => sign(fieldValue(event))} />
      </label>
      <button type="button" @click=${() => download(name, `${text}\n`, "application/json")}>${messages.saveAnswers}</button>
    </div>
    <p class="faint">${progress.kept ? messages.kept : messages.notKept}</p>
    <details>
      <summary>${messages.otherWays}</summary>
      <div class="stack">
        <div class="ways">
          ${fileButton(messages.openAnswers, ([file]) => open(file))}
          <button type="button" @click=${clear}>${messages.startAgain}</button>
        </div>
        ${copyField(language, messages.answersAsText, text)}
      </div>
    </details>
  </section>`;
}
