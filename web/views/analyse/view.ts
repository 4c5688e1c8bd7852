// One page that reads as a report. Each section has its own job, the quickest first.
import { html, nothing } from "lit";
import type { Engine } from "../../engine/engine.ts";
import type { Grammar } from "../../engine/types.ts";
import { analyseMessages } from "../../messages/analyse.ts";
import type { Language } from "../../messages/catalogue.ts";
import { Job } from "../../ui/job.ts";
import { effortIn } from "../../ui/undecided.ts";
import { View } from "../view.ts";
import { ambiguitySection } from "./ambiguity.ts";
import { emptinessSection } from "./emptiness.ts";
import { finitenessSection } from "./finiteness.ts";
import { type Page, pageFor } from "./page.ts";
import { typeName, typeSection } from "./type.ts";
import { markingSection, recursionSection } from "./variables.ts";
import { countTable, drawnWords, lastPage, listedWords, randomControls, wordsPerPage } from "./words.ts";

type SectionName = "type" | "emptiness" | "finiteness" | "ambiguity" | "words" | "symbols" | "recursion";
type About<Answer> = { grammar: Grammar; answer: Answer } | null;

export default class AnalyseView extends View {
  private readonly report = new Job(
    this,
    () => [this.input.grammar, this.settings.freshStart],
    async (engine, grammar, freshStart) => ({
      grammar,
      answer: await engine.analyse(grammar, { freshStart }),
    }),
  );
  private readonly emptiness = this.contextFreeJob(
    () => [],
    (engine, grammar) => engine.emptiness(grammar),
  );
  private readonly listing = this.contextFreeJob(
    () => [this.at("page", lastPage) ?? 0],
    async (engine, grammar, number = 0) => ({
      number,
      ...(await engine.words(grammar, { offset: number * wordsPerPage, limit: wordsPerPage })),
    }),
  );
  private readonly random = this.contextFreeJob(
    () => [this.randomLength, this.seed],
    async (engine, grammar, length = 0, seed) => ({
      length,
      ...(await engine.randomWords(grammar, { length, seed, count: 5 })),
    }),
  );
  private readonly counts = this.contextFreeJob(
    () => [],
    async (engine, grammar) => {
      const { longestLength } = await engine.analyse(grammar);
      return engine.wordCounts(grammar, { maxLength: Math.min(longestLength ?? 12, 10_000) });
    },
  );
  private readonly ambiguity = this.contextFreeJob(
    () => [effortIn(this.workspace.state)],
    (engine, grammar, effort) => engine.ambiguity(grammar, { effort }),
  );

  /** A job whose answer carries its grammar, and is null unless that is context-free. */
  private contextFreeJob<Answer>(
    options: () => number[],
    ask: (engine: Engine, grammar: Grammar, ...options: (number | undefined)[]) => Promise<Answer>,
  ) {
    return new Job<[Grammar, boolean, ...number[]], About<Answer>>(
      this,
      () => [this.input.grammar, this.input.classification.contextFree, ...options()],
      async (engine, grammar, applies, ...rest) =>
        applies ? { grammar, answer: await ask(engine, grammar, ...rest) } : null,
    );
  }

  /** Until one is chosen, the longest short length that has words. */
  private get randomLength(): number {
    const chosen = this.workspace.state.choices.randomLength ?? "";
    if (/^\d{1,6}$/.test(chosen)) return Number(chosen);
    const counts = this.counts.value?.answer.counts ?? [];
    const longest = counts.slice(0, 13).findLastIndex((count) => count > 0);
    return longest < 0 ? 10 : longest;
  }

  private get seed(): number {
    return this.at("seed", 2 ** 31) ?? 0;
  }

  private shown<Answer>(
    job: { render(language: Language, shown: (result: About<Answer>) => unknown): unknown },
    show: (page: Page, answer: Answer) => unknown,
  ): unknown {
    return job.render(this.language, (result) =>
      result ? show(pageFor(this.workspace, result.grammar), result.answer) : nothing,
    );
  }

  private section(name: SectionName, content: unknown): unknown {
    return html`<section class="stack ${name}"><h2 tabindex="-1">${analyseMessages[this.language][name].title}</h2>${content}</section>`;
  }

  /** The answers in a line, each leading to its evidence. */
  private summary(answers: Partial<Record<SectionName, string | undefined>>): unknown {
    const jump = (name: string) => {
      const heading = this.querySelector<HTMLElement>(`section.${name} > h2`);
      heading?.scrollIntoView({ block: "start" });
      heading?.focus();
    };
    return html`<nav class="toolbar summary" aria-label=${analyseMessages[this.language].contents}>
      ${Object.entries(answers).map(([name, answer]) => (answer ? html`<button type="button" @click=${() => jump(name)}>${answer}</button>` : nothing))}
    </nav>`;
  }

  override render(): unknown {
    return this.report.render(this.language, ({ grammar, answer: report }) => {
      const page = pageFor(this.workspace, grammar);
      const { messages } = page;
      const type = this.section("type", typeSection(page, report));
      if (!report.rounds) return type;

      const [counted, searched] = [this.counts.value, this.ambiguity.settled];
      const words = html`${this.shown(this.counts, (about, { counts }) => countTable(about, counts))}
        ${this.shown(this.listing, listedWords)}
        ${report.empty ? nothing : [randomControls(page, this.randomLength, this.seed), this.shown(this.random, (about, { length, words }) => drawnWords(about, length, words))]}`;
      return html`${this.summary({
        type: typeName(page, report),
        emptiness: report.empty ? messages.emptiness.empty : messages.emptiness.notEmpty,
        finiteness: report.finite ? messages.finiteness.finite : messages.finiteness.infinite,
        ambiguity: searched ? messages.ambiguity[searched.answer.verdict] : undefined,
        words: messages.words.title,
      })}
        ${type}
        ${this.section("emptiness", this.shown(this.emptiness, emptinessSection))}
        ${this.section("finiteness", finitenessSection(page, report, counted?.grammar === grammar ? counted.answer.total : null))}
        ${this.section("ambiguity", this.shown(this.ambiguity, ambiguitySection))}
        ${this.section("words", words)}
        ${this.section("symbols", markingSection(page, report))}
        ${this.section("recursion", recursionSection(page, report))}`;
    });
  }
}
