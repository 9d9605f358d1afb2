import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Constraint, inWholeNumbers, valueOfForm } from "../../../server/src/logic/arithmetic/constraint";
import { addUpToContradiction } from "../../../server/src/logic/arithmetic/farkas";
import { Rational } from "../../../server/src/logic/arithmetic/rational";
import { Row } from "../../../server/src/logic/arithmetic/row";
import { simplex } from "../../../server/src/logic/arithmetic/simplex";
import { solveLinear } from "../../../server/src/logic/arithmetic/solve";

const number = (value: number | string) => Rational.parse(`${value}`)!;

/** The coefficients of the unknowns 0, 1, …, and last the constant. */
function constraint(numbers: number[], relation: Constraint["relation"]): Constraint {
  const entries = numbers.slice(0, -1).map((value, unknown) => [unknown, number(value)] as const);
  return {
    coefficients: new Map(entries.filter(([, value]) => !value.isZero)),
    constant: number(numbers.at(-1)!),
    relation,
  };
}

const certifies = (constraints: Constraint[], multipliers: ReadonlyMap<number, Rational>) =>
  addUpToContradiction(
    [...multipliers.keys()].map((index) => constraints[index]),
    [...multipliers.values()],
  );

describe("rationals", () => {
  test("stay in lowest terms through every operation", () => {
    const fraction = fc.tuple(
      fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
      fc.constantFrom(1n, 6n, -4n, 35n, 10n ** 19n),
    );
    const property = fc.property(fraction, fraction, ([a, b], [c, d]) => {
      const [x, y] = [Rational.of(a, b), Rational.of(c, d)];
      expect([x.plus(y), x.minus(y), x.times(y)]).toEqual([
        Rational.of(a * d + c * b, b * d),
        Rational.of(a * d - c * b, b * d),
        Rational.of(a * c, b * d),
      ]);
      expect(x.minus(x)).toEqual(Rational.ZERO);
      expect(x.compare(y)).toBe(x.minus(y).sign);
      if (c !== 0n) expect(x.over(y)).toEqual(Rational.of(a * d, b * c));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("are read, rounded and scaled", () => {
    expect(["-1.50", "6/4", "007", "1/0", "1.", "x"].map((text) => Rational.parse(text)?.toString())).toEqual([
      "-3/2",
      "3/2",
      "7",
      undefined,
      undefined,
      undefined,
    ]);
    expect([number("-3/2").floor(), number("-3/2").ceiling(), number(2).floor()].join()).toBe("-2,-1,2");
    expect(inWholeNumbers(["2/3", "-1/2", "4"].map(number)).join()).toBe("4,-3,24");
  });
});

describe("the Farkas validator", () => {
  const [atMostZero, belowZero, atLeastZero] = [
    constraint([1, 0], "<="),
    constraint([1, 0], "<"),
    constraint([-1, 0], "<="),
  ];
  test.each([
    ["a strict sum of 0", [belowZero, atLeastZero], [1, 1], true],
    ["a sum of 0 that is not strict", [atMostZero, atLeastZero], [1, 1], false],
    ["a strict constraint that is not used", [belowZero, atLeastZero], [0, 0], false],
    ["an unknown left over", [belowZero, atLeastZero], [2, 1], false],
    ["a negative multiple of an inequality", [belowZero, atMostZero], [1, -1], false],
    ["a negative multiple of an equation", [belowZero, constraint([1, 0], "=")], [1, -1], true],
    ["a true constant", [constraint([1, -1], "<"), atLeastZero], [1, 1], false],
  ])("%s", (_, constraints, multipliers, expected) => {
    expect(addUpToContradiction(constraints, multipliers.map(number))).toBe(expected);
  });
});

describe("linear constraints", () => {
  test("always get multipliers that add up or a solution that fits, and the simplex alone agrees", () => {
    const row = fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2, -3), { minLength: 6, maxLength: 6 });
    const system = fc.array(fc.tuple(row, fc.constantFrom("<", "<=", "<=", "=")), {
      minLength: 2,
      maxLength: 14,
      size: "max",
    });
    const kinds = { feasible: 0, infeasible: 0 };
    const property = fc.property(system, (written) => {
      const constraints = written.map(([numbers, relation]) => constraint(numbers, relation as any));
      const solution = solveLinear(constraints, () => {});
      kinds[solution.kind]++;
      const alone = simplex(
        new Map(constraints.map(Row.of).entries()),
        (index) => constraints[index].relation === "=",
        () => {},
      );
      if (solution.kind === "infeasible")
        return certifies(constraints, solution.multipliers) && certifies(constraints, alone.multipliers!);
      const signs = constraints.map(
        (each) => valueOfForm(each, (unknown) => solution.values.get(unknown) ?? Rational.ZERO).sign,
      );
      return (
        !alone.multipliers &&
        constraints.every(({ relation }, at) => ({ "<": [-1], "<=": [-1, 0], "=": [0] })[relation].includes(signs[at]))
      );
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(Math.min(kinds.feasible, kinds.infeasible)).toBeGreaterThan(100);
  });

  test("a cycle of 5,000 inequalities takes linear work", () => {
    const count = 5000;
    const link = (at: number): Constraint => ({
      coefficients: new Map([
        [at, Rational.ONE],
        [(at + 1) % count, Rational.MINUS_ONE],
      ]),
      constant: Rational.ZERO,
      relation: "<",
    });
    let work = 0;
    const solution = solveLinear(
      Array.from({ length: count }, (_, at) => link((at * 7) % count)),
      (amount) => (work += amount),
    );
    expect(solution).toMatchObject({ kind: "infeasible", multipliers: { size: count } });
    expect(work).toBeLessThan(10 * count);
  });
});
