import { catalogue } from "../catalogue.ts";

export const transformRefusals = catalogue({
  en: {
    "result-too-many-rules": "Transforming this grammar would take more than {0} rules, which is the limit.",
    "result-too-large": "Transforming this grammar would take more than {0} symbols, which is the limit.",
  },
  es: {
    "result-too-many-rules": "Al transformar esta gramática se superaría el límite de {0} reglas.",
    "result-too-large": "Al transformar esta gramática se superaría el límite de {0} símbolos.",
  },
});
