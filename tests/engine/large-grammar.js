const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A programming language of 500 rules: 20 levels of operators, calls, types and a dangling else. */
export const largeGrammar = [
  "<program> ::= <statements>",
  "<statements> ::= <statements> <statement> | <statement>",
  `<statement> ::= "if" "(" <e0> ")" <statement> | "if" "(" <e0> ")" <statement> "else" <statement>`,
  `<statement> ::= "{" <statements> "}" | <e0> ";" | <type> "id" "=" <e0> ";"`,
  ...numbered(80, (n) => `<statement> ::= <command${n}>`),
  ...numbered(80, (n) => `<command${n}> ::= "do${n}" <e0> ";" | "do${n}" "id" ":" <type> <statement>`),
  ...numbered(20, (n) => `<e${n}> ::= <e${n}> <operator${n}> <e${n + 1}> | <e${n + 1}>`),
  ...numbered(80, (n) => `<operator${n % 20}> ::= "op${n}"`),
  `<e20> ::= "id" | "number" | "(" <e0> ")" | <e20> "[" <e0> "]" | <e20> "(" <arguments> ")"`,
  ...numbered(85, (n) => `<e20> ::= "builtin${n}" "(" <arguments> ")"`),
  `<arguments> ::= <e0> | <arguments> "," <e0>`,
  ...numbered(40, (n) => `<type> ::= "type${n}"`),
].join("\n");
