// <derivo-playground>: the playground inside any page. It starts when it comes into view, follows its
// attributes, and leaves the page's address, storage and shortcuts alone.
import { Task } from "@lit/task";
import { nothing, type PropertyValues, render } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { browserWorks } from "../boot/browser.ts";
import { fill } from "../messages/catalogue.ts";
import { shellMessages } from "../messages/shell.ts";
import { unsupportedMessages } from "../messages/unsupported.ts";
import { embeddingFrom, viewList } from "../state/embedding.ts";
import { stateFrom } from "../state/fields.ts";
import { type LinkProblem, readLink } from "../state/link.ts";
import { withOverridesLapsed } from "../state/overrides.ts";
import { limitMegabytes } from "../state/packed-link.ts";
import { changed, languageAmong, openingState, type State } from "../state/state.ts";
import { notice } from "../ui/controls.ts";
import { sharedEngine } from "../ui/job.ts";
import { scriptFolder, webAddress } from "./origin.ts";
import { Playground } from "./playground.ts";

/** Without the indentation of the HTML around it. */
function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent)).join("\n");
}

/** Decoded as an opened file is, whatever encoding the server claims. */
async function textOf(response: Response): Promise<string | undefined> {
  if (!response.ok) return undefined;
  const { text } = await sharedEngine({ urgent: true }).decode(await response.arrayBuffer());
  return text.replace(/\r\n?/g, "\n");
}

/** Slides and documentation sites take letters and arrows for shortcuts. */
function keepKey(event: KeyboardEvent): void {
  if (!["Tab", "Escape"].includes(event.key) && !event.ctrlKey && !event.metaKey) event.stopPropagation();
}

@customElement("derivo-playground")
export class PlaygroundElement extends Playground {
  @property() grammar?: string | null;
  @property() src?: string | null;
  @property() word?: string | null;
  @property() view?: string | null;
  @property({ attribute: "lang" }) language?: string | null;
  @property() theme?: string | null;
  @property() views?: string | null;
  @property({ type: Boolean }) readonly = false;
  /** In pixels. Without it, the element is as tall as its content. */
  @property() height?: string | null;
  /** A link or its fragment, for whatever the other attributes leave unsaid. */
  @property() link?: string | null;
  /** The address of the full page; by default, the script's folder. */
  @property() site?: string | null;

  protected readonly storage = undefined;
  @state() private started = false;
  @state() private inner?: string;
  @state() private fetched?: { src: string; text?: string };
  private linkProblem?: LinkProblem;
  private readonly works = browserWorks();

  private readonly contents = new MutationObserver(() => this.readChild());
  private readonly sightings = new IntersectionObserver(
    (entries) => {
      this.started ||= entries.some(({ isIntersecting }) => isIntersecting);
      if (this.started) this.sightings.disconnect();
    },
    { rootMargin: "200px" },
  );

  constructor() {
    super();
    for (const type of ["keydown", "keyup", "keypress"] as const) this.addEventListener(type, keepKey);
    new Task(this, {
      args: () => [this.src] as const,
      task: async ([src], { signal }) => {
        if (!src) return;
        const text = await fetch(src, { signal })
          .then(textOf)
          .catch(() => undefined);
        if (!signal.aborted) this.fetched = { src, text: text?.trimEnd() };
      },
    });
  }

  protected get address(): string | undefined {
    const { site } = this;
    if (typeof site !== "string") return scriptFolder;
    return site && URL.canParse(site, document.baseURI)
      ? webAddress(new URL(site, document.baseURI).href)
      : undefined;
  }

  protected announce(type: string, detail: object): void {
    this.dispatchEvent(
      new CustomEvent(`derivo-${type}`, { detail: structuredClone(detail), bubbles: true, composed: true }),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.readChild();
    this.contents.observe(this, { childList: true, subtree: true, characterData: true });
    this.sightings.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.contents.disconnect();
    this.sightings.disconnect();
  }

  private readChild(): void {
    const text = this.querySelector('script[type="text/plain"]')?.textContent;
    this.inner = typeof text === "string" ? dedented(text) : undefined;
  }

  /** Until it starts, nothing is drawn or asked of the engine. */
  protected override shouldUpdate(): boolean {
    if (!this.works) render(notice(unsupportedMessages[this.pageLanguage].browsers), this.renderRoot);
    return this.works && this.started;
  }

  private get pageLanguage() {
    return languageAmong([this.closest("[lang]")?.getAttribute("lang") ?? "", ...navigator.languages]);
  }

  /** Only what an attribute now says differently overrides what the reader has done. */
  protected override willUpdate(changes: PropertyValues): void {
    const attributes = [
      "grammar",
      "src",
      "word",
      "view",
      "language",
      "theme",
      "views",
      "readonly",
      "height",
      "link",
    ];
    if (![...attributes, "started", "inner", "fetched"].some((name) => changes.has(name))) return;
    const { fields, problem } = readLink(this.link ?? "");
    const own = {
      g: this.grammar ?? (this.src ? (this.fetched?.text ?? "") : this.inner),
      w: this.word,
      view: this.view,
      lang: this.language && languageAmong([this.language]),
      theme: this.theme,
    };
    const said = Object.entries(own).filter(
      (entry): entry is [string, string] => typeof entry[1] === "string",
    );
    const given = stateFrom({ ...fields, ...Object.fromEntries(said) }, openingState(this.pageLanguage));
    const differing = Object.entries(given).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(this.given[key as keyof State]),
    );
    this.state =
      this.state === this.given
        ? given
        : changed(this.state, withOverridesLapsed(this.state, Object.fromEntries(differing)));
    this.given = given;
    this.linkProblem = problem;
    const linked = embeddingFrom(fields);
    this.embedding = {
      views: this.views ? viewList(this.views) : (linked?.views ?? []),
      readOnly: this.readonly || Boolean(linked?.readOnly),
      autoHeight: !this.pixels,
    };
  }

  private get pixels(): number {
    return Math.max(0, Number.parseInt(this.height ?? "", 10)) || 0;
  }

  protected override updated(): void {
    const { style } = this.renderRoot.querySelector(".playground") as HTMLElement;
    style.height = this.pixels ? `${this.pixels}px` : "";
  }

  protected banner(): unknown {
    const messages = shellMessages[this.state.lang];
    const { src, text } = this.fetched ?? {};
    if (src && src === this.src && text === undefined)
      return notice(fill(messages.notFetched, { address: src }), "problem");
    const problem = this.linkProblem === "damaged" ? "salvaged" : this.linkProblem;
    return problem ? notice(fill(messages.linkProblem[problem], limitMegabytes), "problem") : nothing;
  }
}
