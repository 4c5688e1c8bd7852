// The link that people can write by hand: #g=S%20-%3E%20aSb%20%7C%20ab&w=aabb&view=cyk&lang=es.
import type { Values } from "./state.ts";

/** Unlike URLSearchParams, keeps + as typed, since it is a common terminal. A stray % stays too. */
export function unescaped(text: string): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
    decoder.decode(Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
  );
}

/** Also escapes what Markdown and chat apps would take for their own. */
function escaped(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /[!'()*~_]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function plainFields(fragment: string): Values {
  const pairs = fragment.split("&").map((field) => field.split("="));
  return Object.fromEntries(
    pairs.flatMap(([key = "", ...value]) =>
      value.length ? [[unescaped(key), unescaped(value.join("="))]] : [],
    ),
  );
}

export function plainFragment(fields: Values): string {
  return Object.entries(fields)
    .map((field) => field.map(escaped).join("="))
    .join("&");
}
