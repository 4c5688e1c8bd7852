import { catalogue } from "../catalogue.ts";

export const transformRefusals = catalogue({ en: {}, es: {} });
