import { catalogue } from "./catalogue.ts";

export const ghrMessages = catalogue({
  en: {
    matrix: "Matrix of dotted rules",
    idea: "Cell {cell} holds A → α•β when α derives the word from position i to position j, and A could be needed at i. Columns are filled from left to right, each from the diagonal upwards and its diagonal last.",
    legend:
      "× moves dots over what is finished, ∗ repeats that along chains of rules, and PREDICT adds the rules of the variables after dots.",
    accepted: "The corner {cell} holds a finished rule of {start}, so the word is in the language.",
    rejected: "The corner {cell} holds no finished rule of {start}, so the word is not in the language.",
    tooLong: "The matrix is shown for words of up to {most} symbols, and this one has {length}.",
    nothingHere: "No dot can move into this cell, so it is empty.",
    predict: "PREDICT",
    column: "column {column}",
    item: "Dotted rule",
    reason: "Why",
    why: {
      start: "A rule of the start, with nothing read yet.",
      predict: "Predicted by {source}.",
      scan: "{source} reads {symbol}.",
      product: "{source} × {finished}",
      chain: "{source} ∗ {finished}",
      nullable: "{source} passes {symbol}, which is nullable.",
    },
    inCell: "{item} in {cell}",
  },
  es: {
    matrix: "Matriz de reglas con punto",
    idea: "La casilla {cell} contiene A → α•β cuando α deriva la palabra desde la posición i hasta la j y A puede hacer falta en i. Las columnas se rellenan de izquierda a derecha, cada una de la diagonal hacia arriba y dejando la diagonal para el final.",
    legend:
      "× avanza los puntos sobre lo ya terminado, ∗ lo repite a lo largo de cadenas de reglas y PREDECIR añade las reglas de las variables que siguen a un punto.",
    accepted:
      "La esquina {cell} contiene una regla terminada de {start}, luego la palabra pertenece al lenguaje.",
    rejected:
      "La esquina {cell} no contiene ninguna regla terminada de {start}, luego la palabra no pertenece al lenguaje.",
    tooLong: "La matriz se muestra para palabras de hasta {most} símbolos, y esta tiene {length}.",
    nothingHere: "Ningún punto puede avanzar hasta esta casilla, así que queda vacía.",
    predict: "PREDECIR",
    column: "columna {column}",
    item: "Regla con punto",
    reason: "Por qué",
    why: {
      start: "Regla del axioma, sin haber leído nada.",
      predict: "La predice {source}.",
      scan: "{source} lee {symbol}.",
      product: "{source} × {finished}",
      chain: "{source} ∗ {finished}",
      nullable: "{source} salta {symbol}, que es anulable.",
    },
    inCell: "{item} en {cell}",
  },
});
