import { engineIdle } from "../ui/job.ts";

const pollMs = 100;

/** Tells when the engine has nothing left to do and the page has drawn its answers. */
export class Settling {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly loaded: () => boolean,
    private readonly onSettled: () => void,
  ) {}

  /** One answer often prompts the next question, so it takes two quiet moments in a row. */
  watch(wasQuiet = false): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const quiet = engineIdle() && this.loaded();
      if (quiet && wasQuiet) this.onSettled();
      else this.watch(quiet);
    }, pollMs);
  }
}
