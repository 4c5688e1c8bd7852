// What each operation takes besides the working grammar: its boxes, what they hold at first, and the request.
import type {
  ClosedOperation,
  ClosureOperands,
  CombineOptions,
  UnclosedOperation,
} from "../../engine/calls/closure.ts";
import type { Engine } from "../../engine/engine.ts";
import { Refusal } from "../../engine/errors.ts";
import type { Grammar } from "../../engine/types.ts";
import type { Values } from "../../state/state.ts";
import { naturalIn } from "../../ui/text-field.ts";

export type Operation = ClosedOperation | UnclosedOperation;

/** The names in links of what can be typed. */
export type Box =
  "operand" | "operandRegex" | "operandLinear" | "operandAutomaton" | "morphism" | "inverse" | "exponent";

const boxes: Partial<Record<Operation, Box>> = {
  union: "operand",
  concatenation: "operand",
  substitution: "operand",
  intersection: "operand",
  difference: "operand",
  power: "exponent",
  morphism: "morphism",
  "inverse-morphism": "inverse",
};
const regularKinds = {
  regex: "operandRegex",
  grammar: "operandLinear",
  automaton: "operandAutomaton",
} as const;
export type RegularKind = keyof typeof regularKinds;

export function boxOf(operation: Operation, kind: RegularKind): Box | undefined {
  return operation.endsWith("-regular") ? regularKinds[kind] : boxes[operation];
}

/** What a box holds until the user types: an example over the grammar's own terminals. */
export function typedIn(box: Box, operation: Operation, choices: Values, { terminals }: Grammar): string {
  const [first = "a", second = first] = terminals;
  const [a, b] = [first, second].map((name) => (/^[a-z0-9]$/.test(name) ? name : `"${name}"`));
  const sifts = operation === "intersection" || operation === "difference";
  const usual: Record<Box, string> = {
    operand: sifts ? `S → ${a} A | ${b} S | λ\nA → ${a} S | ${b} A` : "S → cSd | cd",
    operandRegex: `${a}*${b}*`,
    operandLinear: `S → ${a} S | B\nB → ${b} B | λ`,
    operandAutomaton: `start: p\nfinal: q\nδ(p, ${a}) = p\nδ(p, ${b}) = q\nδ(q, ${b}) = q`,
    morphism: first === second ? `${first} → 01` : `${first} → 01\n${second} → 1`,
    inverse: `0 → ${first}\n1 → ${second} ${second}`,
    exponent: "2",
  };
  return choices[box] ?? usual[box];
}

/** Lines such as "a -> 01" or "h(a) = λ", as symbols and the text of their images. */
function imagesIn(text: string): [string, string][] {
  const images = new Map<string, string>();
  text.split("\n").forEach((line, place) => {
    if (!line.trim()) return;
    const [, named, bare, image = ""] = /^\s*(?:h\((\S+?)\)|(\S+?))\s*(?:->|→|↦|=)(.*)$/.exec(line) ?? [];
    const symbol = named ?? bare;
    if (!symbol) throw new Refusal("invalid", "not-an-image", [`${place + 1}`]);
    if (images.has(symbol)) throw new Refusal("invalid", "two-images", [symbol]);
    images.set(symbol, image.trim());
  });
  return [...images];
}

function lettersOf(image: string): string[] {
  if (/^[λε]?$/.test(image)) return [];
  return /\s/.test(image) ? image.split(/\s+/) : [...image];
}

export interface Request {
  operands: ClosureOperands;
  options: CombineOptions;
}

export async function requestFor(
  engine: Engine,
  grammar: Grammar,
  box: Box | undefined,
  text: string,
): Promise<Request> {
  const withOperand = (operand: ClosureOperands[number]) => ({ operands: [grammar, operand], options: {} });
  const withOptions = (options: CombineOptions) => ({ operands: [grammar], options });
  switch (box) {
    case undefined:
      return withOptions({});
    case "exponent":
      if (naturalIn(text) === undefined) throw new Refusal("invalid", "not-an-exponent");
      return withOptions({ exponent: naturalIn(text) });
    case "operandRegex":
      return withOperand({ regex: text });
    case "operandAutomaton":
      return withOperand({ automaton: text });
    case "morphism":
      return withOptions({
        map: Object.fromEntries(imagesIn(text).map(([symbol, image]) => [symbol, lettersOf(image)])),
      });
    case "inverse": {
      const images = imagesIn(text).map(async ([symbol, image]) => [
        symbol,
        (await engine.split(grammar, image)).symbols,
      ]);
      return withOptions({ map: Object.fromEntries(await Promise.all(images)) });
    }
    default: {
      const second = (await engine.read(text)).grammar;
      if (!second) throw new Refusal("invalid", "operand-unread");
      return withOperand(second);
    }
  }
}
