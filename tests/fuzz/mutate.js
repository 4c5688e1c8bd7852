// Small random changes to a call's arguments: values of the wrong kind, extreme numbers, and garbled text.

const oddValues = [
  null,
  true,
  false,
  0,
  1,
  2,
  -1,
  0.5,
  31,
  64,
  65,
  1000,
  2 ** 31,
  2 ** 32 - 1,
  2 ** 32,
  2 ** 32 + 1,
  2 ** 53,
  1.8e19,
  1e30,
  "",
  " ",
  "λ",
  "S",
  "a",
  "__proto__",
  "\0",
  "\ud800",
  [],
  [[]],
  [""],
  {},
];
const oddText = [
  ..."()[]{}^*+?|,;:.=<>≤≥≠∈∪∩∅λε→-_/\\%#'\" \n0129nabwSZ²ⁿ😀",
  "->",
  "^R",
  "^n",
  "mod",
  " and ",
  " or ",
  "not ",
  "4294967296",
  "99999999999999999999",
  "&#",
  "<!--",
];

/** Every [container, key] in a value. */
function placesIn(root) {
  const places = [];
  for (const pending = [root]; pending.length; ) {
    const container = pending.pop();
    for (const [key, value] of Object.entries(container)) {
      places.push([container, key]);
      if (value && typeof value === "object") pending.push(value);
    }
  }
  return places;
}

/** `seeds` are the argument lists of one call, and `below(n)` a random number. */
export function mutated(seeds, below) {
  const any = (list) => list[below(list.length)];
  const args = structuredClone(any(seeds));
  const donors = placesIn(any(seeds));

  const garbled = (text, other) => {
    const from = below(text.length + 1);
    const to = from + below(4);
    const middle = any([
      () => "",
      () => any(oddText),
      () => any(oddText) + text.slice(from, to),
      () => text.slice(from, to).repeat(any([2, 3, 40, 3000])),
      () => other.slice(below(other.length + 1)).slice(0, 12),
    ])();
    return text.slice(0, from) + middle + text.slice(to);
  };

  for (let changes = 1 + below(3); changes > 0 && placesIn(args).length; changes--) {
    // Most places are inside grammars, so the others are favoured.
    const places = placesIn(args);
    const shallow = places.filter(([container]) => container === args || args.includes(container));
    const [container, key] = any(below(2) ? places : shallow);
    const value = container[key];
    const alike = [...donors, ...places]
      .map(([donor, at]) => donor[at])
      .filter((other) => typeof other === typeof value);
    const kind = below(10);
    if (kind === 0) container[key] = structuredClone(any(oddValues));
    else if (kind === 1 && Array.isArray(container)) container.splice(Number(key), 1);
    else if (kind === 1) delete container[key];
    else if (kind < 4) container[key] = structuredClone(any(alike));
    else if (typeof value === "string")
      container[key] = value.length < 3 && kind < 8 ? any(alike) : garbled(value, any(alike));
    else if (typeof value === "number")
      container[key] = any([value + 1, value - 1, ...oddValues.filter(Number.isFinite)]);
    else if (Array.isArray(value) && value.length)
      value.splice(below(value.length + 1), below(2), structuredClone(any(value)));
    else if (value && typeof value === "object") {
      const [donor, at] = any(donors);
      value[at] = structuredClone(donor[at]);
    }
  }
  return args;
}
