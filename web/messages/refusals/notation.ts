import { catalogue } from "../catalogue.ts";

export const notationRefusals = catalogue({
  en: {
    "text-too-long": "Written out, the grammar would take more than {0} bytes, too many to read back.",
    "format-needs-rules":
      "This format cannot hold the variable {0}, since it has no rule of its own. Give it one, or choose another format.",
    "too-many-for-jflap":
      "JFLAP needs one character for each symbol, and there are only {0} to name the variables or terminals with.",
    "file-too-large": "The file is too large. The limit is {0} MB.",
    "not-text": "This is a binary file, not text. Save the grammar as plain text, or paste its rules.",
    "file-is-pdf": "This is a PDF. Copy the rules from it, and paste them into the editor.",
    "file-is-document":
      "This is an office document or a ZIP archive. Copy the rules from it, and paste them into the editor.",
    "file-is-picture": "This is a picture, and Derivo reads only text. Type the rules into the editor.",
    "bad-xml": "The file's XML is damaged at line {0}. Save it again from JFLAP.",
    "xml-too-deep": "The file's elements are nested more than {0} deep, as no JFLAP file's are.",
    "not-jflap": "This is XML, but not a JFLAP file.",
  },
  es: {
    "text-too-long": "La gramática escrita ocuparía más de {0} bytes y no se podría volver a leer.",
    "format-needs-rules":
      "Este formato no admite la variable {0}, porque no tiene ninguna regla propia. Añádele una o elige otro formato.",
    "too-many-for-jflap":
      "JFLAP necesita un carácter para cada símbolo, y solo hay {0} para nombrar las variables o los terminales.",
    "file-too-large": "El archivo es demasiado grande. El límite es {0} MB.",
    "not-text":
      "Es un archivo binario, no de texto. Guarda la gramática como texto sin formato, o pega sus reglas.",
    "file-is-pdf": "Es un PDF. Copia sus reglas y pégalas en el editor.",
    "file-is-document":
      "Es un documento de ofimática o un archivo ZIP. Copia sus reglas y pégalas en el editor.",
    "file-is-picture": "Es una imagen, y Derivo solo lee texto. Escribe las reglas en el editor.",
    "bad-xml": "El XML del archivo está dañado en la línea {0}. Vuelve a guardarlo desde JFLAP.",
    "xml-too-deep":
      "Los elementos del archivo se anidan más de {0} niveles, lo que no ocurre en ningún archivo de JFLAP.",
    "not-jflap": "Es XML, pero no un archivo de JFLAP.",
  },
});
