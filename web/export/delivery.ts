// An export's way out: to the clipboard or to a file.
import { download } from "../ui/download.ts";
import { type Format, formats, type Written } from "./offers.ts";

/** Whether the browser allowed it. */
export async function copy({ text, image }: Written): Promise<boolean> {
  try {
    if (text !== undefined) await navigator.clipboard.writeText(text);
    else if (image) await navigator.clipboard.write([new ClipboardItem({ [image.type]: image })]);
    return true;
  } catch {
    return false;
  }
}

export function save({ text, image }: Written, format: Format, name: string): void {
  const { extension, type } = formats[format];
  // pdflatex is happiest with a plain name.
  const words =
    name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  // Without a byte order mark, Excel does not take a file for UTF-8.
  const content = image ?? (format === "csv" ? `\uFEFF${text}` : `${text}`);
  download(`${["derivo", ...words.slice(0, 6)].join("-")}.${extension}`, content, type);
}
