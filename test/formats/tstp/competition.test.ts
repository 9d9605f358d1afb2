import { describe, expect, it } from "vitest";
import { by, COMPETITION, faultsIn, outcome, PROBLEM, replaced } from "./proofs";

const input = PROBLEM;
const S1 =
  "![X]: parent(sK0(X),X), inference(skolemize, [status(esa), new_symbols(skolem, [sK0]), skolemize(Y, sK0(X))], [a1])";

describe("a proof in the competition's form", () => {
  it("is verified, in any order and in the earlier annotations", () => {
    expect(outcome(COMPETITION, { input })).toEqual(["verified"]);
    expect(outcome(COMPETITION.split("\n").slice(2, -2).toReversed().join("\n"), { input })).toEqual(["verified"]);
    expect(outcome(replaced(COMPETITION, "skolemize(Y, sK0(X))", "skolemized(Y), bind(Y, sK0(X))"), { input })).toEqual(
      ["verified"],
    );
  });

  it.each([
    ["cites an input that does not exist", "elders.p', parents)", "elders.p', parent)", "a1 unknown-input"],
    ["rewrites an input", "(parent(U,V) => older(U,V))", "(~parent(U,V) | older(U,V))", "a2 altered-input"],
    ["relabels an axiom", "a2, axiom", "a2, negated_conjecture", "a2 wrong-role"],
    ["flips a quantifier in the negation", "?[X]: ![Y]: ~older", "![X]: ![Y]: ~older", "n wrong-negation"],
    ["weakens the negation", "?[X]: ![Y]: ~older", "?[X]: ?[Y]: ~older", "n wrong-negation"],
    ["does not negate", "?[X]: ![Y]: ~older", "![X]: ?[Y]: older", "n wrong-negation"],
    ["negates with thm", "status(cth)", "status(thm)", "n wrong-status"],
    ["negates with esa", "status(cth)", "status(esa)", "n wrong-status"],
    ["negates an axiom", "[status(cth)], [c]", "[status(cth)], [a1]", "n wrong-status"],
    ["uses the conjecture", "[s1, a2]", "[s1, a2, c]", "s3 conjecture-as-premise"],
    ["has an unknown status", "[status(thm)], [s1", "[status(sat)], [s1", "s3 wrong-status"],
    ["omits a parent", "[s1, a2]", "[s1]", "s3 not-a-consequence"],
    ["hides a wrong step behind esa", "[status(thm)], [s1, a2]", "[status(esa)], [a2]", "s3 not-a-consequence"],
    ["hides a wrong step behind a theory", "[s1, a2]", "[s1, theory(arithmetic)]", "s3 not-a-consequence"],
    [
      "Skolemises under another name",
      S1,
      `![X]: parent(sK0(X),X), ${by("choose", "a1", "status(esa)")}`,
      "s1 not-a-consequence",
    ],
    [
      "Skolemises with thm",
      "[status(esa), new_symbols(skolem, [sK0])",
      "[status(thm), new_symbols(skolem, [sK0])",
      "s1 wrong-status",
    ],
    ["gives no binding", ", skolemize(Y, sK0(X))", "", "s1 skolem-annotation"],
    ["declares no symbol", "new_symbols(skolem, [sK0]), ", "", "s1 skolem-annotation"],
    ["declares another symbol", "[sK0]", "[sK7]", "s1 skolem-annotation"],
    ["declares two symbols", "[sK0]", "[sK0, sK7]", "s1 skolem-annotation"],
    ["binds a universal variable", "skolemize(Y, sK0(X))", "skolemize(X, sK0(X))", "s1 wrong-skolemisation"],
    ["binds no variable of the parent", "skolemize(Y, sK0(X))", "skolemize(Z, sK0(X))", "s1 wrong-skolemisation"],
    ["drops an argument", S1, S1.replaceAll("sK0(X)", "sK0"), "s1 skolem-arguments"],
    ["repeats an argument", S1, S1.replaceAll("sK0(X)", "sK0(X,X)"), "s1 skolem-arguments"],
    ["has a constant as an argument", S1, S1.replaceAll("sK0(X)", "sK0(X,eve)"), "s1 skolem-arguments"],
    ["changes the formula", "![X]: parent(sK0(X),X)", "![X]: parent(X,sK0(X))", "s1 wrong-skolemisation"],
    ["weakens the formula", "![X]: parent(sK0(X),X)", "?[X]: parent(sK0(X),X)", "s1 wrong-skolemisation"],
    ["Skolemises two parents", "sK0(X))], [a1]", "sK0(X))], [a1, a2]", "s1 wrong-skolemisation"],
    ["stops early", "plain, $false", "plain, $true", "end unfinished-proof"],
  ])("is rejected if it %s", (_, old, replacement, fault) => {
    expect(outcome(replaced(COMPETITION, old, replacement), { input }).slice(0, 2)).toEqual(["rejected", fault]);
  });

  it.each([
    ["an unused axiom's", "eve", "s2 symbol-not-fresh"],
    ["a predicate's", "likes", "s2 symbol-not-fresh"],
    ["another step's, with other arguments", "sK0", "s2 symbol-not-fresh"],
  ])("is rejected if a Skolem symbol is %s", (_, name, fault) => {
    expect(outcome(COMPETITION.replaceAll("sK1", name), { input })).toEqual(["rejected", fault]);
  });
});

describe("an annotated Skolemisation", () => {
  const step = (name: string, formula: string, binding: string, parent: string) =>
    `fof(${name},plain,${formula},${by("skolemize", parent, `status(esa),new_symbols(skolem,[${/,(\w+)/.exec(binding)![1]}]),skolemize(${binding})`)}).\n`;
  const judge = (parent: string, formula: string, binding: string, extra = "") =>
    faultsIn(`fof(a,axiom,${parent}).\n${step("b", formula, binding, "a")}${extra}`);

  it.each([
    ["~![X]: p(X)", "~p(s)", "X,s"],
    ["![U]: (![X]: r(U,X) => q)", "![U]: (r(U,s(U)) => q)", "X,s(U)"],
    ["![U]: ?[X,Y]: t(U,X,Y)", "![V]: ?[Z]: t(V,Z,s(V))", "Y,s(U)"],
    ["?[X]: p(X) & ?[X]: q(X)", "?[X]: p(X) & q(s)", "X,s"],
    ["![U,V]: ?[X]: t(U,V,X)", "![U,V]: t(U,V,s(V,U))", "X,s(V,U)"],
  ])("turns %s into %s", (parent, formula, binding) => expect(judge(parent, formula, binding)).toEqual([]));

  it.each([
    ["~?[X]: p(X)", "~p(s)", "X,s", "wrong-skolemisation"],
    ["?[X]: p(X) => q", "p(s) => q", "X,s", "wrong-skolemisation"],
    ["?[X]: p(X) <=> q", "p(s) <=> q", "X,s", "wrong-skolemisation"],
    ["?[X]: p(X) & ?[X]: q(X)", "p(s) & q(s)", "X,s", "wrong-skolemisation"],
    ["?[X]: (p(X) & ![X]: q(X))", "p(s) & q(s)", "X,s", "wrong-skolemisation"],
    ["![U]: ?[X]: (p(U) & ![U]: r(U,X))", "![U]: (p(U) & ![U]: r(U,s(U)))", "X,s(U)", "wrong-skolemisation"],
    ["~?[U]: ![X]: r(U,X)", "~?[U]: r(U,s)", "X,s", "skolem-arguments"],
    ["?[X]: ![U]: r(U,X)", "![U]: r(U,s(U))", "X,s(U)", "skolem-arguments"],
    [
      "![U]: ?[Z]: (r(U,Z) & ![U]: ?[X]: t(Z,U,X))",
      "![U]: ?[Z]: (r(U,Z) & ![U]: t(Z,U,s(U)))",
      "X,s(U)",
      "skolem-arguments",
    ],
  ])("does not turn %s into %s", (parent, formula, binding, code) =>
    expect(judge(parent, formula, binding)).toEqual([`b ${code}`]),
  );

  it("may drop an irrelevant variable only outside the competition", () => {
    const notInForm = "cnf(z,axiom,z).";
    expect(judge("![U]: ?[X]: (p(U) & q(X))", "![U]: (p(U) & q(s))", "X,s")).toEqual(["b skolem-arguments"]);
    expect(judge("![U]: ?[X]: (p(U) & q(X))", "![U]: (p(U) & q(s))", "X,s", notInForm)).toEqual([]);
    expect(judge("![U]: ?[X]: r(U,X)", "![U]: r(U,s)", "X,s", notInForm)).toEqual(["b skolem-arguments"]);
  });

  it("may not use a symbol that an ancestor has", () => {
    const steps = `fof(a,axiom,![Y]: ?[X]: r(Y,X)). fof(i,plain,?[X]: r(s,X),${by("r", "a")}). fof(j,plain,?[Y,X]: r(Y,X),${by("r", "i")}).`;
    expect(faultsIn(steps + step("b", "?[X]: r(s,X)", "Y,s", "j"))).toEqual(["b symbol-not-fresh"]);
  });

  it("may not be circular with another", () => {
    const instances = `fof(a,axiom,![Y]: ?[X]: r(Y,X)). fof(i,plain,?[X]: r(s,X),${by("r", "a")}). fof(j,plain,?[X]: r(t,X),${by("r", "a")}).`;
    expect(faultsIn(instances + step("b", "r(s,t)", "X,t", "i") + step("c", "r(t,s)", "X,s", "j"))).toEqual([
      "b symbol-not-fresh",
      "c symbol-not-fresh",
    ]);
  });
});
