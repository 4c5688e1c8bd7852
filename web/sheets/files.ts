// Choosing and dropping files.
import { html, type TemplateResult } from "lit";
import { classLimits, isClutter, type Upload } from "./submissions.ts";

export function fileButton(
  label: string,
  take: (files: [File, ...File[]]) => void,
  { multiple = false, look = "" } = {},
): TemplateResult {
  const choose = (event: Event) =>
    ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  const chosen = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const [first, ...rest] = input.files ?? [];
    // So that the same file can be chosen again.
    input.value = "";
    if (first) take([first, ...rest]);
  };
  return html`<button type="button" class=${look} @click=${choose}>${label}</button>
    <input type="file" hidden ?multiple=${multiple} @change=${chosen} />`;
}

export const uploadOf = (file: File): Upload => ({ path: file.name, file });

/** What was dropped, with the files in any folder. It stops soon after there are too many to mark. */
async function dropped({ items, files }: DataTransfer): Promise<Upload[]> {
  const waiting = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!waiting.some(({ isDirectory }) => isDirectory)) return [...files].map(uploadOf);
  const uploads: Upload[] = [];
  for (let entry = waiting.pop(); entry && uploads.length <= classLimits.files; entry = waiting.pop()) {
    const path = entry.fullPath.slice(1);
    if (isClutter(path)) continue;
    if (entry.isDirectory) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const batch = () =>
        new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
      for (let some = await batch(); some.length; some = await batch()) waiting.push(...some);
    } else {
      const file = entry as FileSystemFileEntry;
      // One that cannot be opened still gets its row, as an empty file.
      uploads.push({
        path,
        file: await new Promise<Blob>((resolve) => file.file(resolve, () => resolve(new Blob()))),
      });
    }
  }
  return uploads;
}

/** Files dropped on this element go to `take`, and not to the grammar's editor. */
export function takeDrops(element: HTMLElement, take: (uploads: Upload[]) => void): void {
  const listener = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    element.classList.toggle("dropping", event.type === "dragover");
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") dropped(event.dataTransfer).then(take);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const)
    element.addEventListener(type, listener, { capture: true });
}
