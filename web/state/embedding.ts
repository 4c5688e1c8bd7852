// What a lecturer chooses for a playground inside a course page. The theme is an ordinary setting.
import type { Values } from "./state.ts";

export interface Embedding {
  /** The views on offer; all of them if this is empty. */
  readonly views: readonly string[];
  readonly readOnly: boolean;
  /** Whether it is as tall as its content. If not, it fills the height that it is given. */
  readonly autoHeight: boolean;
}

export const viewList = (text = "") => text.split(/[\s,]+/).filter(Boolean);

export function embeddingFields({ views, readOnly, autoHeight }: Embedding): Values {
  return {
    ...(views.length ? { views: views.join(",") } : {}),
    ...(readOnly ? { readonly: "yes" } : {}),
    embed: autoHeight ? "auto" : "fixed",
  };
}

export function embeddingFrom({ embed, views, readonly }: Values): Embedding | undefined {
  if (embed === undefined) return undefined;
  return { views: viewList(views), readOnly: readonly === "yes", autoHeight: embed !== "fixed" };
}
