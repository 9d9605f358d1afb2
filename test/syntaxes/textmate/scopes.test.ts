import { readFileSync } from "node:fs";
import { createRegistry } from "vscode-tmgrammar-test/dist/common/index.js";
import { expect, test } from "vitest";

const { grammars } = JSON.parse(readFileSync("package.json", "utf8")).contributes;
const registry = createRegistry(grammars);

/** For each language a line, and for some of its tokens the start of their innermost scope. */
const CASES: [language: string, line: string, scopes: Record<string, string>][] = [
  ["dimacs", "p cnf 3 8", { p: "keyword", cnf: "storage" }],
  ["dimacs", "c p cnf 1 1", { "c p cnf 1 1": "comment" }],
  ["dimacs", "a -10 0", { a: "keyword", "-10": "constant.numeric", "0": "punctuation" }],
  ["drat", "d 1 -20 0", { d: "keyword.control.deletion", "-20": "constant.numeric", "0": "punctuation" }],
  ["drat", "r 1 0", { r: "keyword.control.restore" }],
  ["ddrat", "l 2 5 0", { l: "storage", "2": "variable", "5": "constant.numeric" }],
  ["smmt", "t 5 0", { t: "storage", "5": "constant.numeric" }],
  ["lrat", "9 10 -2 0 3 -4 0", { "9": "entity.name", "10": "constant.numeric", "3": "variable", "-4": "variable" }],
  ["lrat", "9 0 3 0", { "9": "entity.name", "3": "variable" }],
  ["lrat", "9 d 3 0", { d: "keyword", "3": "variable" }],
  ["tracecheck", "9 * 3 4 0", { "9": "entity.name", "*": "keyword", "3": "variable" }],
  ["gnf", "digraph int 3 2 7", { digraph: "storage.type", int: "storage.modifier", "7": "constant.numeric" }],
  ["skeleton", "-5 0 -1 -1 9", { "-5": "constant.numeric", " -1 -1 9": "variable" }],
  ["z3log", "(infer $1 rup)", { infer: "keyword", $1: "variable" }],
  ["frat", "a 9 -2 0 l 3 10 0", { a: "keyword", "9": "entity.name", "-2": "constant.numeric", " 3 10 ": "variable" }],
  ["gnf", "reach 1 2 3 4", { reach: "keyword" }],
  ["edrat", "t -1 2 0", { t: "storage", "-1": "constant.numeric" }],
  [
    "edrat",
    "(define-let aux!3 (<= x1 3/2)) ; why",
    { "aux!3": "entity.name", "<=": "keyword", x1: "variable", "3/2": "constant.numeric", "; why": "comment" },
  ],
  ["edrat", "(define-literal 4 (not order))", { "4": "constant.numeric", not: "keyword", order: "variable" }],
  [
    "alethe",
    "(step t3.t1 (cl |a b|) :rule or :premises (h1))",
    { "t3.t1": "entity.name", cl: "keyword", "|a b|": "variable", or: "support", h1: "entity.name" },
  ],
  [
    "tstp",
    "fof(c_0_1, plain, ![X]: (p(X) => $false), inference(split, [status(thm)], ['a%b'])).",
    {
      fof: "storage.type",
      c_0_1: "entity.name",
      plain: "storage.modifier",
      X: "variable",
      "=>": "keyword",
      $false: "constant",
      split: "support",
      "'a%b'": "string",
    },
  ],
  ["tstp", "# cnf(a, axiom, p).", { "# cnf(a, axiom, p).": "comment" }],
  ["tstp", "% SZS status Theorem", { "SZS status Theorem": "markup.bold" }],
  [
    "spass",
    "5[0:Res:4.0,2.1] || p(u)* -> q(a).",
    { "5": "entity.name", Res: "support", "4": "entity.name", u: "variable", "->": "keyword" },
  ],
];

test.each(CASES)("%s: %s", async (language, line, scopes) => {
  const grammar = await registry.loadGrammar(grammars.find((entry: any) => entry.language === language).scopeName);
  const { tokens } = grammar!.tokenizeLine(line, null);
  for (const [text, scope] of Object.entries(scopes)) {
    const token = tokens.find(({ startIndex, endIndex }) => line.slice(startIndex, endIndex) === text);
    expect(token?.scopes.at(-1)?.slice(0, scope.length), text).toBe(scope);
  }
});
