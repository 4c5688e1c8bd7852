// A link keeps everything in its fragment: plain, or compressed behind its format's version, as in #v1.….
import { type Embedding, embeddingFields } from "./embedding.ts";
import { fieldsOf } from "./fields.ts";
import { packed, unpacked } from "./packed-link.ts";
import { plainFields, plainFragment, unescaped } from "./plain-link.ts";
import type { State, Values } from "./state.ts";

export type LinkProblem = "damaged" | "newer" | "too-large";

const version = 1;
/** The address bar stays readable up to this length, and is compressed beyond it. */
const longestPlain = 2000;

/** Takes a whole link or its fragment. With a problem, the fields are what could be saved. */
export function readLink(link: string): { fields: Values; problem?: LinkProblem } {
  const fragment = link.slice(link.indexOf("#") + 1).trim();
  const [, given, body = ""] = /^v(\d+)(?:\.|$)(.*)/s.exec(fragment) ?? [];
  if (given) return Number(given) > version ? { fields: {}, problem: "newer" } : unpacked(unescaped(body));
  const fields = plainFields(fragment);
  const unreadable = fragment !== "" && !Object.keys(fields).length;
  const cutInAnEscape = /%[0-9A-F]$|%[C-F][0-9A-F]%?$|%[EF][0-9A-F]%[89AB][0-9A-F]%?$/.test(fragment);
  return unreadable || cutInAnEscape ? { fields, problem: "damaged" } : { fields };
}

function linkFields(state: State, embedding?: Embedding): Values {
  return { ...fieldsOf(state), ...(embedding && embeddingFields(embedding)) };
}

/** The compressed fragment, with its #. Missing if the state is too large for a link. */
export function shareFragment(state: State, embedding?: Embedding): string | undefined {
  const body = packed(linkFields(state, embedding));
  return body && `#v${version}.${body}`;
}

/** The fragment for the address bar. */
export function addressFragment(state: State, embedding?: Embedding): string | undefined {
  const fields = linkFields(state, embedding);
  const short = Object.values(fields).every((value) => value.length <= longestPlain);
  const plain = short && `#${plainFragment(fields)}`;
  return plain && plain.length <= longestPlain ? plain : shareFragment(state, embedding);
}
