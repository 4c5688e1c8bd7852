import { readFileSync } from "node:fs";
import { strToU8, Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { parseWork, withEntries, workText } from "../../web/sheets/answers.ts";
import { ClassRun } from "../../web/sheets/class-run.ts";
import { Marker } from "../../web/sheets/marks.ts";
import { Progress } from "../../web/sheets/progress.ts";
import { parseSheet, sheetText, tasksOf } from "../../web/sheets/sheet.ts";
import { classLimits, studentIn, unpack } from "../../web/sheets/submissions.ts";
import { engine } from "../engine/support.js";

// Every later release must open these. Add to them, and never change one.
const fixture = (name) => readFileSync(new URL(`../cases/sheets/${name}`, import.meta.url), "utf8");
const [sheetV1, answersV1] = [fixture("sheet-v1.json"), fixture("answers-v1.json")];
const sheet = parseSheet(sheetV1);

const altered = (text, change) => JSON.stringify({ ...JSON.parse(text), ...change });
const markText = (text, path = "a.json", against = sheet) =>
  new Marker({ sheet: against, target: 1 }, () => engine).mark({ path, bytes: strToU8(text) });
const verdicts = ({ marks }) => marks.map((mark) => mark && (mark.fault ? "fault" : mark.result.correct));

function refusalOf(act) {
  try {
    act();
  } catch ({ reason, details }) {
    return [reason, ...details].join(" ");
  }
}

describe("the formats", () => {
  test("version 1 opens, is written back the same, and is marked as it always was", async () => {
    expect(JSON.parse(sheetText(sheet))).toEqual(JSON.parse(sheetV1));
    expect(JSON.parse(workText(parseWork(answersV1)))).toEqual(JSON.parse(answersV1));
    const row = await markText(answersV1);
    expect(row).toMatchObject({ student: "Student A", variant: 2, strays: 0 });
    expect(verdicts(row)).toEqual([true, false, true, true]);
    expect(row.marks[1].result.witness).toEqual([]);
  });

  test("a file that cannot be opened says why", () => {
    const withRecipe = (recipe) => altered(sheetV1, { exercises: [{ recipe }] });
    for (const [text, refusal] of [
      ["S -> a", "not-a-sheet"],
      [answersV1, "answers-for-sheet"],
      [sheetV1.slice(0, 200), "damaged-record"],
      [altered(sheetV1, { version: 2, exercises: 7 }), "newer-record"],
      [altered(sheetV1, { version: "1" }), "bad-record-field version"],
      [altered(sheetV1, { variants: 0 }), "bad-record-field variants"],
      [altered(sheetV1, { exercises: Array(41).fill({}) }), "sheet-too-long 40"],
      [withRecipe(null), "bad-sheet-exercise 1 kind"],
      [withRecipe({ kind: "sudoku" }), "unknown-sheet-exercise 1 sudoku"],
      [withRecipe({ kind: "cyk", grammar: { rules: 3 } }), "bad-sheet-exercise 1 grammar"],
    ])
      expect(refusalOf(() => parseSheet(text))).toBe(refusal);
    expect(refusalOf(() => parseWork(sheetV1))).toBe("sheet-for-answers");
    expect(refusalOf(() => parseWork(altered(answersV1, { version: 2 })))).toBe("newer-record");
    expect(refusalOf(() => parseWork(altered(answersV1, { answers: [3] })))).toBe("bad-record-field answers");
  });

  test("variants differ only in their seeds, and a repeated exercise has its own key", () => {
    const [first, second] = [1, 2].map((variant) => tasksOf(sheet, variant));
    expect(first.map(({ key }, index) => key === second[index].key)).toEqual([true, true, true, false]);
    const [one, again] = tasksOf({ exercises: [sheet.exercises[0], sheet.exercises[0]] }, 1);
    expect(one.key).not.toBe(again.key);
  });
});

describe("stored progress", () => {
  const storeWith = (text) => {
    const items = new Map([["sheet.1-1.2", text]]);
    return { read: (key) => items.get(key), write: (key, value) => Boolean(items.set(key, value)) };
  };
  const answering = (exercise) => (work) => withEntries(work, [{ exercise, answer: "S", checked: false }]);

  test("version 1 is resumed, and two tabs keep each other's answers", () => {
    const store = storeWith(answersV1);
    const tabs = [new Progress(store, sheet, 2), new Progress(store, sheet, 2)];
    expect(tabs[0].work).toEqual(parseWork(answersV1));
    tabs[0].change(answering("x"));
    tabs[1].change(answering("y"));
    expect(new Progress(store, sheet, 2).work.answers).toHaveLength(6);
  });

  test("a newer release's is left alone, a damaged one is reported, and no store is needed", () => {
    const newer = altered(answersV1, { version: 2 });
    const store = storeWith(newer);
    for (const progress of [new Progress(store, sheet, 2), new Progress(undefined, sheet, 2)]) {
      progress.change(answering("x"));
      expect([progress.kept, progress.work.answers.length]).toEqual([false, 1]);
    }
    expect(store.read("sheet.1-1.2")).toBe(newer);
    expect(new Progress(store, sheet, 2).trouble).toBe("newer");
    expect(new Progress(storeWith("{"), sheet, 2)).toMatchObject({ trouble: "damaged", kept: true });
  });
});

describe("marking", () => {
  test("nothing in saved answers is believed", async () => {
    const { answers } = JSON.parse(answersV1);
    const easier = JSON.parse(sheetV1).exercises.with(1, {
      recipe: { kind: "write-grammar", grammar: "S → aSb | λ" },
    });
    const boasting = answers.map((entry) => ({ ...entry, correct: true, recipe: easier[1].recipe }));
    expect(verdicts(await markText(altered(answersV1, { answers: boasting, exercises: easier })))[1]).toBe(
      false,
    );

    const ownKey = tasksOf({ exercises: easier }, 2)[1].key;
    const swapped = await markText(
      altered(answersV1, { answers: answers.with(1, { ...answers[1], exercise: ownKey }) }),
    );
    expect([verdicts(swapped), swapped.strays]).toEqual([[true, undefined, true, true], 1]);

    const malformed = answers.with(2, { ...answers[2], answer: { rows: 1 } });
    expect(verdicts(await markText(altered(answersV1, { answers: malformed })))).toEqual([
      true,
      false,
      "fault",
      true,
    ]);
    expect((await markText(altered(answersV1, { variant: 3 }))).fault.reason).toBe("other-variant");
    expect((await markText(altered(answersV1, { sheet: "2-2", answers: [] }))).fault.reason).toBe(
      "other-sheet",
    );
  });

  test("answers outlast rewording and reordering", async () => {
    const exercises = sheet.exercises.toReversed().map((item) => ({ ...item, wording: "Mended." }));
    expect(verdicts(await markText(answersV1, "a.json", { ...sheet, exercises }))).toEqual([
      true,
      true,
      false,
      true,
    ]);
  });

  test("a file that takes too long fails alone", async () => {
    vi.useFakeTimers();
    const stalling = (signal) => ({
      ...engine,
      check: (exercise, answer) =>
        answer.includes("heavy")
          ? new Promise((_, reject) => {
              signal.onabort = () => reject(signal.reason);
              vi.runAllTimers();
            })
          : engine.check(exercise, answer),
    });
    const marker = new Marker({ sheet, target: 1 }, stalling);
    const mark = async (text) => (await marker.mark({ path: "g.txt", bytes: strToU8(text) })).marks[1];
    expect((await mark("S -> ab // heavy")).fault.reason).toBe("marking-too-slow");
    expect((await mark("S -> aSb | ab")).result.correct).toBe(true);
    vi.useRealTimers();
  });

  test("a course site's path names the student", () => {
    for (const [path, student] of [
      ["all.zip/Estudiante Ñ_4821_assignsubmission_file/g.txt", "Estudiante Ñ"],
      ["all.zip/Student B_4822_assignsubmission_file_g.txt", "Student B"],
      ["submissions.zip/studentc_340934_208490284_g.jff", "studentc"],
      ["studentd_LATE_340935_208490285_g-1.txt", "studentd"],
      ["studente_340936_text.html", "studente"],
      ["exercise_1_2_final.txt", undefined],
    ])
      expect(studentIn(path)).toBe(student);
  });

  test("a run stops, goes on, and starts again for another reference", async () => {
    const run = new ClassRun(() => engine);
    const until = (holds) => new Promise((resolve) => (run.onChange = () => holds() && resolve()));
    const uploads = Array.from({ length: 20 }, (_, index) => ({
      path: `${index}.txt`,
      file: new Blob(["S -> aSb | ab"]),
    }));
    run.markAgainst({ sheet, target: 1 });
    run.add([...uploads, uploads[0]]);
    await until(() => run.rows.length === 5);
    run.stop();
    expect([run.finished, run.working]).toEqual([false, false]);
    run.resume();
    await until(() => run.finished);
    expect(run.rows.map(({ path }) => path)).toEqual(uploads.map(({ path }) => path));
    run.markAgainst({ sheet });
    await until(() => run.finished);
    expect(run.rows.map(({ fault }) => fault.reason)).toEqual(Array(20).fill("no-grammar-exercise"));
  });
});

describe("zips", () => {
  const rules = strToU8("S -> a");
  async function opened(bytes, before) {
    const found = {};
    try {
      for await (const { path, bytes: content, fault } of unpack(
        [{ path: "c.zip", file: new Blob([bytes]) }],
        before,
      ))
        found[path.replace("c.zip/", "")] = fault?.reason ?? new TextDecoder().decode(content);
    } catch ({ reason }) {
      found.stopped = reason;
    }
    return found;
  }
  /** Changes the directory's record of the first file. */
  function patched(bytes, edit) {
    const at = Buffer.from(bytes).indexOf("PK\x01\x02", 0, "latin1");
    edit(new DataView(bytes.buffer, bytes.byteOffset + at));
    return bytes;
  }
  const many = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}`, rules]));

  test("clutter is skipped, and a student's own zip is opened", async () => {
    const inner = zipSync({ "g.txt": rules, "deeper.zip": strToU8("PK") });
    const files = {
      a: { "g.txt": rules, ".DS_Store": rules },
      __MACOSX: { "g.txt": rules },
      "Thumbs.db": rules,
      "b.zip": inner,
    };
    expect(await opened(zipSync({ ...files, "c.zip": zipSync(many(21)) }))).toEqual({
      "a/g.txt": "S -> a",
      "b.zip/g.txt": "S -> a",
      "b.zip/deeper.zip": "PK",
      "c.zip": "zip-too-many",
    });
  });

  test("a zip written as a stream, or in Zip64 with a DOS name, is read", async () => {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const file = new ZipDeflate("g.txt");
    zip.add(file);
    file.push(rules, true);
    zip.end();
    expect(await opened(Buffer.concat(chunks))).toEqual({ "g.txt": "S -> a" });

    const zip64 = patched(Buffer.from(fixture("zip64.base64"), "base64"), (view) => view.setUint8(46, 0xa4));
    expect(await opened(zip64)).toEqual({ "ñ.txt": "S -> a" });
  });

  test("a bad entry fails alone", async () => {
    const huge = new Uint8Array(2 ** 25);
    for (const [first, edit, reason] of [
      [huge, () => {}, "upload-too-large"],
      [huge, (view) => view.setUint32(24, 6, true), "upload-too-large"],
      [rules, (view) => view.setUint32(16, 0), "zip-entry-damaged"],
      [rules, (view) => view.setUint32(42, 2 ** 30, true), "zip-entry-damaged"],
      [rules, (view) => view.setUint8(8, 1), "zip-encrypted"],
      [rules, (view) => view.setUint8(10, 14), "zip-method"],
    ])
      expect(await opened(patched(zipSync({ a: first, b: rules }, { level: 1 }), edit))).toEqual({
        a: reason,
        b: "S -> a",
      });
  });

  test("a zip that is cut short, empty or past a limit says so", async () => {
    expect(await opened(zipSync(many(3)).slice(0, -30))).toEqual({ "c.zip": "zip-damaged" });
    expect(await opened(zipSync({}))).toEqual({ "c.zip": "zip-empty" });
    expect(await opened(zipSync(many(10_001), { level: 0 }))).toEqual({ "c.zip": "zip-too-many" });
    const nearlyAll = Array(classLimits.files - 1).fill({});
    expect(await opened(zipSync(many(3)), nearlyAll)).toEqual({ 0: "S -> a", stopped: "class-too-many" });
    const nearlyFull = [{ bytes: { length: classLimits.megabytes * 2 ** 20 - 5000 } }];
    const swelling = zipSync({ a: rules, b: new Uint8Array(10_000), c: rules });
    expect(await opened(swelling, nearlyFull)).toEqual({ a: "S -> a", stopped: "class-too-large" });
  });
});
