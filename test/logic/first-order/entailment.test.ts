import { describe, expect, it } from "vitest";
import { justifyClauses } from "../../../server/src/logic/first-order/clausification/justify";
import { decideEntailment } from "../../../server/src/logic/first-order/entailment/entailment";
import { formulaOfClause, symbolsOfFormula } from "../../../server/src/logic/first-order/formula";
import { Ccfv } from "../../../server/src/logic/first-order/ground/ccfv";
import { GroundContext } from "../../../server/src/logic/first-order/ground/ground-context";
import { printSubstitution } from "../../../server/src/logic/first-order/print";
import { Work } from "../../../server/src/logic/first-order/work";
import { Budget, Cancelled, Signal } from "../../../server/src/proof/budget";
import { Written } from "./written";

const budget = new Budget();

/** `step` is the premises, separated by semicolons, then `⊢` and the conclusion. */
function decide(step: string, types?: string[], options = { budget }) {
  const { formula } = new Written(types);
  const [premises, conclusion] = step.split("⊢");
  return decideEntailment(
    premises
      .split(";")
      .filter((text) => text.trim())
      .map(formula),
    formula(conclusion),
    options,
  );
}

function outcome(step: string, types?: string[]) {
  const answer = decide(step, types);
  return answer.kind === "unknown" ? "unknown" : answer.method;
}

const range = (count: number) => [...Array(count).keys()];

describe("untyped steps", () => {
  it.each([
    ["~![X]: (p(X) => ?[Y]: q(X,Y)) ⊢ ?[Z]: (![W]: ~q(Z,W) & p(Z))", "comparing normal forms"],
    ["![X]: (p(X) | ![Y]: q(X,Y)) ⊢ ![Y,X]: (q(X,Y) | p(X))", "comparing normal forms"],
    ["![X]: (p(X) <=> (r & s(X))) ⊢ ~r | p(X) | ~s(X)", "comparing normal forms"],
    ["?[Y]: ![X]: q(X,Y) ⊢ ![X]: ?[Y]: q(X,Y)", "comparing normal forms"],
    ["![X]: ?[Y]: q(X,Y) ⊢ ?[Y]: ![X]: q(X,Y)", "a countermodel"],
    ["![X]: (p(X) | s(X)) ⊢ ![X]: p(X) | ![X]: s(X)", "a countermodel"],
    ["?[X]: p(X) & ?[X]: s(X) ⊢ ?[X]: (p(X) & s(X))", "a countermodel"],
    ["![X]: (p(X) | ?[Y]: q(X,Y)); ![X]: (d(X) <=> ?[Y]: q(X,Y)) ⊢ ![X]: (p(X) | d(X))", "unfolding definitions"],
    ["![X]: (p(X) | ?[Y]: q(X,Y)); ![X]: (?[Y]: q(X,Y) => q(X,k(X))) ⊢ p(X) | q(X,k(X))", "unfolding definitions"],
    ["![X]: ~?[Y]: q(X,Y); ![X]: (?[Y]: q(X,Y) => p(k(X))) ⊢ ~p(k(X))", "a countermodel"],
    ["a | b; ~a | b; a | ~b; ~a | ~b ⊢ $false", "ground reasoning"],
    ["f(f(f(a))) = a; f(f(f(f(f(a))))) = a ⊢ f(a) = a", "ground reasoning"],
    ["f(f(a)) = a; f(f(f(f(a)))) = a ⊢ f(a) = a", "a countermodel"],
    ["p(X,f(Y)) | r; ~p(g(X),Y) ⊢ r", "superposition"],
    ["m(e,X) = X; m(i(X),X) = e; m(m(X,Y),Z) = m(X,m(Y,Z)) ⊢ m(X,e) = X", "superposition"],
    ["f(X) != z; f(X) != f(Y) | X = Y ⊢ p", "saturation"],
    ['⊢ "a" != "b"', "comparing normal forms"],
    ['f(X) = "a"; f(X) = "b" ⊢ $false', "instantiation"],
    ['p("a"); p("b") ⊢ p("c")', "a countermodel"],
    ["⊢ a != b", "a countermodel"],
    ["$less(a,b) ⊢ $greater(b,a)", "unknown"],
  ])("%s", (step, expected) => expect(outcome(step)).toBe(expected));

  it("prints a countermodel", () => {
    expect(decide("p(a); ~p(X) | q(f(X)) ⊢ q(Y)")).toMatchObject({
      account: expect.arrayContaining([
        "domain = {#1, #2}",
        expect.stringMatching(/^only q\(#\d\) is true$/),
        "the conclusion fails at Y = #1",
      ]),
    });
  });

  it("takes large normal-form steps by structure", () => {
    const clauses = range(400).map((i) => `(p${i}(X${i}) | ?[Y]: q(X${i},f${i}(Y)) | r(c))`);
    const nested = range(400).map((i) => `![X${i}]: (~p${i}(X${i}) => ?[Y]: q(X${i},f${i}(Y)))`);
    const step = (parts: string[]) =>
      `r(c) | (${nested.join(" & ")}) ⊢ ![${range(400).map((i) => `X${i}`)}]: (${parts.join(" & ")})`;
    expect(outcome(step(clauses.toReversed()))).toBe("comparing normal forms");
    expect(decide(step(clauses.with(7, "(p7(X7) | r(c))"))).kind).toBe("refuted");
  });

  it("refutes clauses whose instances at one constant are contradictory", () => {
    const somewhere = range(7).map((pigeon) =>
      range(6)
        .map((hole) => `in${pigeon}_${hole}(X${hole})`)
        .join(" | "),
    );
    const apart = range(7).flatMap((pigeon) =>
      range(pigeon).flatMap((other) => range(6).map((hole) => `~in${pigeon}_${hole}(X) | ~in${other}_${hole}(X)`)),
    );
    expect(outcome(`${[...somewhere, ...apart].join(";")} ⊢ $false`)).toBe("instantiation");
  });

  it("does not multiply out nested equivalences", () => {
    const chain = (side: (i: number) => string) => range(60).reduce((inner, i) => `(${side(i)} <=> ${inner})`, "q");
    expect(decide(`${chain((i) => `p${i}`)} ⊢ ${chain((i) => `~~p${i}`)}`).kind).toBe("proved");
  });

  it("can be cancelled", () => {
    const cancelled = new Budget({ signal: Int32Array.of(Signal.Cancel) });
    const step = "f(X) != z; f(X) != f(Y) | X = Y; m(m(X,Y),Z) = m(X,m(Y,Z)); m(X,f(Y)) = f(m(Y,X)) ⊢ p";
    expect(() => decide(step, [], { budget: cancelled })).toThrow(Cancelled);
  });
});

describe("typed steps", () => {
  const types = ["s: $tType", "t: $tType", "a: s", "b: t", "c: t", "n: $int", "p: $int > $o", "r: $real > $o"];
  it.each([
    ["![X: s]: X = a ⊢ b = c", "refuted"],
    ["![X: t]: X = b ⊢ b = c", "proved"],
    ["![X: s]: X = a; b != c ⊢ $false", "refuted"],
    ["p($sum(1,1)) ⊢ p(2)", "proved"],
    ["p($sum(1,1)) ⊢ p(3)", "refuted"],
    ["![X: $int]: p($sum(X,0)) ⊢ p(n)", "proved"],
    ["p(n); $lesseq(n,3); $greater(n,2) ⊢ p(3)", "proved"],
    ["⊢ ![X: $int, Y: $int]: ($less(X,Y) | $less(Y,$sum(X,1)))", "proved"],
    ["⊢ ![X: $int]: (~$less(0,X) | ~$less(X,1))", "proved"],
    ["⊢ ![X: $real]: (~$less(0.0,X) | ~$less(X,1.0))", "unknown"],
    ["⊢ ![X: $int]: $product(2,X) != 1", "proved"],
    ["⊢ ![X: $rat]: $product(2/1,X) != 1/1", "unknown"],
    ["⊢ ![X: $int, Y: $int]: $product(X,$sum(Y,1)) = $sum($product(Y,X),X)", "proved"],
    ["⊢ $quotient_e(-7,2) = -4 & $remainder_e(-7,-2) = 1 & $quotient_t(-7,2) = -3 & $remainder_f(7,-2) = -1", "proved"],
    ["⊢ $quotient(1.0,0.0) = 0.0", "unknown"],
    ["⊢ $product(1.0E30,1.0E30) != 1.0E60", "unknown"],
    ["⊢ ?[X: $int, Y: $int, Z: $int]: (X != Y & Y != Z & X != Z)", "unknown"],
  ])("%s", (step, expected) => expect(decide(step, types).kind).toBe(expected));
});

describe("CCFV", () => {
  it("finds the two solutions of Barbosa's example 4.1", () => {
    const { clause } = new Written();
    const work = new Work(budget, Infinity);
    const context = new GroundContext(clause("f(a) = f(b) | h(a) = h(c) | g(b) != h(c)"), work);
    const solutions = new Ccfv(context, work).solutions(clause("h(X1) = h(c) | h(X2) != g(X3) | f(X1) = f(X3)"), 0, 10);
    expect(solutions.map((solution) => printSubstitution(solution)).sort()).toEqual([
      "X1 ↦ a, X2 ↦ a, X3 ↦ b",
      "X1 ↦ a, X2 ↦ c, X3 ↦ b",
    ]);
  });

  it("finds a conflict through a disequality that is only entailed", () => {
    expect(decide("f(X) = g(X); p(f(a)) ⊢ p(g(a))")).toEqual({
      kind: "proved",
      method: "instantiation",
      account: ["f(X) = g(X)   with X ↦ a"],
    });
  });
});

describe("another program's clauses", () => {
  it.each([
    ["![X]: ?[Y]: (p(X,Y) & q(Y))", "p(X,sk1(X)); q(sk1(Z))", [true, true]],
    ["![X,Z]: ?[Y]: p(X,Y)", "p(X,sk1(Z,X))", [true]],
    ["![X]: ?[Y]: p(X,Y)", "p(X,sk1)", [false]],
    ["![X]: ?[Y]: p(X,Y)", "p(X,sk1(Z))", [false]],
    ["?[X]: q(X) & ?[X]: ~q(X)", "q(sk1); ~q(sk1)", [true, false]],
    ["?[X]: q(X) & ~q(sk1)", "q(sk1)", [false]],
    ["![X]: (q(X) | (r & s(X)))", "q(X) | sk1(X); ~sk1(X) | r; ~sk1(X) | s(X)", [true, true, true]],
    ["![X]: (q(X) | (r & s(X)))", "q(X) | sk1; ~sk1 | s(X)", [false, false]],
    ["![X,Z]: (r(X,Z) | ?[Y]: (p(X,Y) & q(Z,Y)))", "r(X,Z) | p(X,sk1(X,W)); r(X,Z) | q(Z,sk1(X,Z))", [true, true]],
    ["![X,Z]: (r(X,Z) | ?[Y]: (p(X,Y) & q(Z,Y)))", "r(X,Z) | p(X,sk1(X,W)); r(X,Z) | q(Z,sk1(W,Z))", [true, false]],
    ["(r | ?[Y]: (s(Y) & q(Y))) & s(a) & q(b)", "s(sk1); q(sk1)", [true, false]],
    ["![X,Y]: ((q(X) & q(Y)) => p(X,Y))", "~q(X) | sk1(X); ~sk1(X) | ~sk1(Y) | p(X,Y)", [true, true]],
    ["![X]: (q(X) => p(X,X))", "~q(X) | sk1(X); ~sk1(X) | ~sk1(Y) | p(X,Y)", [false, false]],
    ["r", "sk1(X) | sk1(Y); ~sk1(X) | ~sk1(Y)", [false, false]],
    ["r", "sk1; ~sk1", [false, false]],
  ])("%s gives %s", (text, clauseTexts, expected) => {
    const { clause, formula } = new Written();
    const clauses = clauseTexts.split(";").map(clause);
    const fresh = [...symbolsOfFormula(formulaOfClause(clauses.flat()))].filter(({ name }) => name.startsWith("sk"));
    expect(justifyClauses([formula(text)], clauses, new Set(fresh), budget).map(Boolean)).toEqual(expected);
  });
});
