// What is measured. `accepted` is the right verdict; where it is absent, the contenders must agree.
import { grammars, words } from "./inputs.js";

const job = (grammar, word, accepted) => ({ rules: grammars[grammar], word, accepted });

const expressions = job("expressions", words.expression(100_000), true);
const rightRecursive = job("rightRecursive", words.as(10_000), true);
const palindrome = job("palindromes", words.as(2000), true);
const catalan = job("catalan", words.as(400), true);
const classic = job("classic", words.random(1000));
const ninetySix = job("ninetySix", words.random(1000));

/** The work, its job, Derivo's contender, the peer, and how many times faster Derivo should be. */
export const races = [
  ["Earley, expressions, 100,000", expressions, "earley", "nearley", 10],
  ["Earley, expressions, 100,000", expressions, "earley", "Marpa"],
  ["Count and tree, expressions, 100,000", expressions, "tree", "nearley"],
  ["Earley, `S → aS \\| a`, 10,000", rightRecursive, "earley", "Marpa", 1],
  ["Earley, `S → aS \\| a`, 10,000", rightRecursive, "earley", "nearley", 200],
  ["`auto`, even palindromes, a²⁰⁰⁰", palindrome, "auto", "nearley", 20],
  ["Count and first tree, `S → SS \\| a`, 400", catalan, "tree", "Marpa", 40],
  [
    "Count and first tree, `S → SS \\| a \\| b`, 200 random",
    job("catalanOfTwo", words.random(200), true),
    "tree",
    "Marpa",
  ],
  ["CYK, 8 rules, 1,000", classic, "cyk", "textbook", 100],
  ["CYK with every cell listed, 8 rules, 1,000", classic, "table", "textbook"],
  ["CYK, 96 rules, 1,000", ninetySix, "cyk", "textbook", 100],
  ["SIMD rows, 8 rules, 1,000", classic, "simd", "scalar"],
  ["SIMD rows, 8 rules, 4,000", job("classic", words.random(4000)), "simd", "scalar"],
  ["SIMD rows, 96 rules, 1,000", ninetySix, "simd", "scalar"],
  ["Compare, two letters, to length 20", job("balanced", "", true), "compare", "each word", 100],
];

/** The work, its contender, the job of each length, a length to run with its tenth, and the algorithm's exponent. */
export const growths = [
  ["Earley, `S → aS \\| a`", "earley", (n) => job("rightRecursive", words.as(n), true), 1_000_000, 1],
  ["Earley, expressions", "earley", (n) => job("expressions", words.expression(n), true), 999_900, 1],
  ["Count and tree, `S → aS \\| a`", "tree", (n) => job("rightRecursive", words.as(n), true), 100_000, 1],
  ["`auto`, even palindromes", "auto", (n) => job("palindromes", words.as(n), true), 10_000, 2],
  // Words of a alone are in this language exactly when their length is odd and more than 1.
  ["CYK, 8 rules", "cyk", (n) => job("classic", words.as(n), n % 2 === 1), 4000, 3],
];
