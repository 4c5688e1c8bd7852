import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { fileButton, takeDrops } from "../../sheets/files.ts";
import { lasting } from "../../sheets/lasting.ts";
import { progressKey } from "../../sheets/progress.ts";
import { formatOf, textOf } from "../../sheets/record.ts";
import { parseSheet, randomId, type Sheet, sheetIn, sheetText } from "../../sheets/sheet.ts";
import { withValues } from "../../state/state.ts";
import { readRecord, writeRecord } from "../../state/storage.ts";
import { closableNotice, dialogButton, menu, notice, segmented } from "../../ui/controls.ts";
import { refusalText } from "../../ui/job.ts";
import { naturalIn } from "../../ui/text-field.ts";
import { View } from "../view.ts";
import "./answering.ts";
import { composer } from "./composer.ts";
import { paper, paperParts } from "./paper.ts";
import "./printing.ts";
import "./sharing.ts";
import { blankSheet, starterSheet } from "./starter.ts";

export default class SheetView extends View {
  /** The last step that threw something away, and the sheet as it was before. */
  @state() private undoable?: { said: "removed" | "replaced"; before: Sheet };
  @state() private unopened?: { name: string; fault: unknown };
  private readonly starterId = randomId();
  private parsed: { text?: string; sheet?: Sheet; fault?: unknown } = {};

  constructor() {
    super();
    takeDrops(this, ([first]) => first && this.open(first.file, first.path));
  }

  /** Missing if the link's sheet cannot be read. */
  private get sheet(): Sheet | undefined {
    const text = this.workspace.state.choices.sheet ?? sheetText(starterSheet(this.starterId, this.language));
    if (text !== this.parsed.text) this.parsed = { text, ...sheetIn(text) };
    return this.parsed.sheet;
  }

  private get embedded(): boolean {
    return this.closest("[data-embedded]") !== null;
  }

  /** Names this browser in the address while it edits a sheet, so that the same address opens on the
   * student's side for anyone else, and in any course page. */
  private get author(): string {
    return lasting(this, "author", () => {
      const store = this.embedded ? undefined : this.workspace.storage;
      const { id } = (store && readRecord(store, "author")) ?? {};
      if (typeof id === "string") return id;
      const made = randomId();
      if (store) writeRecord(store, "author", { id: made });
      return made;
    });
  }

  private get isAuthor(): boolean {
    const { sheet, sheetBy } = this.workspace.state.choices;
    return sheet === undefined || (sheetBy !== undefined && sheetBy === this.author);
  }

  private get side() {
    return this.isAuthor ? this.choice("sheetSide", ["write", "try"]) : "try";
  }

  private variantOf({ variants }: Sheet): number {
    return Math.min(naturalIn(this.workspace.state.choices.sheetVariant) || 1, variants);
  }

  private readonly edit = (sheet: Sheet, said?: "removed" | "replaced"): void => {
    const before = this.sheet;
    this.undoable = said && before && { said, before };
    this.unopened = undefined;
    this.choose(
      { sheet: sheetText(sheet), sheetBy: this.author, sheetSide: undefined },
      { restart: Boolean(said) },
    );
  };

  private async open(file: Blob, name: string): Promise<void> {
    try {
      const text = await textOf(file);
      const answering = this.querySelector("derivo-answering");
      if (answering && (this.embedded || formatOf(text) !== "derivo-sheet"))
        return answering.open(file, name);
      const sheet = parseSheet(text);
      if (this.isAuthor) return this.edit(sheet, "replaced");
      this.unopened = undefined;
      this.choose({ sheet: sheetText(sheet), sheetVariant: undefined });
    } catch (fault) {
      this.unopened = { name, fault };
    }
  }

  override render(): unknown {
    const { sheet, workspace, language, side } = this;
    const messages = sheetMessages[language];
    if (!sheet) {
      return html`<div class="unreadable-sheet">${notice(`${messages.badLink} ${refusalText(this.parsed.fault, language)}`, "problem")}</div>
        ${this.embedded ? nothing : html`<div class="toolbar">${this.beginnings()}</div>`} ${this.remarks()}`;
    }
    const variant = this.variantOf(sheet);
    const opened = this.at("item", sheet.exercises.length - 1);
    const body =
      side === "write"
        ? composer({ workspace, sheet, opened, edit: this.edit, open: (item) => this.moveTo({ item }) })
        : keyed(
            progressKey(sheet, variant),
            html`<derivo-answering class="stack" .workspace=${workspace} .sheet=${sheet} .variant=${variant}></derivo-answering>`,
          );
    const takeOver = html`<p class="take-over screen-only">
      <button type="button" class="link" @click=${() => this.edit(sheet)}>${messages.editThis}</button></p>`;
    return html`${this.isAuthor ? this.tools(sheet) : nothing} ${this.remarks()} ${body}
      ${this.isAuthor || this.embedded ? nothing : takeOver}`;
  }

  override async handout(): Promise<unknown> {
    const { sheet, workspace } = this;
    if (!sheet) return nothing;
    if (this.side === "try") return paper(workspace, sheet, "questions", this.variantOf(sheet));
    return paper(workspace, sheet, this.choice("sheetPaper", paperParts));
  }

  private beginnings(): TemplateResult {
    const messages = sheetMessages[this.language];
    const begin = () => this.edit(blankSheet(randomId()), "replaced");
    return html`<button type="button" @click=${begin}>${messages.newSheet}</button>
      ${fileButton(messages.openSheet, ([file]) => this.open(file, file.name))}`;
  }

  private tools(sheet: Sheet): TemplateResult {
    const { workspace } = this;
    const messages = sheetMessages[this.language];
    const { close } = commonMessages[this.language];
    // The starter is in no link until something is done with it.
    const own = { sheet: sheetText(sheet), sheetBy: this.author };
    const keep = () => this.choose({ ...own, sheetSide: undefined }, { restart: false });
    const sides = segmented({
      label: messages.side,
      options: ["write", "try"] as const,
      chosen: this.side,
      name: (side) => messages.sides[side],
      choose: (sheetSide) => this.choose({ ...own, sheetSide }, { restart: false }),
    });
    const mark = () =>
      workspace.change({
        view: "marking",
        choices: withValues(workspace.state.choices, { ...own, markBy: "sheet", markSheet: undefined }),
      });
    const sharing = html`<derivo-sheet-sharing class="stack" .workspace=${workspace} .sheet=${sheet} .variant=${this.variantOf(sheet)}></derivo-sheet-sharing>`;
    const printing = html`<derivo-sheet-printing class="stack" .workspace=${workspace} .sheet=${sheet}></derivo-sheet-printing>`;
    const more = html`${this.beginnings()}
      ${workspace.offers("marking") ? html`<button type="button" @click=${mark}>${messages.markAnswers}</button>` : nothing}`;
    return html`<div class="toolbar sheet-tools screen-only">${sides}
      <div class="ways">
        ${dialogButton(messages.handOut, close, sharing, keep)} ${dialogButton(messages.onPaper, close, printing, keep)}
        ${menu(messages.sheetMenu, more)}
      </div>
    </div>`;
  }

  private remarks(): unknown {
    const { undoable, unopened, language } = this;
    const messages = sheetMessages[language];
    const offer =
      undoable &&
      html`${messages.undoable[undoable.said]}
        <button type="button" class="link" @click=${() => this.edit(undoable.before)}>${messages.undo}</button>`;
    const cause =
      unopened &&
      `${fill(messages.notOpened, { name: unopened.name })} ${refusalText(unopened.fault, language)}`;
    return html`<div class="remarks screen-only" aria-live="polite">
      ${offer && closableNotice(language, offer, () => (this.undoable = undefined))}
      ${cause && closableNotice(language, cause, () => (this.unopened = undefined), "problem")}
    </div>`;
  }
}
