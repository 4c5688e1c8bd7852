// What the page's elements mean to a reader on paper.
import type { Style } from "./document.ts";

const controls = `.toolbar, .stepper, derivo-stepper, .pager, .segmented, .buttons, .menu, .slider-field, .working, .screen-only,
  dialog, svg, progress, style, script, [hidden], [aria-hidden="true"], [type="range"], [type="file"]`;
const sentences = "td, th, p, li, dt, dd, h1, h2, h3, h4, summary";
const symbols = "var, code, .math";

export const blockElements = `p, div, section, article, aside, header, footer, figure, figcaption, details, summary,
  blockquote, form, fieldset, legend, pre, dl, li, tr, h1, h2, h3, h4, h5, h6, label.field`;

export function fieldText(element: Element): string | undefined {
  if (element instanceof HTMLSelectElement) return element.selectedOptions[0]?.text ?? "";
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (element.matches(".cm-editor")) {
    return [...element.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n");
  }
  if (!(element instanceof HTMLInputElement)) return undefined;
  if (element.type === "checkbox" || element.type === "radio") return element.checked ? "☑ " : "☐ ";
  return element.value;
}

export function isSkipped(element: Element): boolean {
  if (element.matches(controls)) return true;
  if (element.matches("label.field")) {
    const field = element.querySelector("input, select, textarea");
    return field !== null && !fieldText(field);
  }
  if (!element.matches("button")) return false;
  const inSentence = element.closest(`${sentences}, div, section`)?.matches(sentences);
  return !inSentence && !element.querySelector(symbols);
}

const styles: Record<string, Style> = {
  var: { font: "variable" },
  code: { font: "terminal" },
  kbd: { font: "terminal" },
  pre: { font: "terminal" },
  sub: { script: "sub" },
  sup: { script: "sup" },
  strong: { mark: "strong" },
  b: { mark: "strong" },
  summary: { mark: "strong" },
  em: { mark: "emphasis" },
  i: { mark: "emphasis" },
  dt: { mark: "emphasis" },
  u: { mark: "underlined" },
  ins: { mark: "added" },
  del: { mark: "removed" },
  s: { mark: "removed" },
  mark: { mark: "marked" },
  small: { mark: "small" },
};

export function styleWithin(element: Element, outer: Style): Style {
  const own = styles[element.localName];
  const isMath = element.classList.contains("math") || (own?.script && outer.font !== "terminal");
  return { ...outer, ...(isMath && { font: "math" }), ...own };
}

/** The room in pixels that the style sheet leaves between an element's children, or nothing if they are glued. */
export function gapWithin(element: Element): number | undefined {
  if (element.childElementCount < 2 || element.matches(symbols)) return undefined;
  const { display, columnGap } = getComputedStyle(element);
  return /flex|grid/.test(display) ? Number.parseFloat(columnGap) || 0 : undefined;
}
