// Proofs that Debian's SAT solvers write, whole and damaged.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkForward, formulaText, parseSteps, proofText, seeded } from "../formats/drat/reference";
import { cnf, lines } from "../formats/drat/support";
import { check, checkFile, codes } from "../support/checking";
import { prooflens, run, scratch } from "../support/processes";

const range = (length: number) => Array.from({ length }, (_, at) => at);

function pigeons(holes: number) {
  const seat = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const apart = (hole: number) =>
    range(holes + 1).flatMap((one) => range(one).map((other) => [-seat(one, hole), -seat(other, hole)]));
  return [
    ...range(holes + 1).map((pigeon) => range(holes).map((hole) => seat(pigeon, hole))),
    ...range(holes).flatMap(apart),
  ];
}

function random3Sat(variables: number, seed: number) {
  const below = seeded(seed);
  const clause = () => {
    const chosen = new Set<number>();
    while (chosen.size < 3) chosen.add(1 + below(variables));
    return [...chosen].map((variable) => (below(2) ? variable : -variable));
  };
  return range(6 * variables).map(clause);
}

const SOLVERS: Record<string, (formula: string, proof: string) => [string, string[]]> = {
  "cadical, text": (formula, proof) => ["cadical", ["-q", "--no-binary", formula, proof]],
  "cadical, binary": (formula, proof) => ["cadical", ["-q", formula, proof]],
  cryptominisat: (formula, proof) => ["cryptominisat5", ["--verb", "0", formula, proof]],
  picosat: (formula, proof) => ["picosat.trace", ["-R", proof, formula]],
};

function solved(solver: string, clauses: number[][]) {
  const path = scratch({ "f.cnf": cnf(formulaText(clauses)) });
  expect(run(...SOLVERS[solver](path("f.cnf"), path("f.proof"))).status).toBe(20);
  return path;
}

describe.each(Object.keys(SOLVERS))("%s", (solver) => {
  test.each([
    ["pigeons", pigeons(6)],
    ["random", random3Sat(130, 1)],
  ])("%s is verified in full, and not without a clause that it needs", (_, clauses) => {
    const path = solved(solver, clauses);
    for (const settings of [{}, { all: true }, { deletion: "specified" as const }]) {
      const analysis = checkFile(path("f.proof"), undefined, settings);
      expect([analysis.verdict, codes(analysis)]).toEqual(["verified", []]);
    }
    const satisfiable = clauses.filter((clause) => clause.some((literal) => literal < 0));
    expect(check(readFileSync(path("f.proof")), { input: cnf(formulaText(satisfiable)) }).verdict).toBe("rejected");
  });
});

test("the wrong steps of a damaged proof are those that a naive checker finds", () => {
  const clauses = random3Sat(45, 2);
  const steps = parseSteps(readFileSync(solved("cadical, text", clauses)("f.proof"), "utf8"));
  const below = seeded(3);
  let rejected = 0;
  for (let round = 0; round < 20; round++) {
    const at = below(steps.length);
    const damaged = steps.with(at, { ...steps[at], clause: steps[at].clause.slice(1) });
    const { checked } = check(lines(proofText(damaged)), { input: cnf(formulaText(clauses)), settings: { all: true } });
    expect(checked.tally.rejected).toBe(checkForward(clauses, damaged, true).wrong.length);
    rejected += Math.sign(checked.tally.rejected);
  }
  expect(rejected).toBeGreaterThan(5);
});

test("a proof for another formula is told so", () => {
  const proof = readFileSync(solved("cadical, binary", random3Sat(130, 1))("f.proof"));
  expect(codes(check(proof, { input: cnf(formulaText(random3Sat(130, 2))) }))).toContain("1 input-mismatch");
});

test("on a large proof, two threads and one agree", () => {
  const path = solved("cadical, text", pigeons(8));
  const satisfiable = scratch({ "f.cnf": cnf(formulaText(pigeons(8).slice(0, -1))) })("f.cnf");
  const report = (formula: string, threads: number) =>
    JSON.parse(prooflens(["check", path("f.proof"), "--input", formula, "--json", "--threads", `${threads}`]).stdout);
  expect([1, 2].map((threads) => report(path("f.cnf"), threads).verdict)).toEqual(["verified", "verified"]);
  const alone = report(satisfiable, 1);
  expect([alone.verdict, report(satisfiable, 2)]).toEqual(["rejected", alone]);
});
