// Proofs that establish nothing, each beside the nearest one that does.
import { describe, expect, it } from "vitest";
import { by, checkTstp, CLAUSES, faultsIn, outcome, replaced } from "./proofs";

const CTH = "status(cth)";

describe("a name from clausification", () => {
  const clausify = by("clausify", "a", "status(esa)");
  const clauses = (parent: string, ...written: string[]) =>
    faultsIn(
      `fof(a,axiom,${parent}).` +
        written.map((clause, index) => `cnf(c${index},plain,${clause},${clausify}).`).join(""),
    );

  it.each([
    ["n(k)", "~n(l)"],
    ["n(f(X)) | p(X)", "~n(f(k))"],
    ["n(X,X)", "~n(k,l)"],
    ["n(X,f(X))", "~n(Y,Y)"],
  ])("cannot tell apart terms that may be equal, as in %s and %s", (one, other) => {
    const parent = "k = l & ![X,Y]: f(X) = f(Y) & f(k) = k & p(k) & ?[X]: ~p(X)";
    expect(clauses(parent, one, other)).toEqual(["c0 unchecked-step", "c1 unchecked-step"]);
  });

  it("tells apart terms that differ", () => {
    expect(clauses("k != l & z", "n(k)", "~n(l)")).toEqual([]);
    expect(clauses("![X]: (p(f(X)) & z)", "~n(X) | p(X)", "n(f(X))")).toEqual([]);
  });
});

describe("a leaf without a problem", () => {
  it.each([
    "thf(a,plain,$false).",
    "cnf(a,plain,$false).",
    "cnf(a,negated_conjecture,$false,inferense(resolution,[],[b,c])).",
    "cnf(a,lemma,$false,resolution(b,c)).",
  ])("is not taken at its word if it claims to be derived: %s", (proof) => {
    expect(outcome(proof)).toEqual(["incomplete", "a unchecked-step"]);
  });

  it.each(["thf(a,axiom,$false).", "cnf(a,axiom,$false,creator(me)).", "cnf(a,axiom,$false,unknown)."])(
    "is an input otherwise: %s",
    (proof) => expect(outcome(proof)).toEqual(["verified"]),
  );
});

describe("the old style", () => {
  const equal = `cnf(a,axiom,~equal(k,k)). cnf(e,plain,$false,${by("r", "a")}).`;
  const conjecture = `cnf(a,axiom,~p). cnf(c,conjecture,p). cnf(e,plain,$false,${by("r", "a,c")}).`;

  it.each(["cnf(s,axiom,holds(on,initial,k)).", "% cnf(s,initial,q).", "% [iquote('0:Inp')]"])(
    "is not announced by %s",
    (line) => {
      expect(outcome(`${line}\n${equal}`)).toEqual(["rejected", "e not-a-consequence"]);
      expect(outcome(`${line}\n${conjecture}`)).toEqual(["rejected", "e conjecture-as-premise"]);
    },
  );

  it("is announced by a role", () => {
    for (const proof of [equal, conjecture]) expect(outcome(`cnf(s,initial,q).\n${proof}`)).toEqual(["verified"]);
  });

  it("does not let a negated conjecture be negated again", () => {
    const proof = `cnf(a,initial,p). fof(c,conjecture,p).
      fof(n,plain,~p,${by("negate", "c", CTH)}). cnf(e,plain,$false,${by("r", "a,n")}).`;
    const input = "cnf(a,axiom,p). fof(c,negated_conjecture,p,file(x,c)).";
    expect(outcome(proof, { input }).slice(0, 2)).toEqual(["rejected", "c wrong-role"]);
  });
});

describe("a proof of one conjecture", () => {
  const problem = "fof(a,axiom,p). fof(c,conjecture,p).\n";
  const proof = `${problem}fof(n,plain,~p,${by("negate", "c", CTH)}). cnf(e,plain,$false,${by("r", "a,n")}).\n`;
  const higherOrder = "thf(d,conjecture,![P: $o]: P).";

  it("leaves another that is not first-order unproved", () => {
    expect(outcome(proof, { input: problem + higherOrder })).toEqual(["incomplete", "e unproved-conjecture"]);
    expect(outcome(proof + higherOrder)).toEqual(["incomplete", "e unproved-conjecture"]);
  });

  it("leaves another that cannot be read unproved", () => {
    const verdictWith = (role: string) => checkTstp(proof, { input: `${problem}fof(d,${role},q & ).` }).verdict;
    expect([verdictWith("conjecture"), verdictWith("axiom")]).toEqual(["incomplete", "verified"]);
  });
});

it("does not pass over a second proof in the file", () => {
  const marked = (proof: string, form = "Proof") => `% SZS output start ${form}\n${proof}% SZS output end ${form}\n`;
  const wrong = replaced(CLAUSES, "d, plain, q(k)", "d, plain, q(X)");
  expect(outcome(marked(CLAUSES) + marked(wrong))).toEqual(["incomplete", "- unchecked-step"]);
  expect(checkTstp(marked(CLAUSES) + marked(CLAUSES)).verdict).toBe("verified");
  expect(outcome(marked(CLAUSES) + marked(wrong, "Saturation"))).toEqual(["verified", "- outside-proof"]);
});

it("does not take two spellings of one value for different values", () => {
  const differ = (one: string, other: string) => faultsIn(`fof(a,plain,${one} != ${other},introduced(tautology)).`);
  expect(differ('"a"', '"b"')).toEqual([]);
  expect(differ('"a"', '"\\a"')).toEqual(["a bogus-definition"]);
  expect(differ("1/0", "2/0")).toEqual(["a syntax"]);
});
