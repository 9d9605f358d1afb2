import { describe, expect, it } from "vitest";
import { alphaEquivalent } from "../../../server/src/logic/first-order/alpha-equivalence";
import { isTautology } from "../../../server/src/logic/first-order/clause";
import { freeVariablesOf, type Quantified, substituteFormula } from "../../../server/src/logic/first-order/formula";
import { canonicalNumeral } from "../../../server/src/logic/first-order/numeral";
import { printFormula, printSubstitution, printTerm } from "../../../server/src/logic/first-order/print";
import { Signature } from "../../../server/src/logic/first-order/signature";
import { substitute } from "../../../server/src/logic/first-order/substitution";
import { subsumes, variantOf } from "../../../server/src/logic/first-order/subsumption";
import { type Term, variable } from "../../../server/src/logic/first-order/term";
import { Matcher, Unifier } from "../../../server/src/logic/first-order/unification";
import { Written } from "./written";

function unify(left: Term, right: Term) {
  const unifier = new Unifier();
  return unifier.unify(left, right) ? unifier.toSubstitution() : undefined;
}

function match(pattern: Term, target: Term) {
  const matcher = new Matcher();
  return matcher.match(pattern, target) ? matcher.toSubstitution() : undefined;
}

const { term, clause, formula } = new Written();

describe("unification", () => {
  it.each([
    ["f(X,g(Y))", "f(a,g(X))", "X ↦ a, Y ↦ a"],
    ["f(X,Y)", "f(g(Y),g(X))", undefined],
    ["f(X,X)", "f(a,b)", undefined],
    ["f(a)", "'f'('a')", ""],
    ["f(a)", "f(a,a)", undefined],
    ['"a"', "a", undefined],
  ])("%s with %s", (left, right, expected) => {
    const unifier = unify(term(left), term(right));
    expect(unifier && printSubstitution(unifier)).toBe(expected);
  });

  it("respects sorts", () => {
    const constant = new Signature().declare("c", [], "s").apply();
    expect(unify(variable("X", "s"), constant)).toBeDefined();
    expect(unify(variable("X", "t"), constant)).toBeUndefined();
    expect(match(variable("X"), constant)).toBeUndefined();
  });

  it("keeps an exponential unifier small", () => {
    const indexes = [...Array(200).keys()];
    const left = term(`h(${indexes.map((i) => `X${i + 1}`)},${indexes.map((i) => `Y${i + 1}`)},X200)`);
    const right = term(`h(${indexes.map((i) => `f(X${i},X${i})`)},${indexes.map((i) => `f(Y${i},Y${i})`)},Y200)`);
    const unifier = unify(left, right)!;
    const instance = substitute(left, unifier);
    expect(instance).toBe(substitute(right, unifier));
    expect(instance.size).toBeGreaterThan(2 ** 200);
    expect(match(instance, instance)).toBeDefined();
    expect(printTerm(instance, 50)).toHaveLength(51);
  });

  it("works 2,000 deep", () => {
    const f = new Signature().function("f", 1);
    const tower = (base: Term) => [...Array(2000)].reduce((inner: Term) => f.apply([inner]), base);
    expect(printSubstitution(unify(tower(variable("X")), tower(term("a")))!)).toBe("X ↦ a");
    expect(unify(variable("X"), tower(variable("X")))).toBeUndefined();
  });

  it("matches only the pattern's variables", () => {
    expect(printSubstitution(match(term("f(X,Y)"), term("f(Y,g(X))"))!)).toBe("X ↦ Y, Y ↦ g(X)");
    expect(match(term("f(a)"), term("f(X)"))).toBeUndefined();
  });
});

describe("clauses", () => {
  it.each([
    ["p(X,Y) | q(Y)", "q(b) | r | p(a,b)", true, false],
    ["p(X,Y) | q(Y)", "q(a) | p(a,b)", false, false],
    ["f(X) = Y | q(Y)", "q(X) | X = f(Z)", true, true],
    ["q(X) | q(Y)", "q(Z)", true, false],
    ["p(X,Y)", "p(Z,Z)", true, false],
    ["q(X)", "~q(X)", false, false],
    ["p(X,Y) | p(Y,Z) | p(Z,W) | p(W,X)", "p(C,D) | p(A,B) | p(D,A) | p(B,C)", true, true],
  ])("%s against %s", (general, specific, isSubsumed, isVariant) => {
    expect(subsumes(clause(general), clause(specific)) !== undefined).toBe(isSubsumed);
    expect(variantOf(clause(general), clause(specific)) !== undefined).toBe(isVariant);
  });

  it("knows tautologies, with equality symmetric", () => {
    expect(["a = b | b != a", "X = X", "a != a", "q(X) | ~q(Y)"].map((text) => isTautology(clause(text)))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe("formulas", () => {
  it.each([
    ["![X]: ![Y]: p(X,Y)", "![Y,X]: p(Y,X)", true],
    ["![X,Y]: p(X,Y)", "![X,Y]: p(Y,X)", false],
    ["![X]: ?[X]: q(X)", "![X]: ?[Y]: q(X)", false],
    ["![X]: f(X) = a", "![Y]: a = f(Y)", true],
    ["r => s", "r <= s", false],
  ])("alpha-equivalence of %s and %s", (left, right, expected) => {
    expect(alphaEquivalent(formula(left), formula(right))).toBe(expected);
  });

  it("substitutes without capture", () => {
    const { body } = formula("![X]: ?[Y]: p(X,Y)") as Quantified;
    const result = substituteFormula(body, new Map([[variable("X"), variable("Y")]]));
    expect([...freeVariablesOf(result)]).toEqual([variable("Y")]);
    expect(printFormula(result)).toBe("?[Y_]: p(Y,Y_)");
  });

  it.each(["![X]: (~(q(X) <~> r) ~| ?[Y]: X != Y)", "(r & (s | $false)) <= ~~'A b'(\"c\")"])(
    "prints %s as it reads it",
    (text) => {
      expect(printFormula(formula(text))).toBe(text);
    },
  );
});

it("spells each number in one way", () => {
  const spellings = ["+7", "-0", "-2/4", "0/5", "1.50", "15E-1", "0.015e2", "-0.0", "100.0", "1e-3", "1e50", "10.0E49"];
  expect(spellings.map(canonicalNumeral).join(" ")).toBe("7 0 -1/2 0/1 1.5 1.5 1.5 0.0 100.0 0.001 0.1E51 0.1E51");
});
