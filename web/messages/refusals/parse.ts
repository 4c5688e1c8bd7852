import { catalogue } from "../catalogue.ts";

export const parseRefusals = catalogue({ en: {}, es: {} });
