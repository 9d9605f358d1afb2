import fc from "fast-check";
import { expect, test } from "vitest";
import { type Constraint, valueOfForm } from "../../../server/src/logic/arithmetic/constraint";
import { Rational } from "../../../server/src/logic/arithmetic/rational";
import { rounded } from "../../../server/src/logic/arithmetic/rounding";

const fraction = fc
  .tuple(fc.bigInt(-6n, 6n), fc.bigInt(1n, 3n))
  .map(([numerator, denominator]) => Rational.of(numerator, denominator));
const coefficient = fraction.filter(({ isZero }) => !isZero);
const constraints = fc.record<Constraint>({
  coefficients: fc.array(coefficient, { maxLength: 2 }).map((all) => new Map(all.entries())),
  constant: fraction,
  relation: fc.constantFrom("<", "<=", "="),
});
const RANGE = Array.from({ length: 13 }, (_, at) => Rational.of(BigInt(at - 6)));

function holdsAt(constraint: Constraint, point: Rational[]) {
  const { sign } = valueOfForm(constraint, (unknown) => point[unknown]);
  return { "<": sign < 0, "<=": sign <= 0, "=": sign === 0 }[constraint.relation];
}

test("rounding keeps the solutions in integers", () => {
  const solutions = (constraint: Constraint) => RANGE.flatMap((x) => RANGE.map((y) => holdsAt(constraint, [x, y])));
  fc.assert(
    fc.property(
      constraints,
      (constraint) => void expect(solutions(rounded(constraint))).toEqual(solutions(constraint)),
    ),
    { seed: 1, numRuns: 400 },
  );
});

test("4x + 6y < 1 becomes 4x + 6y <= 0", () => {
  const coefficients = new Map([4n, 6n].map((value, unknown) => [unknown, Rational.of(value)]));
  const { constant, relation } = rounded({ coefficients, constant: Rational.MINUS_ONE, relation: "<" });
  expect([`${constant}`, relation]).toEqual(["0", "<="]);
});
