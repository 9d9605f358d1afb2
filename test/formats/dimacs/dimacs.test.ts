import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Scanned } from "../../../server/src/formats/clausal/record-syntax";
import { scanRecords } from "../../../server/src/formats/clausal/scan";
import { VariableMap } from "../../../server/src/formats/clausal/variable-map";
import { parseHeader } from "../../../server/src/formats/dimacs/header";
import { DIMACS_SYNTAX, dimacsParser, readDimacs } from "../../../server/src/formats/dimacs/read";
import { DRAT_SYNTAX, dratParser } from "../../../server/src/formats/drat/read";
import { FRAT_SYNTAX, fratParser } from "../../../server/src/formats/frat/read";
import { Budget } from "../../../server/src/proof/budget";
import { applyEdits } from "../../../server/src/proof/span";
import { check, codes, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { lines } from "../drat/support";

const checkFormula = (text: string) => check(text, { path: "f.cnf" });

test.each([
  ["p cnf 2 2/1 -2 0/2 0", []],
  ["p  cnf\t9 1 c roomy/1/2 0", []],
  ["p cnf 2 1/1 0/%/0", []],
  ["p inccnf/1 0/a -1 0/2 0/a 0", []],
  ["p cnf 2 1/1 0/a 1 0", ["3 syntax"]],
  ["p cnf 1 1/p cnf 1 1/1 0", ["2 syntax"]],
  ["p cnf 2 2/1 1 0/1 x 0/2 -2 0", ["2 repeated-literal", "3 syntax", "4 tautology"]],
  ["p cnf two 1/1 0", ["1 syntax"]],
  ["p cnf 2 2/1 0/2", ["3 truncated"]],
])("%s", (text, expected) => {
  const analysis = checkFormula(lines(text));
  expect([analysis.format.id, codes(analysis)]).toEqual(["dimacs", expected]);
});

test.each([
  ["p cnf 2 3/1 2 0", "announces 3 clauses, but the file has 1", "p cnf 2 1/1 2 0"],
  ["c x/p cnf 1 0 c y/1 -7 0", "variable 7 occurs", "c x/p cnf 7 1 c y/1 -7 0"],
  ["1 2 0/-3 0", "lacks its header", "p cnf 3 2/1 2 0/-3 0"],
  ["p cnf 2 1/1 2", "closing 0", "p cnf 2 1/1 2 0"],
])("the fix for %s", (text, message, fixed) => {
  const [fault, ...others] = checkFormula(lines(text)).checked.faults;
  expect([fault.message, others]).toEqual([expect.stringContaining(message), []]);
  expect(applyEdits(lines(text), fault.fixes![0].edits)).toBe(lines(fixed));
});

test("the 0 after a closing % is no empty clause", () => {
  expect(readDimacs(sourceOf("f", lines("p cnf 1 1/1 0/%/0")), new Budget()).size).toBe(1);
});

test("variables keep their numbers, small and large in any order", () => {
  const variables = new VariableMap();
  const numbers = [2 ** 31 - 1, 300_000, ...Array.from({ length: 50_000 }, (_, at) => -11 * at - 1), 600_000];
  const literals = numbers.map((number) => variables.literal(number));
  expect(literals.map((literal) => variables.signed(literal))).toEqual(numbers);
  expect(numbers.map((number) => variables.find(-number) ^ 1)).toEqual(literals);
  expect([variables.size, variables.find(2)]).toEqual([numbers.length, 0]);
});

describe.each([
  ["DRAT", dratParser, DRAT_SYNTAX, ["1 -20 0", "d\t3\n c 0\r-04 00", "r 0"]],
  ["FRAT", fratParser, FRAT_SYNTAX, ["o 1 -20 0", "a\t3 \n c 0\r-04 00", "l 5 0", "f 0 0"]],
  ["DIMACS", dimacsParser, DIMACS_SYNTAX, ["1 -20 0", "a 3\n c 0\r-04 00", "p cnf 2 10", "p inccnf"]],
] as const)("the grammar of %s", (_, parser, syntax, samples) => {
  test("is matched as ohm-js matches it", () => expectAgreementWithOhm(parser, "statement", [...samples], 150));

  test("accepts exactly what the scanner takes", () => {
    const character = fc.constantFrom(...new Set(`${samples.join("")}\v\f\0x+`));
    const edits = fc.array(fc.tuple(fc.nat(20), fc.nat(2), fc.string({ unit: character, maxLength: 2 })), {
      maxLength: 3,
    });
    const outcomes = new Set<boolean>();
    const property = fc.property(fc.constantFrom(...samples), edits, (sample: string, changes) => {
      const text = changes.reduce(
        (edited, [at, removed, added]) => edited.slice(0, at) + added + edited.slice(at + removed),
        sample,
      );
      const scanner = scanRecords(sourceOf("f", text), syntax);
      const isRecord = scanner.next() === Scanned.Record && scanner.start === 0 && scanner.end === text.length;
      const isHeader = syntax === DIMACS_SYNTAX && parseHeader(text, 0)?.span.end === text.length;
      outcomes.add(isRecord);
      expect(isRecord || isHeader).toBe(parser.parse("statement", text).kind === "parsed");
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
    expect(outcomes.size).toBe(2);
  });
});
