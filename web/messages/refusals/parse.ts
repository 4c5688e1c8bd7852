import { catalogue } from "../catalogue.ts";

export const parseRefusals = catalogue({
  en: {
    "word-text-too-long": "The word's text has more than {0} bytes, which is the limit.",
    "word-too-long-for-table": "The CYK table is shown for words of up to {0} symbols. Try a shorter word.",
    "cyk-table-too-large": "The CYK table would take more than {0} MB. Try a shorter word, or Earley.",
    "cyk-working-too-large": "This cell's working has more than {0} pairs and rules, too many to show.",
    "too-many-cyk-entries": "These cells hold more than {0} variables in all. Ask for fewer at once.",
    "word-too-long-for-chart":
      "The Earley chart is shown for words of up to {0} symbols. Try a shorter word.",
    "no-such-set": "The chart has no set {0}.",
    "no-such-cell": "The table has no cell with start {0} and length {1}.",
    "too-many-items": "The Earley chart has more than {0} items, too many to show. Try a shorter word.",
    "chart-too-large": "The analysis would need more than {0} Earley items. Try a shorter word.",
    "forest-too-large": "This word's trees have more than {0} different parts. Try a shorter word.",
    "count-too-large": "Trees are counted and numbered with up to {0} digits, and this needs more.",
    "counts-too-large": "Counting these trees would take more than {0} MB. Try a shorter word.",
    "tree-too-large": "This tree has more than {0} nodes, which is the limit.",
    "tree-too-far": "That tree uses over {0} more rules than the smallest one. Ask for an earlier tree.",
    "too-many-trees": "At most {0} trees can be given at once.",
    "not-a-tree-number": "“{0}” is not the number of a tree. Write it with digits only.",
    "answer-too-large":
      "The answer would take more than {0} MB. Try a shorter word, or ask for less at once.",
  },
  es: {
    "word-text-too-long": "El texto de la palabra supera el límite de {0} bytes.",
    "word-too-long-for-table":
      "La tabla CYK se muestra para palabras de hasta {0} símbolos. Prueba con una palabra más corta.",
    "cyk-table-too-large":
      "La tabla CYK ocuparía más de {0} MB. Prueba con una palabra más corta o con Earley.",
    "cyk-working-too-large":
      "El cálculo de esta casilla tiene más de {0} pares y reglas, demasiados para mostrarlos.",
    "too-many-cyk-entries": "Estas casillas contienen más de {0} variables en total. Pide menos de una vez.",
    "word-too-long-for-chart":
      "Las listas de Earley se muestran para palabras de hasta {0} símbolos. Prueba con una palabra más corta.",
    "no-such-set": "No hay ninguna lista de Earley con el número {0}.",
    "no-such-cell": "La tabla no tiene ninguna casilla con inicio {0} y longitud {1}.",
    "too-many-items":
      "Las listas de Earley tienen más de {0} ítems, demasiados para mostrarlos. Prueba con una palabra más corta.",
    "chart-too-large":
      "El análisis necesitaría más de {0} ítems de Earley. Prueba con una palabra más corta.",
    "forest-too-large":
      "Los árboles de esta palabra tienen más de {0} partes distintas. Prueba con una palabra más corta.",
    "count-too-large": "Los árboles se cuentan y se numeran con hasta {0} cifras, y aquí hacen falta más.",
    "counts-too-large": "Contar estos árboles ocuparía más de {0} MB. Prueba con una palabra más corta.",
    "tree-too-large": "Este árbol supera el límite de {0} nodos.",
    "tree-too-far": "Ese árbol supera al más pequeño en más de {0} reglas. Pide un árbol anterior.",
    "too-many-trees": "Se pueden pedir como máximo {0} árboles a la vez.",
    "not-a-tree-number": "«{0}» no es un número de árbol. Escríbelo solo con cifras.",
    "answer-too-large":
      "La respuesta ocuparía más de {0} MB. Prueba con una palabra más corta o pide menos de una vez.",
  },
});
