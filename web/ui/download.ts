/** The browser may read the blob some time after the click. */
const keptMs = 60_000;

/** Saves a file to the user's disk. */
export function download(name: string, content: BlobPart, type = "text/plain;charset=utf-8"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), keptMs);
}
