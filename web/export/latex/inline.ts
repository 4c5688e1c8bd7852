// A line of styled text in LaTeX, with its mathematics as a person would type it: $S \to A\texttt{b}$.
import { type Line, type Run, stretches, wideSpace } from "../document.ts";
import { scripted } from "../plain.ts";
import {
  characters,
  mathCommand,
  operators,
  proseCharacter,
  proseText,
  withoutLigatures,
} from "./characters.ts";

interface Atom extends Pick<Run, "script"> {
  tex: string;
  /** The text command that it goes in, with its like neighbours. */
  font?: string;
  role?: "operator" | "comma" | "space";
}

/** TeX breaks a formula only after an operator. Past these lengths it may at a space, and then anywhere. */
const [longStretch, longestStretch] = [12, 20];

function mathAtom(sign: string, script: Run["script"]): Atom {
  if (sign === " ") return { tex: "\\ ", role: "space", script };
  if (sign === wideSpace) return { tex: "\\quad\\allowbreak", role: "operator", script };
  if (/^[′']$/.test(sign)) return { tex: "\\prime", script: "sup" };
  for (const level of ["sub", "sup"] as const) {
    if (scripted[level].includes(sign)) return mathAtom(sign.normalize("NFKC"), level);
  }
  const tex = mathCommand(sign) ?? (/^[{}#$%&_]$/.test(sign) ? `\\${sign}` : sign);
  if (operators.has(sign) || /^[=<>+:-]$/.test(sign)) return { tex, role: "operator", script };
  if (tex !== sign || /^[\w()[\]|/*!?.,;@]$/.test(sign)) {
    return { tex, role: /[,;]/.test(sign) ? "comma" : undefined, script };
  }
  return { tex: proseCharacter(sign), font: "\\text", script };
}

function atomsOf({ text, font, script }: Run): Atom[] {
  const spelt = (part: string, command: string) =>
    characters(part).map((sign) => ({
      tex: sign === " " ? "\\ " : proseCharacter(sign, font === "terminal"),
      font: command,
      script,
    }));
  if (font === "terminal") return spelt(text, "\\texttt");
  if (font === "variable" && !/^[A-Za-zΑ-ω]?[′'₀-₉]*$/.test(text)) return spelt(text, "\\textit");
  // Several letters in a row are a word.
  return text
    .split(/([A-Za-zÀ-ÖØ-öø-ÿ]{2,})/)
    .flatMap((part, index) =>
      index % 2 ? spelt(part, "\\text") : characters(part).map((sign) => mathAtom(sign, script)),
    );
}

/** Drops the spaces that TeX supplies, and adds places to break. */
function spaced(given: readonly Atom[]): Atom[] {
  const isSpace = (index: number) => given[index]?.role === "space";
  const atoms = given.map((atom, index): Atom => {
    const isBar = atom.tex === "|" && isSpace(index - 1) && isSpace(index + 1);
    return isBar ? { ...atom, tex: "\\mid", role: "operator" } : atom;
  });
  let stretch = 0;
  return atoms.flatMap((atom, index) => {
    const [before, after] = [atoms[index - 1], atoms[index + 1]];
    const supplied = atom.role === "space" && (before?.role || after?.role === "operator");
    const kept = supplied ? { ...atom, tex: " " } : atom;
    stretch = atom.role === "operator" ? 0 : stretch + 1;
    if (!after || after.script || stretch < (atom.role === "space" ? longStretch : longestStretch))
      return [kept];
    stretch = 0;
    return [kept, { tex: "\\allowbreak" }];
  });
}

/** A command's name must not run into the letter after it. */
function glued(parts: readonly string[]): string {
  const runsOn = (part: string, index: number) =>
    /\\[a-z]+$/i.test(part) && /^[a-z]/i.test(parts[index + 1] ?? "");
  return parts.map((part, index) => (runsOn(part, index) ? `${part} ` : part)).join("");
}

function inFonts(atoms: readonly Atom[]): string {
  const parts = stretches(atoms, ({ font }) => font).map(([font, like]) => {
    const tex = glued(like.map((atom) => atom.tex));
    return font ? `${font}{${withoutLigatures(tex)}}` : tex;
  });
  return glued(parts);
}

function formula(runs: Line): string {
  // A base takes one script of each kind, so a further one gets an empty base.
  let scripts = 0;
  const parts = stretches(spaced(runs.flatMap(atomsOf)), ({ script }) => script).map(([script, atoms]) => {
    scripts = script ? scripts + 1 : 0;
    if (!script) return inFonts(atoms);
    const base = scripts > 2 ? "{}" : "";
    if (atoms.every(({ tex }) => tex === "\\prime")) return base + "'".repeat(atoms.length);
    return `${base}${script === "sub" ? "_" : "^"}{${inFonts(atoms)}}`;
  });
  return `$${glued(parts)}$`;
}

function unmarked(line: Line): string {
  const parts = stretches(line, ({ font, script }) => Boolean(font ?? script)).map(([isMath, runs]) => {
    const text = runs.map((run) => run.text).join("");
    return isMath && text.trim() ? formula(runs) : proseText(text);
  });
  return parts.join("");
}

const marks = {
  strong: (tex: string) => (tex.includes("$") ? `\\textbf{\\boldmath ${tex}}` : `\\textbf{${tex}}`),
  emphasis: (tex: string) => `\\emph{${tex}}`,
  small: (tex: string) => `{\\footnotesize ${tex}}`,
  underlined: (tex: string) => `\\underline{${tex}}`,
  added: (tex: string) => `\\underline{${tex}}`,
  removed: (tex: string) => `\\derivostrike{${tex}}`,
  marked: (tex: string) => `\\derivomark{${tex}}`,
};

/** Marks that draw a line make a box, which cannot break. */
const mostBoxed = 16;

function marked(mark: NonNullable<Run["mark"]>, runs: Line): string {
  if (mark === "strong" || mark === "emphasis" || mark === "small") return marks[mark](unmarked(runs));
  const boxes = stretches([...runs.entries()], ([index]) => Math.floor(index / mostBoxed));
  return boxes.map(([, box]) => marks[mark](unmarked(box.map(([, run]) => run)))).join("\\allowbreak");
}

export function inline(line: Line): string {
  const parts = stretches(line, ({ mark }) => mark);
  const tex = parts.map(([mark, runs], index) => {
    if (mark) return marked(mark, runs);
    // A formula that a mark cuts in two keeps the space at the cut.
    const spaceAt = (at: number) => (runs.length > 1 && runs.at(at)?.text === " " ? " " : "");
    const [before, after] = [index ? spaceAt(0) : "", spaceAt(-1)];
    return before + unmarked(runs.slice(before.length, runs.length - after.length)) + after;
  });
  // After \\ or \item, a bracket or a star would be read as an option.
  return tex.join("").replace(/^[[*]/, "{}$&");
}
