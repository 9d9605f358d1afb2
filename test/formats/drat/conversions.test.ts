import { describe, expect, test } from "vitest";
import { readDimacs } from "../../../server/src/formats/dimacs/read";
import { Solver } from "../../../server/src/logic/propositional/search/solver";
import { Budget } from "../../../server/src/proof/budget";
import type { Source } from "../../../server/src/proof/source";
import { check } from "../../support/checking";
import { converted, hasRat, randomRefutations } from "../lrat/support";
import { cnf, E, hex, lines, Q } from "./support";

const TARGETS = ["drat", "drat-binary", "lrat", "lrat-binary", "tracecheck", "tstp", "core"];

const bytesOf = (source: Source) => Buffer.concat([...source.encoded()]);

function isUnsatisfiable(core: Source) {
  const formula = readDimacs(core, new Budget());
  const solver = new Solver();
  for (let clause = 0; clause < formula.size; clause++) solver.addClause(formula.literals(clause));
  return formula.faults.length === 0 && solver.solve() === "unsatisfiable";
}

/** Converts a refutation, and checks the output anew, with its format detected from content. */
function expectRefutation(proof: string | Buffer, from: string, to: string, formula?: string) {
  const { output, input } = converted(proof, from, to, formula);
  if (to === "core") return expect(isUnsatisfiable(output)).toBe(true);
  const given = to === "tstp" ? undefined : (input?.source.text ?? formula);
  const { verdict, format } = check(bytesOf(output), { input: given });
  expect([format.id, output.isBinary, verdict], output.text).toEqual([
    to.replace("-binary", ""),
    to.endsWith("binary"),
    "verified",
  ]);
}

describe.each(TARGETS)("to %s", (to) => {
  test.each([
    ["drat", Q, "2 0/d 1 2 0/0"],
    ["drat", Q, "d 1 2 0/r 2 1 0/2 0"],
    ["drat", "1 2 0/0", "0"],
    ["drat", "1 2 0/1 0/-1 0", "0"],
    ["drat", "1 1 0/1 -1 0/1 0/-1 2000000000 0/-2000000000 0", "0"],
    ["ddrat", Q, "l 3 2 0/d 1 2 1 0/0"],
    ["frat", undefined, "o 1 1 0/o 2 -1 0/a 3 0"],
    ["lrat", Q, "5 2 9 0 1 2 0/6 2 0 1 2 0/6 d 1 2 0/7 0 6 3 4 0"],
    ["lrat", "1 2 0/0", "3 0 2 0"],
    ["lrat", "1 0/-1 0", "3 0 1 2 0"],
    ["tracecheck", Q, "9 * 8 2 4 0/8 * 3 7 0/7 2 1 0 0/2 -1 2 0 0/3 1 -2 0 0/4 -1 -2 0 0"],
    ["tracecheck", undefined, "1 0 0"],
    ["tracecheck", undefined, "1 1 0 0/2 1 0 0/3 -1 2 0 0/4 -1 -2 0 0/5 * 1 3 0/6 * 2 4 5 0"],
  ])("from %s: %s, %s", (from, clauses, steps) => expectRefutation(lines(steps), from, to, clauses && cnf(clauses)));

  test("from a query of an iCNF file", () => {
    const formula = lines("p inccnf/1 2 3 0/-1 2 0/a 2 0/1 -2 0/-1 -2 0/a -3 0");
    expectRefutation(lines("2 0/0"), "drat", to, formula);
  });

  test("from random refutations", () => {
    for (const { clauses, text } of randomRefutations("lrat", 25)) {
      const isResolution = !hasRat(check(text, { input: cnf(clauses) }));
      if (isResolution || !["tracecheck", "tstp"].includes(to)) expectRefutation(text, "lrat", to, cnf(clauses));
      else expect(() => converted(text, "lrat", to, cnf(clauses))).toThrow("cannot express the RAT step");
    }
  });
});

test.each([
  ["drat", "2 0/d 1 2 0/0", "61 04 00 64 02 04 00 61 00"],
  ["lrat", "5 2 0 1 2 0/5 d 1 2 0/6 0 5 3 4 0", "61 0a 04 00 02 04 00 64 02 04 00 61 0c 00 0a 06 08 00"],
])("%s goes between text and binary, with no formula", (format, steps, bytes) => {
  expect(bytesOf(converted(`c x\n${lines(steps)}`, format, `${format}-binary`).output)).toEqual(hex(bytes));
  expect(converted(hex(bytes), format, format).output.text).toBe(lines(steps));
});

test("restore steps are transformed away", () => {
  const { output } = converted(lines("1 2 0/d 2 3 0/d -3 4 0/r 2 3 0/1 -4 0"), "drat", "drat");
  expect(output.text).toBe(lines("1 2 0/d -3 4 0/1 -4 0"));
});

test("a RAT step keeps its pivot first in LRAT", () => {
  expect(converted(lines("-1 0/2 0/0"), "drat", "lrat", cnf(E)).output.text).toMatch(/^9 -1 0 .*-\d/m);
});

test("a RAT step's groups ascend in LRAT, each with its own hints", () => {
  const { output } = converted(lines("-1 0/2 -3 0/d 1 2 -3 0/2 0/0"), "drat", "lrat", cnf(E));
  expect(output.text).toMatch(/^9 -1 0 -1( \d)+ -6( \d)+ -8( \d)+ 0$/m);
  expect(check(output.text, { input: cnf(E) }).verdict).toBe("verified");
});

test("a trace has exact resolvents, in the order in which they resolve", () => {
  const { output } = converted(lines("6 2 7 0 1 2 0/7 0 5 6 3 4 0"), "lrat", "tracecheck", cnf(`${Q}/-7 0`));
  expect(output.text).toBe(lines("1 1 2 0 0/2 -1 2 0 0/3 1 -2 0 0/4 -1 -2 0 0/6 2 0 2 1 0/7 0 3 4 6 0"));
});

test("the core has the used clauses in their order", () => {
  const { output, remarks } = converted(lines("2 0/0"), "drat", "core", cnf(`5 6 0/${Q}`));
  expect(output.text).toBe(lines(`p cnf 6 4/${Q}`));
  expect(remarks).toEqual(["The core has 4 of the formula's 5 clauses."]);
});

test("what cannot be converted is refused with the cause", () => {
  expect(() => converted("0\n", "drat", "lrat", cnf(Q))).toThrow("rejected proof");
  expect(() => converted("2 0\n0\n", "drat", "lrat")).toThrow("formula was not found");
  expect(() => converted("5 1 2 3 0 1 0\n", "lrat", "core", cnf(Q))).toThrow("does not reach the empty clause");
  expect(() => converted("2 0\n1 x 0\n", "drat", "drat-binary")).toThrow("proof:2: Expected an integer");
  expect(converted("2 0\n1 ", "drat", "drat-binary").remarks.join()).toContain("left out");
});
