import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { csv } from "../../export/csv.ts";
import { documentOf } from "../../export/read-markup.ts";
import { fill } from "../../messages/catalogue.ts";
import { commonMessages } from "../../messages/common.ts";
import { markingMessages } from "../../messages/marking.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import { ClassRun } from "../../sheets/class-run.ts";
import { fileButton, takeDrops, uploadOf } from "../../sheets/files.ts";
import { lasting } from "../../sheets/lasting.ts";
import type { Reference, Row } from "../../sheets/marks.ts";
import { fileName, formatOf, textOf } from "../../sheets/record.ts";
import { parseSheet, sheetText } from "../../sheets/sheet.ts";
import type { Upload } from "../../sheets/submissions.ts";
import { checkbox, closableNotice, notice, scroller } from "../../ui/controls.ts";
import { download } from "../../ui/download.ts";
import { refusalText, sharedEngine } from "../../ui/job.ts";
import { windowHolding, windowPager } from "../../ui/row-window.ts";
import { View } from "../view.ts";
import { againstOf, recipeText, referenceFields, referenceIn } from "./reference.ts";
import { spreadsheet } from "./spreadsheet.ts";
import { marksTable } from "./table.ts";
import { outcomeOf } from "./verdicts.ts";

const rowsShown = 400;
/** While it marks, the table is drawn no more often than this. */
const redrawMs = 250;

export default class MarkingView extends View {
  @state() private unopened?: { name: string; fault: unknown };
  private redraw?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    takeDrops(this, (uploads) => this.take(uploads));
  }

  /** Students' files go into no link and no storage. */
  private get desk(): { run: ClassRun; opened?: Row } {
    return lasting(this, "marking", () => ({ run: newRun() }));
  }

  protected override willUpdate(): void {
    const { run } = this.desk;
    run.onChange = () => {
      this.redraw ??= setTimeout(() => this.isConnected && this.requestUpdate(), run.working ? redrawMs : 0);
    };
    clearTimeout(this.redraw);
    this.redraw = undefined;
    run.markAgainst(referenceIn(this.workspace.state).reference);
  }

  /** A sheet on its own is the reference. Among other files it can only be a student's mistake. */
  private async take(uploads: readonly Upload[]): Promise<void> {
    const { desk } = this;
    const [only] = uploads.length === 1 ? uploads : [];
    const text = only && (await textOf(only.file).catch(() => ""));
    if (only && text && !/\.zip$/i.test(only.path) && formatOf(text) === "derivo-sheet")
      return this.openSheet(only);
    // The reference stops following the working grammar, which students' grammars are about to replace.
    this.choose({ markRecipe: recipeText(this.workspace.state) });
    desk.run.add(uploads);
  }

  private async openSheet({ path, file }: Upload): Promise<void> {
    try {
      const sheet = sheetText(parseSheet(await textOf(file)));
      this.unopened = undefined;
      this.choose({ markSheet: sheet, markBy: "sheet", markItem: undefined });
    } catch (fault) {
      this.unopened = { name: path, fault };
    }
  }

  private get sorted(): Row[] {
    const { compare } = new Intl.Collator(this.language, { numeric: true });
    return this.desk.run.rows.toSorted((a, b) => compare(a.student, b.student) || compare(a.path, b.path));
  }

  override render(): unknown {
    const { workspace, language, unopened } = this;
    const { run } = this.desk;
    const messages = markingMessages[language];
    const cause =
      unopened &&
      `${fill(sheetMessages[language].notOpened, { name: unopened.name })} ${refusalText(unopened.fault, language)}`;
    const begun = run.submissions.length > 0 || run.reading;
    return html`${referenceFields(
      workspace,
      (change) => this.choose(change),
      (file) => this.openSheet(uploadOf(file)),
    )}
      ${cause ? html`<div role="alert">${closableNotice(language, cause, () => (this.unopened = undefined), "problem")}</div>` : nothing}
      <div class="drop-zone screen-only">
        ${fileButton(
          begun ? messages.chooseMore : messages.choose,
          (files) => this.take(files.map(uploadOf)),
          {
            multiple: true,
            look: begun ? "" : "primary",
          },
        )}
        <p>${messages.orDrop} ${begun ? nothing : html`<span class="faint">${messages.kindsOfFile}</span>`}</p>
      </div>
      ${run.overflow ? notice(refusalText(run.overflow, language), "problem") : nothing}
      ${this.progress()} ${run.reference && run.rows.length ? this.results(run.reference) : nothing}`;
  }

  override async handout(): Promise<unknown> {
    const { reference, rows } = this.desk.run;
    if (!reference || !rows.length) return html`<p>${markingMessages[this.language].kindsOfFile}</p>`;
    return html`<p>${this.summary(reference)}</p> ${marksTable(this.workspace, reference, this.sorted)}`;
  }

  private progress(): unknown {
    const { run } = this.desk;
    const [messages, common] = [markingMessages[this.language], commonMessages[this.language]];
    const counts = { done: run.rows.length, all: run.submissions.length };
    if (run.finished) return nothing;
    if (!run.working && !run.reference) return notice(fill(messages.waiting, counts));
    if (!run.working) {
      const resume = () => {
        run.resume();
        this.requestUpdate();
      };
      return notice(
        html`${fill(messages.stopped, counts)} <button type="button" @click=${resume}>${messages.resume}</button>`,
      );
    }
    return html`<div class="working">
      <label>${fill(run.reading ? messages.reading : messages.marking, counts)}
        <progress max=${counts.all || 1} value=${run.reading ? nothing : counts.done}></progress></label>
      <button type="button" @click=${() => this.cancel()}>${common.cancel}</button>
    </div>`;
  }

  private cancel(): void {
    this.desk.run.stop();
    this.requestUpdate();
  }

  private summary(reference: Reference): string {
    const { rows } = this.desk.run;
    const messages = markingMessages[this.language];
    const count = (outcome: string) => rows.filter((row) => outcomeOf(row) === outcome).length;
    const counts = {
      all: rows.length,
      passed: count("passed"),
      failed: count("failed"),
      unmarked: count("unmarked"),
    };
    return fill(reference.sheet.exercises.length > 1 ? messages.sheetSummary : messages.summary, counts);
  }

  private results(reference: Reference): TemplateResult {
    const { workspace, language, desk } = this;
    const messages = markingMessages[language];
    const faultsOnly = workspace.state.choices.markOnly === "faults";
    const rows = this.sorted.filter((row) => !faultsOnly || outcomeOf(row) !== "passed");
    const { offset, limit } = windowHolding(this.at("row", rows.length - 1) ?? 0, rowsShown);
    const open = (row?: Row) => {
      desk.opened = row;
      this.requestUpdate();
    };
    const clear = () => {
      desk.run.stop();
      desk.run = newRun();
      open();
    };
    const table = marksTable(workspace, reference, rows.slice(offset, offset + limit), {
      opened: desk.opened,
      open,
    });
    return html`<p class="summary" aria-live=${desk.run.working ? "off" : "polite"}>${this.summary(reference)}</p>
      <div class="toolbar">
        <button type="button" ?disabled=${desk.run.working} @click=${() => this.saveCsv(reference)}>${messages.saveCsv}</button>
        ${checkbox(messages.faultsOnly, faultsOnly, (on) => this.choose({ markOnly: on ? "faults" : undefined }))}
        <button type="button" class="link" @click=${clear}>${messages.clear}</button>
      </div>
      ${windowPager(language, { label: messages.files, offset, limit, count: rows.length, firstNumber: 1, go: (row) => this.moveTo({ row }) })}
      ${scroller(messages.marks, table)}`;
  }

  private async saveCsv(reference: Reference): Promise<void> {
    const { workspace, language } = this;
    const { blocks } = await documentOf(spreadsheet(workspace.state, reference, this.sorted), language, this);
    const text = csv(
      blocks.filter((block) => block.kind === "table"),
      language,
    );
    const title = againstOf(workspace.state) === "sheet" ? reference.sheet.title : "";
    // Without a byte order mark, Excel does not take a file for UTF-8.
    download(fileName([markingMessages[language].marks, title], "csv"), `\uFEFF${text}`, "text/csv");
  }
}

function newRun(): ClassRun {
  return new ClassRun((signal) => sharedEngine({ signal }));
}
