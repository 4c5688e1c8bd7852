// The fonts travel inside the script and are added as bytes: that needs no request, and no font-src in a
// Content-Security-Policy. Their names are Derivo's own, so a host page never picks them up.
import serifGreek from "@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff2?inline";
import serifItalic from "@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2?inline";
import serif from "@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2?inline";
import sans from "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?inline";
import { bytesOfBase64 } from "../engine/base64.ts";

const faces: [string, string, FontFaceDescriptors][] = [
  ["Derivo Sans", sans, { weight: "200 900" }],
  ["Derivo Serif", serif, {}],
  ["Derivo Serif", serifGreek, { unicodeRange: "U+370-3FF" }],
  ["Derivo Serif", serifItalic, { style: "italic" }],
];

export function addFonts(): void {
  for (const [family, dataUrl, descriptors] of faces) {
    document.fonts.add(new FontFace(family, bytesOfBase64(dataUrl.split(",")[1] ?? ""), descriptors));
  }
}
