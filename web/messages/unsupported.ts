import { catalogue } from "./catalogue.ts";

export const unsupportedMessages = catalogue({
  en: {
    browsers:
      "Derivo cannot run in this browser: it needs WebAssembly with SIMD. Use Chrome or Edge 123, Firefox 128, Safari 17.5 or a later version. Safari's Lockdown Mode and Edge's enhanced security can turn WebAssembly off.",
  },
  es: {
    browsers:
      "Derivo no funciona en este navegador: necesita WebAssembly con SIMD. Usa Chrome o Edge 123, Firefox 128, Safari 17.5 o una versión posterior. El modo de aislamiento de Safari y la seguridad mejorada de Edge pueden desactivar WebAssembly.",
  },
});
