// A drawing that stands alone: dark on white, styled by attributes, in fonts that every system has.
import type { Point } from "@dagrejs/dagre";
import { lineHeight } from "../ui/graph-layout.ts";
import type { Run } from "./document.ts";
import { type Figure, rounded, type Shape, type Stroke } from "./figure.ts";
import { plain } from "./plain.ts";

const ink = "#1f2329";
const serif = "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif";
const fonts = {
  variable: ' font-style="italic"',
  terminal: ` font-family="Consolas, Menlo, 'DejaVu Sans Mono', 'Courier New', monospace" font-size="15"`,
  math: "",
};

/** XML has no way to write most control characters. */
function escaped(text: string): string {
  return text
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "�");
}

const place = ({ x, y }: Point) => `${rounded(x)} ${rounded(y)}`;

function path({ from, curves, arrow }: Stroke): string {
  const steps = curves.map((curve) => (curve.length > 1 ? "C" : "L") + curve.map(place).join(" "));
  return `<path d="M${place(from)}${steps.join("")}"${arrow ? ' marker-end="url(#head)"' : ""}/>`;
}

function frame({ x, y, width, height, outline }: Shape): string[] {
  const insets = outline?.double ? [0, 4] : width ? [0] : [];
  return insets.map((inset) => {
    const [across, down] = [width - 2 * inset, height - 2 * inset];
    const look = outline ? `rx="${outline.radius - inset}"` : 'stroke="none"';
    return `<rect x="${rounded(x - across / 2)}" y="${rounded(y - down / 2)}" width="${rounded(across)}" height="${rounded(down)}" fill="#fff" ${look}/>`;
  });
}

function label({ x, y, lines }: Shape): string[] {
  const span = (run: Run) => `<tspan${fonts[run.font ?? "math"]}>${escaped(plain([run]))}</tspan>`;
  return lines.map((line, index) => {
    const baseline = y + 6 + (index - (lines.length - 1) / 2) * lineHeight;
    return `<text x="${rounded(x)}" y="${rounded(baseline)}" xml:space="preserve">${line.map(span).join("")}</text>`;
  });
}

export function svg({ strokes, shapes, ...size }: Figure, title: string): string {
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const head = `<marker id="head" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="8" refX="9" refY="4" orient="auto"><path d="M0 0.5L9 4L0 7.5z" fill="${ink}"/></marker>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escaped(title)}</title>`,
    ...(strokes.some(({ arrow }) => arrow) ? [`<defs>${head}</defs>`] : []),
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g fill="none" stroke="${ink}" stroke-width="1.1">`,
    ...strokes.map(path),
    ...shapes.flatMap(frame),
    "</g>",
    `<g fill="${ink}" font-family="${serif}" font-size="18" text-anchor="middle">`,
    ...shapes.flatMap(label),
    "</g>",
    "</svg>\n",
  ].join("\n");
}
