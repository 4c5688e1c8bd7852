import { catalogue } from "../catalogue.ts";

export const notationRefusals = catalogue({ en: {}, es: {} });
