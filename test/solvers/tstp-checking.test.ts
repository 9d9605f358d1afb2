import { describe, expect, it } from "vitest";
import { problemText } from "../../server/src/formats/tstp/judging/external-prover";
import { StepGenerator } from "../logic/first-order/random-steps";
import { printFormula } from "../../server/src/logic/first-order/print";
import { by, checkTstp, replaced } from "../formats/tstp/proofs";
import { diagnostics } from "../support/checking";
import { run } from "../support/processes";

const eprover = (input: string, ...options: string[]) =>
  run("eprover", ["--auto", "-s", "-p", "--cpu-limit=10", ...options], { input }).stdout;

const PROBLEMS = {
  group: `fof(assoc,axiom,![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))). fof(unit,axiom,![X]: m(e,X) = X).
    fof(inverse,axiom,![X]: ?[Y]: m(Y,X) = e). fof(goal,conjecture,![X]: (m(X,e) = X & ?[Y]: m(X,Y) = e)).`,
  sets: `fof(sub,axiom,![A,B]: (sub(A,B) <=> ![X]: (in(X,A) => in(X,B)))). fof(ext,axiom,![A,B]: (A = B <=> (sub(A,B) & sub(B,A)))).
    fof(cap,axiom,![X,A,B]: (in(X,cap(A,B)) <=> (in(X,A) & in(X,B)))). fof(goal,conjecture,![A,B]: (sub(A,B) <=> cap(A,B) = A)).`,
  equivalences:
    "fof(goal,conjecture,(?[X]: ![Y]: (p(X) <=> p(Y)) <=> (?[X]: p(X) <=> ![Y]: p(Y))) & (![X]: (q(X) <=> r) => (?[X]: q(X) <=> r))).",
  typed: `tff(t1,type,cat: $tType). tff(t2,type,toy: $tType). tff(t3,type,has: (cat * toy) > $o). tff(t4,type,glad: cat > $o).
    tff(a,axiom,![C: cat]: ?[T: toy]: has(C,T)). tff(b,axiom,![C: cat,T: toy]: (has(C,T) => glad(C))). tff(goal,conjecture,![C: cat]: glad(C)).`,
};
const OPTIONS = [[], ["--definitional-cnf=2"], ["--split-clauses=7", "--split-reuse-defs"]];

describe("E's proofs", () => {
  it.each(Object.entries(PROBLEMS))("of the problem on %s are verified", (_, input) => {
    for (const options of OPTIONS) {
      const analysis = checkTstp(eprover(input, ...options), { input });
      expect([analysis.verdict, ...diagnostics(analysis)]).toEqual(["verified"]);
    }
  });

  it("of random formulas from themselves are verified", () => {
    const random = new StepGenerator(7, false);
    for (let round = 0; round < 40; round++) {
      const formula = printFormula(random.step().premises[0]);
      const input = `fof(a,axiom,${formula}). fof(c,conjecture,${formula}).`;
      expect(checkTstp(eprover(input), { input }).verdict, input).toBe("verified");
    }
  });

  it.each([
    [
      "a Skolem term loses an argument",
      (proof: string) => proof.replace(/(esk\d+)_2\((\w+),\w+\)/g, "$1_1($2)"),
      "wrong-skolemisation",
    ],
    ["the negation is marked thm", (proof: string) => replaced(proof, "status(cth)", "status(thm)"), "wrong-status"],
    [
      "the conjecture is relabelled",
      (proof: string) => replaced(proof, "goal, conjecture", "goal, axiom"),
      "wrong-role",
    ],
    ["a leaf is altered", (proof: string) => proof.replace(/(fof\(cap, axiom, .*)&/, "$1|"), "altered-input"],
    ["a record is deleted", (proof: string) => proof.replace(/^cnf\(.*\n/m, ""), "missing-parent"],
  ])("are rejected if %s", (_, damage, code) => {
    const analysis = checkTstp(damage(eprover(PROBLEMS.sets)), { input: PROBLEMS.sets });
    expect([analysis.verdict, diagnostics(analysis)[0].code]).toEqual(["rejected", code]);
  });

  it("are rejected if the problem has their Skolem symbol", () => {
    const input = `${PROBLEMS.sets} fof(more,axiom,esk2_0 = esk3_0).`;
    expect(diagnostics(checkTstp(eprover(PROBLEMS.sets), { input })).map(({ code }) => code)).toContain(
      "symbol-not-fresh",
    );
  });
});

describe("E as the user's prover", () => {
  it.each([false, true])("reads the steps that it is given, sorted: %s", (isSorted) => {
    const random = new StepGenerator(11, isSorted);
    for (let round = 0; round < 10; round++) {
      const { premises } = random.step();
      expect(eprover(problemText(premises, premises[0]))).toMatch(/SZS status (Theorem|ContradictoryAxioms)/);
    }
  });

  it("is asked about a step that stays unchecked", () => {
    const proof = `fof(a,axiom,![X]: ?[Y]: $$less(X,Y)). fof(b,plain,![X]: $$less(X,X),${by("r", "a")}).`;
    expect(
      diagnostics(checkTstp(proof, { settings: { prover: "eprover" } }))
        .map(({ message }) => message)
        .join(),
    ).toMatch(/and eprover (answered|gave)/);
  });
});
