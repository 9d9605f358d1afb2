import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasLiteral, sameLiteral, withoutDuplicates } from "../../../server/src/logic/first-order/clause";
import { subsumes } from "../../../server/src/logic/first-order/subsumption";
import { Written } from "./written";

const { clause } = new Written();
const SIDES = ["a", "b", "f(a)"];
const GROUND = SIDES.flatMap((left) =>
  SIDES.flatMap((right) => [
    `p(${left},${right})`,
    `~p(${left},${right})`,
    `${left} = ${right}`,
    `${left} != ${right}`,
  ]),
).map((text) => clause(text)[0]);

const clausesUpTo = (maxLength: number) => fc.array(fc.constantFrom(...GROUND), { maxLength, size: "max" });
const SEEDED = { seed: 1, numRuns: 500 };

describe("clauses as sets of literals", () => {
  it.each([
    ["b = a", true],
    ["b != a", false],
    ["p(b,a)", false],
    ["~p(a,b)", false],
    ["p(a,b)", true],
  ])("finds %s in p(a,b) | a = b: %s", (literal, expected) => {
    expect(hasLiteral(clause("p(a,b) | a = b"), clause(literal)[0])).toBe(expected);
  });

  it("keeps the first of equal literals, in short clauses and in long ones", () => {
    const property = fc.property(clausesUpTo(60), (literals) => {
      const firsts = literals.filter((one, index) => literals.findIndex((other) => sameLiteral(one, other)) === index);
      const kept = withoutDuplicates(literals);
      expect(kept.map((one) => GROUND.indexOf(one))).toEqual(firsts.map((one) => GROUND.indexOf(one)));
    });
    fc.assert(property, SEEDED);
  });

  it("lets a ground clause subsume just its supersets", () => {
    const answers = new Set<boolean>();
    const property = fc.property(clausesUpTo(3), clausesUpTo(30), (general, specific) => {
      const isSubset = general.every((one) => specific.some((other) => sameLiteral(one, other)));
      answers.add(isSubset);
      expect(subsumes(general, specific) !== undefined).toBe(isSubset);
    });
    fc.assert(property, SEEDED);
    expect(answers.size).toBe(2);
  });

  it("goes on to the literals with variables after a ground one", () => {
    expect(subsumes(clause("a = b | p(X,X)"), clause("b = a | p(a,b)"))).toBeUndefined();
    expect(subsumes(clause("a = b | p(X,X)"), clause("b = a | p(b,b)"))).toBeDefined();
  });
});
