// Why the engine refused a call. The holes {0}, {1}… are the refusal's details.
import { catalogue, type Language } from "./catalogue.ts";

/** Each file in refusals/ exports one catalogue. */
const areas = Object.values(
  import.meta.glob<Record<string, Record<Language, object>>>("./refusals/*.ts", { eager: true }),
).flatMap((file) => Object.values(file));

export const refusalMessages = catalogue<Record<string, string>>({
  en: Object.assign({}, ...areas.map((area) => area.en)),
  es: Object.assign({}, ...areas.map((area) => area.es)),
});
