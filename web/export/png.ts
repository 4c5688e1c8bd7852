import type { Figure } from "./figure.ts";

/** What a canvas can hold in every browser. */
const mostSide = 16_000;
const mostPixels = 16_000_000;
/** Sharp on a projector; below the least, labels cannot be read. */
const [bestScale, leastScale] = [3, 0.5];

/** Paints a figure's SVG. Gives nothing if it is too large to be legible. */
export async function png(svg: string, { width, height }: Figure): Promise<Blob | undefined> {
  const scale = Math.min(
    bestScale,
    mostSide / Math.max(width, height),
    Math.sqrt(mostPixels / (width * height)),
  );
  if (scale < leastScale) return undefined;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
