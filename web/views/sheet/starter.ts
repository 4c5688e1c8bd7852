import type { Language } from "../../messages/catalogue.ts";
import { sheetMessages } from "../../messages/sheet.ts";
import type { Sheet } from "../../sheets/sheet.ts";

export function blankSheet(id: string): Sheet {
  return { id, title: "", intro: "", help: "hints", variants: 1, exercises: [] };
}

/** What the view opens on. */
export function starterSheet(id: string, language: Language): Sheet {
  const { title, wording } = sheetMessages[language].starter;
  const exercises = [
    { recipe: { kind: "nullable", seed: 1 }, wording: "" },
    { recipe: { kind: "cyk", seed: 1 }, wording: "" },
    { recipe: { kind: "write-grammar", grammar: "S → aSb | ab", hidden: true }, wording },
  ] as const;
  return { ...blankSheet(id), title, exercises };
}
