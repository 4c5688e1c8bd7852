import { catalogue } from "../catalogue.ts";

export const predictiveRefusals = catalogue({
  en: {
    "too-many-symbol-pairs":
      "FIRST and FOLLOW are worked out for up to {0} pairs of a variable and a terminal.",
    "sets-too-large": "The FIRST or FOLLOW sets have more than {0} members in all, which is the limit.",
    "ll-table-too-large": "The LL(1) table is made for up to {0} pairs of a rule and a terminal.",
    "too-many-lr-states": "The item automaton has more than {0} states, which is the limit.",
    "lr-automaton-too-large": "The item automaton would take more than {0} MB.",
    "trace-too-long": "The trace has more than {0} steps, too many to show. Try a shorter word.",
    "too-many-table-entries": "These rows have more than {0} entries, too many to give at once.",
    "no-such-conflict": "The table has no conflict number {0}.",
  },
  es: {
    "too-many-symbol-pairs":
      "PRIMERO y SIGUIENTE se calculan para un máximo de {0} pares de variable y terminal.",
    "sets-too-large": "Los conjuntos PRIMERO o SIGUIENTE superan el límite de {0} elementos en total.",
    "ll-table-too-large": "La tabla LL(1) se construye para un máximo de {0} pares de regla y terminal.",
    "too-many-lr-states": "El autómata de ítems supera el límite de {0} estados.",
    "lr-automaton-too-large": "El autómata de ítems ocuparía más de {0} MB.",
    "trace-too-long":
      "La traza tiene más de {0} pasos, demasiados para mostrarlos. Prueba con una palabra más corta.",
    "too-many-table-entries": "Estas filas tienen más de {0} entradas, demasiadas para darlas de una vez.",
    "no-such-conflict": "La tabla no tiene ningún conflicto con el número {0}.",
  },
});
