// From what the lecturer drops to a list of students' files, each with its bytes or the reason it has none.
import { bytesOf, invalid, pastLimit } from "./record.ts";
import { zipEntries } from "./zip.ts";

export interface Upload {
  path: string;
  file: Blob;
}

export type Submission = { path: string } & ({ bytes: Uint8Array } | { fault: unknown });

export const classLimits = { files: 2000, megabytes: 256, filesInOwnZip: 20 };

/** Folders, and what systems and editors leave in them. */
export const isClutter = (path: string) =>
  /(^|\/)(__MACOSX(\/|$)|\.[^./]|~\$|(Thumbs\.db|desktop\.ini)$)|\/$/i.test(path);

const isZip = (path: string) => /\.zip$/i.test(path);

/** A course site's zip, and within it a student's own. */
const deepestZip = 2;

const sitePatterns = [
  // Moodle: Ana Pérez_1234_assignsubmission_file, as a folder or before the file's own name.
  /(?:^|\/)([^/]+?)_\d+_assignsubmission_/,
  // Canvas: perezana_1234_56789_grammar.txt, with LATE after the name of a late one.
  /(?:^|\/)([^/_]+)_(?:LATE_)?\d{3,}_(?:\d{3,}_|text\.html$)/,
];

/** The student's name, if a course site has put it in the path. */
export function studentIn(path: string): string | undefined {
  return sitePatterns.map((pattern) => pattern.exec(path)?.[1]).find(Boolean);
}

/**
 * Gives each file in turn. Past a limit of the whole class, `before` included, it throws, and what it
 * has given stands.
 */
export async function* unpack(
  uploads: readonly Upload[],
  before: readonly Submission[] = [],
): AsyncGenerator<Submission> {
  let count = before.length;
  let room = before.reduce(
    (left, old) => left - ("bytes" in old ? old.bytes.length : 0),
    classLimits.megabytes * 2 ** 20,
  );
  const spend = (bytes: number) => {
    room -= bytes;
    if (room < 0) throw pastLimit("class-too-large", classLimits.megabytes);
  };
  const loose = async (file: Blob) => {
    const bytes = await bytesOf(file);
    spend(bytes.length);
    return bytes;
  };
  const waiting = uploads
    .map(({ path, file }) => ({ path, depth: 0, blob: async () => file, bytes: () => loose(file) }))
    .reverse();

  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { depth } = next;
    const path = next.path.normalize();
    if (isClutter(path)) continue;
    if (++count > classLimits.files) throw pastLimit("class-too-many", classLimits.files);
    try {
      if (!isZip(path) || depth === deepestZip) {
        yield { path, bytes: await next.bytes() };
        continue;
      }
      const entries = (await zipEntries(await next.blob())).filter((entry) => !isClutter(entry.path));
      // One student must not use up the limits of the class.
      if (depth && entries.length > classLimits.filesInOwnZip)
        throw pastLimit("zip-too-many", classLimits.filesInOwnZip);
      if (!entries.length) throw invalid("zip-empty");
      for (const entry of entries.reverse()) {
        const bytes = () => entry.read(spend);
        const blob = async () => new Blob([(await bytes()) as BlobPart]);
        waiting.push({ path: `${path}/${entry.path}`, depth: depth + 1, blob, bytes });
      }
      count--;
    } catch (fault) {
      if (room < 0) throw fault;
      yield { path, fault };
    }
  }
}
