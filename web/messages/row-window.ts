import { catalogue } from "./catalogue.ts";

export const rowWindowMessages = catalogue({
  en: { previous: "Earlier rows", next: "Later rows", range: "{first} to {last}, of {count}" },
  es: { previous: "Filas anteriores", next: "Filas siguientes", range: "{first} a {last}, de {count}" },
});
