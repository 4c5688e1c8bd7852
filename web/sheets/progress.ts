// A student's work on one variant of a sheet: in memory, and in local storage where there is any.
import { Refusal } from "../engine/errors.ts";
import type { Store } from "../state/storage.ts";
import { parseWork, type Work, workText } from "./answers.ts";
import type { Sheet } from "./sheet.ts";

export const progressKey = ({ id }: Sheet, variant: number) => `sheet.${id}.${variant}`;

export class Progress {
  work: Work;
  /** Whether the work will outlast the page. */
  kept: boolean;
  /** What is wrong with the stored record. A later release's is left alone. */
  trouble?: "damaged" | "newer";
  private readonly key: string;
  private seen?: string;

  constructor(
    private readonly store: Store | undefined,
    sheet: Sheet,
    variant: number,
  ) {
    this.key = progressKey(sheet, variant);
    this.work = { sheet: sheet.id, title: sheet.title, variant, student: "", answers: [] };
    this.kept = Boolean(store?.write("probe", "") && store.write("probe", undefined));
    this.catchUp();
  }

  /** Changes the latest work, which may be another tab's. */
  change(edit: (work: Work) => Work): void {
    this.catchUp();
    this.work = edit(this.work);
    if (this.trouble === "newer") return;
    const text = workText(this.work);
    this.kept = this.store?.write(this.key, text) ?? false;
    if (this.kept) this.seen = text;
  }

  private catchUp(): void {
    const stored = this.store?.read(this.key);
    if (stored === undefined || stored === this.seen) return;
    this.seen = stored;
    try {
      this.work = parseWork(stored);
    } catch (fault) {
      this.trouble = fault instanceof Refusal && fault.reason === "newer-record" ? "newer" : "damaged";
      this.kept &&= this.trouble !== "newer";
    }
  }
}
