// A state as named strings, which is what links and saves hold. A setting goes by its name, a view's choice
// by x.name and a position by at.name.
import { languages } from "../messages/catalogue.ts";
import { settingNames, settingsFrom, usualSettings } from "./settings.ts";
import type { State, Values } from "./state.ts";

function prefixed(prefix: string, values: Values): Values {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [prefix + key, value]));
}

function unprefixed(prefix: string, fields: Values): Values {
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length), value]),
  );
}

/** The grammar comes first, so a link that is cut short loses it last. */
export function fieldsOf({ text, word, view, lang, settings, choices, position }: State): Values {
  const unusual = settingNames.filter((name) => settings[name] !== usualSettings[name]);
  return {
    g: text,
    w: word,
    view,
    ...prefixed("x.", choices),
    ...prefixed("at.", position),
    ...Object.fromEntries(unusual.map((name) => [name, settings[name]])),
    lang,
  };
}

/**
 * What the fields leave out comes from `otherwise`. But a grammar inherits no word, and no setting other than
 * the theme: its result must be the one that the sender saw.
 */
export function stateFrom(fields: Values, otherwise: State): State {
  const own = fields.g !== undefined;
  const inherited = own ? { theme: otherwise.settings.theme } : otherwise.settings;
  return {
    text: fields.g ?? otherwise.text,
    word: fields.w ?? (own ? "" : otherwise.word),
    view: fields.view ?? otherwise.view,
    lang: languages.find((language) => language === fields.lang) ?? otherwise.lang,
    settings: settingsFrom({ ...inherited, ...fields }),
    choices: unprefixed("x.", fields),
    position: unprefixed("at.", fields),
  };
}
