// The link that people can write by hand: #g=S%20-%3E%20aSb%20%7C%20ab&w=aabb&view=cyk&lang=es.
// A setting goes by its name, a view's choice by x.name and a position by at.name.
import { languages } from "../messages/catalogue.ts";
import { settingNames, settingsFrom, usualSettings } from "./settings.ts";
import type { State, Values } from "./state.ts";

/** Unlike URLSearchParams, keeps + as typed, since it is a common terminal. A stray % stays too. */
function unescaped(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
  );
}

const escaped = (text: string) => encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"));

function withPrefix(fields: Values, prefix: string): Values {
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length), value]),
  );
}

/** What the fragment leaves out comes from `otherwise`, but a grammar never inherits a word. */
export function stateFromPlainLink(fragment: string, otherwise: State): State {
  const fields: Values = Object.fromEntries(
    fragment
      .replace(/^#/, "")
      .split("&")
      .map((field) => {
        const [key = "", ...value] = field.split("=");
        return [unescaped(key), unescaped(value.join("="))];
      }),
  );
  return {
    text: fields.g ?? otherwise.text,
    word: fields.w ?? (fields.g === undefined ? otherwise.word : ""),
    view: fields.view ?? otherwise.view,
    lang: languages.find((language) => language === fields.lang) ?? otherwise.lang,
    settings: settingsFrom({ ...otherwise.settings, ...fields }),
    choices: withPrefix(fields, "x."),
    position: withPrefix(fields, "at."),
  };
}

export function plainLink({ text, word, view, lang, settings, choices, position }: State): string {
  const prefixed = (prefix: string, values: Values) =>
    Object.entries(values).map(([key, value]) => [prefix + key, value]);
  const fields = [
    ...Object.entries({ g: text, w: word, view, lang }),
    ...settingNames
      .filter((name) => settings[name] !== usualSettings[name])
      .map((name) => [name, settings[name]]),
    ...prefixed("x.", choices),
    ...prefixed("at.", position),
  ];
  return `#${fields.map((field) => field.map(escaped).join("=")).join("&")}`;
}
