import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Language } from "../messages/catalogue.ts";
import type { Settings } from "../state/settings.ts";
import { withValues } from "../state/state.ts";
import type { Workspace } from "../state/workspace.ts";

/** An element without a shadow root of its own, so the playground's styles and ids reach inside it. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

type Change = Record<string, string | number | undefined>;

/** A part of the playground. What it keeps in `choices` and `position` goes into links. */
export class Part extends LightElement {
  @property({ attribute: false }) workspace!: Workspace;
  /** Null at first: opening a link or an embed must not scroll the page. */
  private followedStep: string | undefined | null = null;

  protected get language(): Language {
    return this.workspace.state.lang;
  }

  protected get settings(): Settings {
    return this.workspace.state.settings;
  }

  /** A choice that must be one of these; the first when it is not. */
  protected choice<Option extends string>(name: string, options: readonly [Option, ...Option[]]): Option {
    return options.find((option) => option === this.workspace.state.choices[name]) ?? options[0];
  }

  /** With `restart`, the position lapses, as it should when the choice gives another result. */
  protected choose(change: Change, { restart = true } = {}): void {
    const { choices, position } = this.workspace.state;
    this.workspace.change({ choices: withValues(choices, change), position: restart ? {} : position });
  }

  /** A position from 0 to `last`. Links can hold anything, so it is checked here. */
  protected at(name: string, last: number): number | undefined {
    const value = this.workspace.state.position[name] ?? "";
    return /^\d+$/.test(value) && last >= 0 ? Math.min(Number(value), last) : undefined;
  }

  /** For `updated`: when the step has changed, scrolls what it is about into view. */
  protected followStep(selector: string): void {
    const { step } = this.workspace.state.position;
    if (this.followedStep !== null && step !== undefined && step !== this.followedStep) {
      this.querySelector(selector)?.scrollIntoView({ block: "nearest" });
    }
    this.followedStep = step;
  }

  protected moveTo(change: Change): void {
    this.workspace.change({ position: withValues(this.workspace.state.position, change) });
  }
}
