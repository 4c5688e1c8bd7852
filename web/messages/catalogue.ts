// Every sentence a user sees is in a catalogue, a file for each area with English and Spanish side by side.
// A sentence has holes, such as {count} or {0}, that `fill` or `phrase` in ui/phrase.ts completes.

export const languages = ["en", "es"] as const;
export type Language = (typeof languages)[number];

/** The type checker holds both languages to the same keys. */
export function catalogue<Messages extends object>(both: {
  en: Messages;
  es: NoInfer<Messages>;
}): Record<Language, Messages> {
  return both;
}

export interface Plural {
  one: string;
  other: string;
}

export function plural(forms: Plural, count: number | string): string {
  return `${count}` === "1" ? forms.one : forms.other;
}

export type Holes<Value> = Readonly<Record<string, Value>> | readonly Value[];

/** The sentence's own text, with a value in the place of each hole. */
export function pieces<Value>(sentence: string, values: Holes<Value>): (string | Value)[] {
  return sentence
    .split(/\{(\w+)\}/)
    .map((piece, index) => (index % 2 ? ((values as Record<string, Value>)[piece] ?? `{${piece}}`) : piece));
}

export function fill(sentence: string, values: Holes<string | number>): string {
  return pieces(sentence, values).join("");
}
