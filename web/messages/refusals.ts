// Why the engine refused a call. The holes {0}, {1}… are the refusal's details.
import { catalogue } from "./catalogue.ts";
import { notationRefusals } from "./refusals/notation.ts";
import { parseRefusals } from "./refusals/parse.ts";
import { requestRefusals } from "./refusals/request.ts";
import { transformRefusals } from "./refusals/transform.ts";

const areas = [requestRefusals, notationRefusals, transformRefusals, parseRefusals];

export const refusalMessages = catalogue<Record<string, string>>({
  en: Object.assign({}, ...areas.map((area) => area.en)),
  es: Object.assign({}, ...areas.map((area) => area.es)),
});
