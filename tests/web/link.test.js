import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { toBase62 } from "../../web/state/base62.ts";
import { embeddingFrom } from "../../web/state/embedding.ts";
import { allExamples } from "../../web/state/examples.ts";
import { stateFrom } from "../../web/state/fields.ts";
import { addressFragment, readLink, shareFragment } from "../../web/state/link.ts";
import { openingState } from "../../web/state/state.ts";

const opening = openingState("en");
const opened = (link) => stateFrom(readLink(link).fields, openingState("es"));
const cases = (name) => JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8"));

/** Seeded, so a failure repeats. */
function randomTexts(seed) {
  let value = seed;
  const below = (bound) => {
    value = (value * 48271) % 2147483647;
    return value % bound;
  };
  const pieces = [..."Sab|&=#%+_*()'.- \n\r\t\0\ufeffÿλ→😀", " → ", "lang", "S -> aSb | λ\n", "__proto__"];
  return (most) => Array.from({ length: below(most) }, () => pieces[below(pieces.length)]).join("");
}

test("any state comes back whole from either form of link, and no link has punctuation to lose", () => {
  const text = randomTexts(1);
  for (let round = 0; round < 300; round++) {
    const state = {
      ...opening,
      text: text(round % 50 ? 60 : 60_000),
      word: text(9),
      settings: { ...opening.settings, arrow: "::=" },
      choices: { [text(4)]: text(round % 70 ? 30 : 100_000) },
      position: { step: "3" },
    };
    const [shared, address] = [shareFragment(state), addressFragment(state)];
    expect(readLink(shared).problem).toBeUndefined();
    expect(opened(shared)).toEqual(state);
    expect(opened(address)).toEqual(state);
    expect(shared).toMatch(/^#v1\.[0-9A-Za-z]+$/);
    expect(address).toMatch(/^#[0-9A-Za-z%&=.-]+[0-9A-Za-z]$/);
  }
});

test("a link written by hand keeps +, = and a stray %", () => {
  const state = stateFrom(readLink("#g=E::=E+E|E%E|%CE%BB&lang=fr&theme=pink").fields, opening);
  expect(state).toEqual({ ...opening, text: "E::=E+E|E%E|λ", word: "" });
});

test("a link's grammar takes no setting from its reader but the theme", () => {
  const reader = { ...opening, settings: { ...opening.settings, freshStart: "never", theme: "dark" } };
  const { settings } = stateFrom(readLink(shareFragment(opening)).fields, reader);
  expect(settings).toEqual({ ...opening.settings, theme: "dark" });
});

test("every example and lecture grammar fits in 300 characters", () => {
  const lectures = cases("worked-examples").filter(({ grammar }) => typeof grammar === "string");
  const states = [
    ...allExamples.filter(({ text }) => text),
    ...lectures.map(({ grammar, word = "" }) => ({ text: grammar, word })),
  ];
  expect(lectures.length).toBeGreaterThan(10);
  for (const { text, word, view = "transform" } of states) {
    expect(shareFragment({ ...opening, text, word, view, position: { step: "12" } }).length).toBeLessThan(
      300,
    );
  }
});

test("a link survives what mail and chat put in and after it", () => {
  const link = `https://example.org/derivo/${shareFragment(opening)}`;
  for (const sent of [`${link}).`, `${link}%22,`, `${link.slice(0, 60)}%0A%20${link.slice(60)}`]) {
    expect(readLink(sent)).toEqual(readLink(link));
  }
});

test("a link cut anywhere says so, and gives the beginning of its grammar", () => {
  const link = shareFragment(opening);
  const saved = [];
  for (let length = 2; length < link.length; length++) {
    const { fields, problem } = readLink(link.slice(0, length));
    // The last block may hold nothing but the end of the stream.
    if (problem) saved.push(fields.g ?? "");
    else expect(fields).toEqual(readLink(link).fields);
  }
  expect(saved.length).toBeGreaterThan(link.length - 10);
  expect(saved.filter((text) => !opening.text.startsWith(text))).toEqual([]);
  expect(saved.at(-1)).toBe(opening.text);
  expect(new Set(saved).size).toBeGreaterThan(3);
});

test("no changed character passes for another state", () => {
  const link = shareFragment(opening);
  for (let place = 4; place < link.length; place++) {
    for (const digit of "0Az") {
      const { fields, problem } = readLink(link.slice(0, place) + digit + link.slice(place + 1));
      if (!problem) expect(fields).toEqual(readLink(link).fields);
    }
  }
});

test("a later version, and a fragment that is no link, are told apart", () => {
  expect(readLink("#v2.abc").problem).toBe("newer");
  expect(readLink("#section-2").problem).toBe("damaged");
  expect(readLink("")).toEqual({ fields: {} });
});

test("the limit on text holds to the byte, and a link far past it is refused", () => {
  const full = { ...opening, text: "a".repeat(2 ** 20) };
  expect(opened(shareFragment(full)).text).toHaveLength(2 ** 20);
  expect(shareFragment({ ...full, text: `${full.text}a` })).toBeUndefined();
  for (const start of ["g\xff", "g\xffS\xffw\xff"]) {
    const payload = Buffer.concat([Buffer.from(start, "latin1"), Buffer.alloc(20 * 2 ** 20, "a")]);
    const link = `#v1.${toBase62(Buffer.concat([Buffer.alloc(4), deflateRawSync(payload)]))}`;
    expect(readLink(link)).toEqual({ fields: {}, problem: "too-large" });
  }
});

test.each(cases("links"))("a released link still opens: $name", ({ link, state, embedding }) => {
  const { fields, problem } = readLink(link);
  expect(problem).toBeUndefined();
  expect(stateFrom(fields, opening)).toMatchObject(state);
  expect(embeddingFrom(fields)).toEqual(embedding);
});
