import { html, svg, type TemplateResult } from "lit";
import { encode } from "uqr";

/** What the largest code holds, in bytes. */
const capacity = 2953;

/** Black on white in any theme, since not every camera reads the reverse. Missing if the link is too long. */
export function qrCode(link: string, label: string): TemplateResult | undefined {
  if (link.length > capacity) return undefined;
  const { size, data } = encode(link, { border: 4, boostEcc: true });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return html`<svg class="qr-code" role="img" aria-label=${label} viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">
    ${svg`<rect width=${size} height=${size} fill="#fff" /><path d=${squares} fill="#000" />`}
  </svg>`;
}
