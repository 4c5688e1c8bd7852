// Courses disagree on notation and method. Each setting lists its choices, the usual one first;
// links and the Settings dialog are made from this table.
export const settingChoices = {
  emptySymbol: ["λ", "ε"],
  arrow: ["→", "::="],
  cykLayout: ["down", "up", "rows"],
  cellLetter: ["X", "V", "N"],
  cellIndex: ["length", "end"],
  earleyItems: ["dotted", "records"],
  freshStart: ["if-needed", "if-recursive", "never"],
  emptyWord: ["keep", "drop"],
  leftRecursion: ["without-empty", "with-empty"],
  greibachMethod: ["from-chomsky", "from-well-formed"],
  typeOne: ["non-shrinking", "context"],
  pumpingNames: ["uvwxy", "uvxyz"],
  theme: ["auto", "light", "dark"],
} as const;

export type SettingName = keyof typeof settingChoices;
export type Settings = { readonly [Name in SettingName]: (typeof settingChoices)[Name][number] };

export const settingNames = Object.keys(settingChoices) as SettingName[];

/** Takes each setting that is one of its choices, and the usual choice for the rest. */
export function settingsFrom(given: Readonly<Record<string, unknown>>): Settings {
  return Object.fromEntries(
    settingNames.map((name) => {
      const choices: readonly unknown[] = settingChoices[name];
      return [name, choices.includes(given[name]) ? given[name] : choices[0]];
    }),
  ) as Settings;
}

export const usualSettings = settingsFrom({});
