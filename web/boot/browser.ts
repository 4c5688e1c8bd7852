import { unsupportedMessages } from "../messages/unsupported.ts";

/** A module whose one function returns a vector constant, which only a browser with SIMD accepts. */
const simdProbe = [
  ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...[1, 5, 1, 0x60, 0, 1, 0x7b],
  ...[3, 2, 1, 0],
  ...[10, 22, 1, 20, 0, 0xfd, 0x0c, ...new Array<number>(16).fill(0), 0x0b],
];

export function browserWorks(): boolean {
  return (
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(simdProbe)) &&
    CSS.supports("color", "light-dark(red, red)")
  );
}

/** In the place of the page, if this document is one. */
export function sayUnsupported(): void {
  const page = document.querySelector("derivo-page");
  if (page) page.textContent = unsupportedMessages[/^es\b/.test(navigator.language) ? "es" : "en"].browsers;
}
