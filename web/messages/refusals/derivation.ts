import { catalogue } from "../catalogue.ts";

export const derivationRefusals = catalogue({
  en: {
    "too-many-forms": "A search can visit at most {0} forms.",
    "too-many-moves": "More than {0} steps can be taken from this form, which is too many to list.",
    "form-too-long": "The form has more than {0} symbols, which is the limit.",
    "derivation-too-long":
      "The forms of this derivation hold more than {0} symbols, which is too many to show. Try a shorter word.",
  },
  es: {
    "too-many-forms": "Una búsqueda puede visitar como máximo {0} formas.",
    "too-many-moves":
      "Desde esta forma se pueden dar más de {0} pasos distintos, demasiados para enumerarlos.",
    "form-too-long": "La forma supera el límite de {0} símbolos.",
    "derivation-too-long":
      "Las formas de esta derivación suman más de {0} símbolos, demasiados para mostrarlas. Prueba con una palabra más corta.",
  },
});
