import { describe, expect, it } from "vitest";
import { by, checkTstp, faultsIn, outcome, replaced } from "./proofs";

const CTH = "status(cth)";

describe("a conjecture", () => {
  const judge = (conjecture: string, formula: string, source: string) =>
    faultsIn(`fof(a,axiom,z). fof(c,conjecture,${conjecture}). fof(n,negated_conjecture,${formula},${source}).`);

  it.each([
    ["p & q", "~p | ~q", by("negate", "c", CTH)],
    ["p(X)", "~![X]: p(X)", by("negated_conjecture", "c", "")],
    ["p", "~p", by("deny", "c", "status(esa)")],
    ["p | q", "~p", by("simplify", by("assume_negation", "c", CTH))],
    ["![X]: p(X)", "~p(s)", by("fof_to_cnf", "c", "")],
  ])("%s gives %s", (conjecture, formula, source) => expect(judge(conjecture, formula, source)).toEqual([]));

  it.each([
    ["p & q", "~p", by("negate", "c", CTH), "wrong-negation"],
    ["p | q", "~p", by("negate", "c", CTH), "wrong-negation"],
    ["![X]: p(X)", "![X]: ~p(X)", by("negate", "c", CTH), "wrong-negation"],
    ["p(X)", "~p(X)", by("negate", "c", CTH), "wrong-negation"],
    ["p & q", "~p", by("simplify", by("assume_negation", "c", CTH)), "wrong-negation"],
    ["p", "~p", by("negate", "c"), "wrong-status"],
    ["p", "~z", by("negate", "a", CTH), "wrong-status"],
    ["p", "p", by("flattening", "c", ""), "conjecture-as-premise"],
    ["p", "p & z", by("and", "c,a", ""), "conjecture-as-premise"],
  ])("%s does not give %s by %s", (conjecture, formula, source, code) =>
    expect(judge(conjecture, formula, source)).toEqual([`n ${code}`]),
  );

  it("is no premise, also by way of a copy", () => {
    const proof = `fof(a,axiom,~p). fof(c,conjecture,p). fof(d,plain,p,c). fof(e,plain,$false,${by("resolution", "a,d")}).`;
    expect(outcome(proof)).toEqual(["rejected", "e conjecture-as-premise"]);
  });

  it("is not proved by refuting it together with another", () => {
    const proof = `fof(c,conjecture,p). fof(d,conjecture,~p).
      fof(m,plain,~p,${by("negate", "c", CTH)}). fof(n,plain,p,${by("negate", "d", CTH)}). fof(e,plain,$false,${by("r", "m,n")}).`;
    expect(outcome(proof)).toEqual(["incomplete", "e unproved-conjecture"]);
  });
});

describe("subgoals", () => {
  const subgoal = (index: number, formula: string) => `fof(g${index},plain,${formula},${by("strip", "c", "")}).
    fof(n${index},plain,~(${formula}),${by("negate", `g${index}`, "")}). cnf(e${index},plain,$false,${by("simplify", `n${index},a`, "")}).\n`;
  const proof = `fof(a,axiom,p & q). fof(c,conjecture,p & q).\n${subgoal(0, "p")}${subgoal(1, "p => q")}`;

  it("prove the conjecture together, and all count as used", () => {
    const { verdict, checked } = checkTstp(proof);
    expect([verdict, checked.graph().used().includes(0)]).toEqual(["verified", false]);
  });

  it("must all be refuted", () => {
    expect(outcome(proof.slice(0, proof.indexOf("cnf(e1")))).toEqual(["incomplete", "g1 unproved-conjecture"]);
  });

  it("must imply the conjecture", () => {
    expect(outcome(replaced(proof, "conjecture,p & q", "conjecture,p & q & r"))).toEqual([
      "rejected",
      "g0 insufficient-subgoals",
      "g1 insufficient-subgoals",
    ]);
  });
});

describe("an assumption", () => {
  const proof = `fof(a,axiom,p => q). fof(b,axiom,p & ~q). fof(h,assumption,p,introduced(assumption,[],[])).
    fof(c,plain,q,${by("mp", "h,a", "status(thm),assumptions([h])")}).
    fof(d,plain,p => q,${by("intro", "c,h", "status(thm),discharge(intro,[h])")}).
    fof(e,plain,$false,${by("r", "d,b")}).`;

  it.each(["discharge(intro,[h])", "assumptions([])", "lemma(discharge,[])"])("is discharged by %s", (details) => {
    expect(outcome(replaced(proof, "discharge(intro,[h])", details))).toEqual(["verified"]);
  });

  it("may not stay open", () => {
    expect(outcome(replaced(proof, ",discharge(intro,[h])", ""))).toEqual(["rejected", "e open-assumption"]);
  });

  it("is not discharged by saying so", () => {
    expect(outcome(replaced(proof, "d,plain,p => q", "d,plain,q"))).toEqual(["rejected", "d not-a-consequence"]);
  });
});

describe("a split", () => {
  const spt = (position: string, parents: string) => by("spt", parents, `spt(split,[position(${position})])`);
  const proof = `cnf(1,axiom,p(X) | q(Y) | r). cnf(2,axiom,~p(a)). cnf(3,axiom,~q(b)). cnf(4,axiom,~r).
    cnf(5,plain,p(X),${spt("s1", "1")}).
    cnf(6,plain,$false,${by("res", "5,2")}).
    cnf(7,plain,q(Y) | r,${spt("s2", "1")}).
    cnf(8,plain,r,${spt("s2s1", "7")}).
    cnf(9,plain,$false,${by("res", "8,4")}).
    cnf(10,plain,~r,${spt("s2sa", "9,8")}).
    cnf(11,plain,q(Y),${spt("s2s2", "7")}).
    cnf(12,plain,$false,${by("res", "11,3")}).`;

  it("is verified if every case is refuted", () => expect(outcome(proof)).toEqual(["verified"]));

  it.each([
    ["the cases share a variable", "p(X) | q(Y) | r", "p(X) | q(X) | r", "7 bad-split"],
    ["the first case is not refuted", "6,plain,$false", "6,plain,p(a)", "7 bad-split"],
    ["a step mixes the cases", "[5,2]", "[5,2,7]", "7 bad-split"],
    ["the first case leaks into the second", "[11,3]", "[11,3,8]", "12 open-assumption"],
    ["the last case is left", "12,plain,$false", "12,plain,q(b)", "9 open-assumption"],
  ])("is rejected if %s", (_, old, replacement, fault) => {
    expect(outcome(replaced(proof, old, replacement))).toEqual(["rejected", fault]);
  });
});
