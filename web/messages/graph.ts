import { catalogue } from "./catalogue.ts";

export const graphMessages = catalogue({
  en: { pan: "Drag, or use the arrow keys, to see the rest." },
  es: { pan: "Arrastra o usa las flechas para ver el resto." },
});
