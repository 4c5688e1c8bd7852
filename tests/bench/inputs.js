// The benchmark's grammars and words. A rule is its head and then its body, a character for each symbol.

/** Numbers below a bound, the same on every run. */
function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** 16 variables, each with five rules A → BC and one A → a. */
function ninetySixRules() {
  const variables = "SABCDEFGHIJKLMNO";
  const below = seeded(96);
  return [...variables].flatMap((head, index) => {
    const rules = new Set();
    while (rules.size < 5) rules.add(head + variables[below(16)] + variables[below(16)]);
    return [...rules, head + "ab"[index % 2]];
  });
}

export const grammars = {
  expressions: ["ST", "SS+T", "TF", "TT*F", "Fa", "Fb", "F(S)"],
  rightRecursive: ["SaS", "Sa"],
  palindromes: ["SaSa", "SbSb", "S"],
  catalan: ["SSS", "Sa"],
  catalanOfTwo: ["SSS", "Sa", "Sb"],
  classic: ["SAB", "SBC", "ABA", "Aa", "BCC", "Bb", "CAB", "Ca"],
  ninetySix: ninetySixRules(),
  /** Two grammars for the words with as many a as b. */
  balanced: ["SaSbS", "SbSaS", "S"],
  balancedToo: ["SaB", "SbA", "S", "AaS", "AbAA", "BbS", "BaBB"],
};

export const words = {
  as: (length) => "a".repeat(length),
  random(length) {
    const below = seeded(length);
    return Array.from({ length }, () => "ab"[below(2)]).join("");
  },
  /** One symbol more than asked for, since every expression has an odd length. */
  expression: (length) => `${"(a+b)*a+b*".repeat(length / 10)}a`,
};

/** As the engine takes it. Capitals are variables. */
export function grammarOf(rules) {
  const symbols = [...new Set(rules.join(""))];
  const isVariable = (symbol) => /[A-Z]/.test(symbol);
  return {
    start: symbols[0],
    variables: symbols.filter(isVariable),
    terminals: symbols.filter((symbol) => !isVariable(symbol)),
    rules: rules.map(([head, ...right]) => ({ left: [head], right })),
  };
}

export const textOf = (rules) =>
  rules.map(([head, ...body]) => `${head} -> ${body.join("") || "λ"}`).join("\n");
