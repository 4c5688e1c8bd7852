// What the sheet file and the answer file share: JSON that names its format and version.
import { Refusal } from "../engine/errors.ts";

export type Format = "derivo-sheet" | "derivo-answers";
export type Fields = Record<string, unknown>;

const version = 1;
export const mostFileBytes = 2 ** 20;

export const invalid = (reason: string, ...details: (string | number)[]) =>
  new Refusal("invalid", reason, details.map(String));
export const pastLimit = (reason: string, ...details: (string | number)[]) =>
  new Refusal("limit", reason, details.map(String));
export const tooLarge = () => pastLimit("upload-too-large", mostFileBytes / 2 ** 20);

export const isText = (value: unknown): value is string => typeof value === "string";
export const isList = (value: unknown): value is unknown[] => Array.isArray(value);
export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !isList(value);
export const isOneOf =
  <Option>(options: readonly Option[]) =>
  (value: unknown): value is Option =>
    options.includes(value as Option);
export const isWithin =
  (least: number, most: number) =>
  (value: unknown): value is number =>
    Number.isInteger(value) && least <= (value as number) && (value as number) <= most;

/** A field that must be as `fits` says, or be missing where there is an `otherwise`. */
export function field<Value>(
  fields: Fields,
  name: string,
  fits: (value: unknown) => value is Value,
  otherwise?: Value,
): Value {
  const value = fields[name] ?? otherwise;
  if (!fits(value)) throw invalid("bad-record-field", name);
  return value;
}

/** Told without parsing, so a file that was cut short is still known for what it is. */
export function formatOf(text: string): Format | undefined {
  return /"format"\s*:\s*"(derivo-(?:sheet|answers))"/.exec(text)?.[1] as Format | undefined;
}

export function parseRecord(text: string, format: Format): Fields {
  const found = formatOf(text);
  const isSheet = format === "derivo-sheet";
  if (!found) throw invalid(isSheet ? "not-a-sheet" : "not-answers");
  if (found !== format) throw invalid(isSheet ? "answers-for-sheet" : "sheet-for-answers");
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch {
    throw invalid("damaged-record");
  }
  if (!isFields(fields)) throw invalid("damaged-record");
  if (field(fields, "version", isWithin(1, Infinity)) > version) throw invalid("newer-record");
  return fields;
}

export function recordText(format: Format, fields: object, indent = 0): string {
  return JSON.stringify({ format, version, ...fields }, null, indent);
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size > mostFileBytes) throw tooLarge();
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw invalid("upload-unreadable");
  }
}

export const textOf = async (file: Blob) => new TextDecoder().decode(await bytesOf(file));

/** A name that any system and pdflatex take, from the words of these. */
export function fileName(parts: readonly string[], extension: string): string {
  const words = (part: string) =>
    part
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]{1,24}/g)
      ?.slice(0, 5) ?? [];
  return `${parts.flatMap(words).join("-")}.${extension}`;
}
