import { describe, expect, it } from "vitest";
import { by, checkTstp, CLAUSES, faultsIn, outcome, replaced } from "./proofs";

const input = `fof(ax, axiom, ![X]: (p(X) => ?[Y]: (r(X,Y) & q(Y)))). fof(eq, hypothesis, a = b & p(a)).
cnf(cl, axiom, s(X) | t(X)). fof(goal, conjecture, ![X]: (q(X) | p(X))).`;
const leaf = (role: string, formula: string, name: string, label = "l") =>
  `${/[![&]|=>/.test(formula) ? "fof" : "cnf"}(${label}, ${role}, ${formula}, file('/elsewhere/x.p', ${name})).\n`;

describe("a leaf", () => {
  it.each([
    ["renamed variables", leaf("axiom", "![U]: (p(U) => ?[V]: (r(U,V) & q(V)))", "ax")],
    ["reordered parts", leaf("axiom", "p(a) & b = a", "eq")],
    ["a closed clause", leaf("axiom", "![Z]: (t(Z) | s(Z))", "cl")],
    ["no name", leaf("axiom", "p(a) & a = b", "unknown")],
    ["no source", "fof(l, axiom, a = b & p(a))."],
    ["a clause of a formula", leaf("axiom", "p(a)", "eq")],
    [
      "clauses with a Skolem function",
      leaf("axiom", "~p(X) | q(f(X))", "ax") + leaf("axiom", "~p(X) | r(X,f(X))", "ax", "m"),
    ],
    ["a clause of the negated conjecture", leaf("negated_conjecture", "~q(k)", "goal")],
    ["a clause of some formula", leaf("axiom", "~p(X) | q(f(X))", "unknown")],
    ["an equality axiom", "cnf(l, axiom, X != Y | ~p(X) | p(Y))."],
  ])("matches with %s", (_, proof) => expect(faultsIn(proof, { input })).toEqual([]));

  it.each([
    ["invented", leaf("axiom", "p(a) & q(a)", "other"), "l unknown-input"],
    ["derived from nothing", "fof(l, plain, q(a)).", "l unknown-input"],
    ["an invented conjecture", "fof(l, conjecture, p(a) | ~p(a)).", "l unknown-input"],
    ["stronger", leaf("axiom", "![X]: ?[Y]: (r(X,Y) & q(Y))", "ax"), "l altered-input"],
    ["weaker", leaf("axiom", "![X]: (p(X) => ?[Y]: q(Y))", "ax"), "l altered-input"],
    ["another input's formula", leaf("axiom", "a = b & p(a)", "ax"), "l altered-input"],
    ["an easier conjecture", leaf("conjecture", "?[X]: (q(X) | p(X))", "goal"), "l altered-input"],
    ["the conjecture as an axiom", leaf("axiom", "![X]: (q(X) | p(X))", "goal"), "l wrong-role"],
    ["the conjecture as an unnamed axiom", "fof(l, axiom, ![X]: (q(X) | p(X))).", "l wrong-role"],
    ["an axiom as the conjecture", leaf("conjecture", "a = b & p(a)", "eq"), "l wrong-role"],
    ["a clause of the conjecture", leaf("negated_conjecture", "q(X) | p(X)", "goal"), "l wrong-role"],
    ["a clause with too few Skolem arguments", leaf("axiom", "~p(X) | r(X,k)", "ax"), "l altered-input"],
    ["a clause with an old symbol for a Skolem term", leaf("negated_conjecture", "~q(a)", "goal"), "l altered-input"],
    [
      "misnamed among named ones",
      leaf("axiom", "a = b & p(a)", "eq", "m") + leaf("axiom", "s(X) | t(X)", "other"),
      "l unknown-input",
    ],
    ["misnamed by a prover with names of its own", leaf("axiom", "s(X) | t(X)", "i_0_1"), "l relabelled-input"],
    ["a clause of no formula", leaf("axiom", "q(a)", "unknown"), "l unchecked-step"],
  ])("is caught if it is %s", (_, proof, fault) => expect(faultsIn(proof, { input })).toEqual([fault]));

  it.each([
    ["axiom", "cnf(l, axiom, p(g(k,g(k,X)))).", []],
    ["axiom", "cnf(l, axiom, r(X,g(X,g(X,s(X))))).", []],
    ["axiom", "cnf(l, axiom, p(g(X,g(X,k)))).", ["l unchecked-step"]],
    ["axiom", "cnf(l, axiom, r(X,g(X,g(X,s)))).", ["l unchecked-step"]],
    ["conjecture", "cnf(l, axiom, p(g(k,g(k,X)))).", ["l unchecked-step"]],
  ])("may have a function unfolded that has a defining %s: %s", (role, proof, faults) => {
    const problem = `fof(d, ${role}, ![X,Y]: g(X,h(X,Y)) = f(X,Y)). fof(e, axiom, ![X,Y]: h(X,Y) = g(X,Y)).
      fof(a, axiom, ![X]: p(f(k,X))). fof(b, axiom, ![X]: ?[Y]: r(X,f(X,Y))).`;
    expect(faultsIn(proof, { input: problem })).toEqual(faults);
  });

  it("is taken at its word without a problem, and the verdict says so", () => {
    const { verdict, checked } = checkTstp(CLAUSES);
    expect([verdict, ...checked.remarks]).toEqual([
      "verified",
      "judged from its own leaves: the problem was not found",
    ]);
    expect(outcome(replaced(CLAUSES, "b, axiom", "b, plain"))).toEqual(["incomplete", "b unchecked-step"]);
  });

  it("earns a warning if the axioms alone are refuted", () => {
    const problem = "fof(a,axiom,p). fof(b,axiom,~p). fof(c,conjecture,q).";
    expect(
      outcome(`fof(a,axiom,p). fof(b,axiom,~p). fof(e,plain,$false,${by("r", "a,b")}).`, { input: problem }),
    ).toEqual(["verified", "e contradictory-axioms"]);
  });
});

describe("the problem", () => {
  const proof = (path: string) =>
    `cnf(a,axiom,p,file('${path}',a)). cnf(b,axiom,~p,file('${path}',b)). cnf(c,plain,$false,${by("r", "a,b")}).`;
  const problem = "cnf(a,axiom,p). cnf(b,axiom,~p).";

  it.each([
    ["as written", proof("in/x.p"), "out/in/x.p"],
    ["beside the proof", proof("/another/machine/x.p"), "out/x.p"],
    ["in Problems/", proof("/another/machine/x.p"), "out/Problems/x.p"],
    ["by the header", `% Proof : y.p\n${proof("x.p").replaceAll("cnf", "fof")}`, "out/y.p"],
    ["by the proof's name", proof("unknown"), "out/proof.p"],
  ])("is found %s", (_, text, path) => {
    const analysis = checkTstp(text, { path: "out/proof.s", files: { [path]: problem } });
    expect([analysis.verdict, analysis.input?.path]).toEqual(["verified", path]);
  });

  it("is not another proof", () => {
    expect(checkTstp(CLAUSES, { input: CLAUSES }).checked.remarks).toEqual([
      "judged from its own leaves: input is a proof, not a problem",
    ]);
  });

  it.each([
    ["beside it", { "A/x.ax": problem }, "include('A/x.ax').", "verified"],
    ["in the TPTP folder", { "lib/A/x.ax": problem }, "include('A/x.ax').", "verified"],
    [
      "in each other",
      { "x.ax": "include('y.ax'). cnf(a,axiom,p).", "y.ax": "include('x.ax'). cnf(b,axiom,~p)." },
      "include('x.ax').",
      "verified",
    ],
    ["selected in two goes", { "x.ax": problem }, "include('x.ax',[a]). include('x.ax',[b]).", "verified"],
    ["not selected", { "x.ax": problem }, "include('x.ax',[a]).", "rejected"],
    ["not selected further out", { "x.ax": "include('y.ax').", "y.ax": problem }, "include('x.ax',[a]).", "rejected"],
    ["not found", {}, "include('x.ax'). cnf(a,axiom,p).", "incomplete"],
    ["not found and not needed", {}, `include('x.ax'). ${problem}`, "verified"],
  ])("has includes that are %s", (_, files, text, verdict) => {
    expect(checkTstp(proof("x.p"), { input: text, files, settings: { tptpRoot: "lib" } }).verdict).toBe(verdict);
  });
});
