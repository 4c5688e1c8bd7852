// The playground as a whole page, which keeps its state in the address and in local saves.

import firstModule from "built:first-module";
import { TaskStatus } from "@lit/task";
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { fill } from "../messages/catalogue.ts";
import { contentsMessages } from "../messages/contents.ts";
import { shellMessages } from "../messages/shell.ts";
import { embeddingFrom } from "../state/embedding.ts";
import { fieldsOf, stateFrom } from "../state/fields.ts";
import { addressFragment, type LinkProblem, readLink } from "../state/link.ts";
import { limitMegabytes } from "../state/packed-link.ts";
import { prefer, preferencesIn } from "../state/preferences.ts";
import { Saver, savesIn } from "../state/saves.ts";
import type { State } from "../state/state.ts";
import { localStore } from "../state/storage.ts";
import { Watchdog } from "../state/watchdog.ts";
import { closableNotice, notice } from "../ui/controls.ts";
import { AddressBar } from "./address-bar.ts";
import { reportHeight, tellHost } from "./frame.ts";
import { publicAddress } from "./origin.ts";
import { Playground } from "./playground.ts";
import { Settling } from "./settling.ts";

export class Page extends Playground {
  protected readonly storage = localStore;
  @state() private linkProblem?: LinkProblem | "salvaged";
  @state() private storageNoticeClosed = false;

  private readonly saver = new Saver(localStore);
  private readonly watchdog = new Watchdog(localStore);
  private readonly addressBar = new AddressBar(localStore, (fragment, pasted) => {
    const left = this.state;
    this.open(fragment, left);
    this.replaced = pasted && left.text !== this.state.text ? [...this.replaced, left] : [];
  });
  private readonly settling = new Settling(
    () => this.loading.status !== TaskStatus.PENDING && this.hasRead,
    () => {
      this.watchdog.finish();
      this.dispatchEvent(new Event("derivo-settled", { bubbles: true }));
    },
  );

  protected get address(): string | undefined {
    return publicAddress();
  }

  protected announce(type: string, detail: object): void {
    if (this.embedding) tellHost(`derivo.${type}`, { detail });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.body.style.margin = "0";
    // A downloaded page has its link inside it.
    const fragment = this.addressBar.opening().slice(1) || (this.getAttribute("link") ?? "");
    const resumed = fragment ? undefined : savesIn(localStore)[0]?.state;
    const { lang, theme } = preferencesIn(localStore);
    const preferred = { ...(lang && { lang }), ...(theme && { theme }) };
    this.open(fragment, stateFrom({ ...fieldsOf(resumed ?? this.state), ...preferred }, this.state));
    if (resumed) this.addressBar.rewrite(this.fragmentOf(this.state));

    reportHeight(this, () => Boolean(this.embedding?.autoHeight));
    addEventListener("pagehide", () => this.watchdog.leave());
    addEventListener("keydown", (event) => {
      if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented)
        return;
      event.preventDefault();
      this.printing.print();
    });
  }

  private open(fragment: string, otherwise: State): void {
    const { fields, problem } = readLink(fragment);
    const usable = problem ? Boolean(fields.g) : Object.keys(fields).length > 0;
    this.linkProblem = problem && usable ? "salvaged" : problem;
    this.embedding = embeddingFrom(fields);
    // In a course page the theme is the lecturer's choice.
    const theme = this.embedding && { theme: "auto" };
    this.state = this.given = usable ? stateFrom({ ...theme, ...fields }, otherwise) : otherwise;
    this.saver.open(this.state);
    this.held = this.watchdog.wasTooHeavy(this.state);
    this.begin();
  }

  protected override commit(next: State, elsewhere: boolean): void {
    const before = this.state;
    super.commit(next, elsewhere);
    if (elsewhere) {
      this.held = false;
      this.linkProblem = undefined;
    }
    if (elsewhere || next.view !== before.view)
      this.addressBar.advance(this.fragmentOf(before), this.fragmentOf(next));
    else this.addressBar.rewrite(this.fragmentOf(next));
    if (
      next.text !== before.text ||
      next.word !== before.word ||
      next.view !== before.view ||
      next.choices !== before.choices
    )
      this.begin();

    if (elsewhere) this.saver.open(next);
    // Reading a course page must not fill the list of recent grammars, but what is typed there is kept.
    if (!this.embedding || next.text !== this.given.text) this.saver.keep(next, elsewhere ? next : before);
    if (next.lang !== before.lang) prefer(localStore, { lang: next.lang });
    if (next.settings.theme !== before.settings.theme) prefer(localStore, { theme: next.settings.theme });
  }

  private fragmentOf(state: State): () => string | undefined {
    return () => addressFragment(state, this.embedding);
  }

  private async begin(): Promise<void> {
    // A slow connection is not the grammar's fault, and a broken one is reported where the engine is asked.
    await firstModule.file.bytes().catch(() => {});
    if (this.held) this.watchdog.hold(this.state);
    else this.watchdog.begin(this.state);
    this.settling.watch();
  }

  protected override updated(): void {
    const { lang } = this.state;
    // Setting it, even to the same value, restyles the whole page.
    if (document.documentElement.lang !== lang) document.documentElement.lang = lang;
    document.title = `${contentsMessages[lang].views[this.entry.id]} · Derivo`;
  }

  protected banner(): unknown {
    const { lang } = this.state;
    const messages = shellMessages[lang];
    const run = () => {
      this.held = false;
      this.begin();
    };
    const unsaved = !this.saver.saving && !this.embedding && !this.storageNoticeClosed;
    const linkProblem = this.linkProblem && fill(messages.linkProblem[this.linkProblem], limitMegabytes);
    return [
      linkProblem
        ? closableNotice(lang, linkProblem, () => (this.linkProblem = undefined), "problem")
        : nothing,
      this.held
        ? notice(
            html`${messages.tooHeavy} <button type="button" @click=${run}>${messages.runAnyway}</button>`,
            "problem",
          )
        : nothing,
      unsaved
        ? closableNotice(lang, messages.notSaving, () => (this.storageNoticeClosed = true), "problem")
        : nothing,
    ];
  }
}
