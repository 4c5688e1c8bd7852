// Tables for a spreadsheet.
import type { Language } from "../messages/catalogue.ts";
import { rowLines, type Table } from "./document.ts";
import { plain } from "./plain.ts";

/** Excel takes its separator from the region, and where the comma is decimal it expects a semicolon. */
const separators: Record<Language, string> = { en: ",", es: ";" };

/** A spreadsheet would run it as a formula, or change it as a number or date: 0011, 1e5, 1/2. */
function needsGuard(text: string): boolean {
  if (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text)) return true;
  return /^\(?\.?\d[\d.,:/eE%+)-]*$/.test(text) && (text.length > 15 || `${Number(text)}` !== text);
}

function field(text: string): string {
  const guarded = needsGuard(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Several tables follow each other, each under its name. */
export function csv(tables: readonly Table[], language: Language): string {
  const records = tables.flatMap((table, index) => [
    ...(index ? [[]] : []),
    ...(tables.length > 1 ? [[table.name]] : []),
    ...table.rows.map((_, row) => rowLines(table, row).map((lines) => lines.map(plain).join("\n"))),
  ]);
  return records.map((record) => `${record.map(field).join(separators[language])}\r\n`).join("");
}
