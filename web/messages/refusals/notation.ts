import { catalogue } from "../catalogue.ts";

export const notationRefusals = catalogue({
  en: { "text-too-long": "Written out, the grammar would take more than {0} bytes, too many to read back." },
  es: { "text-too-long": "La gramática escrita ocuparía más de {0} bytes y no se podría volver a leer." },
});
