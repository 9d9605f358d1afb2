import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { convert } from "../../server/src/service/conversion";
import { StepGenerator } from "../logic/first-order/random-steps";
import { check, codes, contextWith, sourceOf } from "../support/checking";
import { run, scratch } from "../support/processes";

const PROBLEMS = {
  keys: readFileSync("examples/spass/valid.p", "utf8"),
  group: `cnf(unit, axiom, m(e,X) = X). cnf(inverse, axiom, m(i(X),X) = e). cnf(associative, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
    cnf(square, axiom, m(X,X) = e). cnf(goal, negated_conjecture, m(x,'Big y') != m('Big y',x)).`,
  drawers: `fof(two, axiom, ${["a", "b", "c"].map((sock) => `(in(${sock},top) | in(${sock},bottom))`).join(" & ")}).
    fof(goal, conjecture, ?[X]: ((in(a,X) & in(b,X)) | (in(a,X) & in(c,X)) | (in(b,X) & in(c,X)))).`,
  sets: `fof(subset, axiom, ![A,B]: (subset(A,B) <=> ![X]: (in(X,A) => in(X,B)))).
    fof(meet, axiom, ![A,B,X]: (in(X,meet(A,B)) <=> (in(X,A) & in(X,B)))).
    fof(goal, conjecture, ![A,B,C]: ((subset(A,B) & subset(A,C)) <=> subset(A,meet(B,C)))).`,
};

function proofOf(problem: string, options: string[] = []): string {
  const path = scratch({ "problem.p": problem });
  return run("SPASS", ["-TPTP", "-DocProof", "-TimeLimit=20", ...options, "problem.p"], { cwd: path() }).stdout;
}

function asTstp(proof: string, problem?: string): string {
  const input = problem === undefined ? undefined : sourceOf("input", problem);
  return convert({ proof: sourceOf("proof", proof), input }, "tstp", contextWith()).output.text;
}

it.each(Object.entries(PROBLEMS))("verifies and converts SPASS's proofs of %s", (_, problem) => {
  for (const options of [[], ["-Sorts=2", "-Select=2"], ["-Splits=0", "-ISHy", "-IURR", "-RTer=1"]]) {
    const proof = proofOf(problem, options);
    expect(codes(check(proof, { input: problem })), proof).toEqual([]);
    expect(check(asTstp(proof, problem), { input: problem }).verdict, proof).toBe("verified");
  }
});

it("verifies a damaged proof with splits only if it is right as TSTP too, where cases are plain literals", () => {
  const lines = proofOf(PROBLEMS.drawers)
    .split("Here is a proof")[1]
    .split("\n")
    .filter((line) => /^\d+\[/.test(line));
  const numbers = lines.map((line) => parseInt(line));
  const random = new StepGenerator(5, false);
  const damages = [
    (line: string) => line.replace(/\d+(?=\.\d+[,\]])/, () => `${numbers[random.below(numbers.length)]}`),
    (line: string) => line.replace(/\d+(?=\.\d+\])/, () => `${numbers[random.below(numbers.length)]}`),
    (line: string) => line.replace(/\|\|(.*)->(.*)\./, "||$2 ->$1."),
    (line: string) => line.replace(/-> \S+\)\**/, "->"),
    (line: string) => line.replace(/\b(top|a)\b/, (name) => (name === "a" ? "u" : "bottom")),
  ];
  expect(lines.filter((line) => line.includes("Spt")).length).toBeGreaterThan(2);
  const verdicts: string[] = [];
  for (const [index, line] of lines.entries()) {
    for (const damaged of damages.map((damage) => damage(line)).filter((changed) => changed !== line)) {
      const proof = lines.with(index, damaged).join("\n");
      verdicts.push(check(proof).verdict);
      if (verdicts.at(-1) === "verified") expect(check(asTstp(proof)).verdict, damaged).toBe("verified");
    }
  }
  expect(verdicts.filter((verdict) => verdict === "rejected").length).toBeGreaterThan(0.8 * verdicts.length);
});
