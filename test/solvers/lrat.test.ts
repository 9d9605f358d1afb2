// Cores, skeletons and migrations with Debian's solvers, through the command line.
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Clause, formulaText, seeded } from "../formats/drat/reference";
import { cnf } from "../formats/drat/support";
import { checkFile } from "../support/checking";
import { prooflens, run, scratch } from "../support/processes";

function randomFormula(variables: number, clauses: number): Clause[] {
  const below = seeded(3);
  const literal = (third: number) => (1 + 3 * below(variables / 3) + third) * (below(2) ? 1 : -1);
  return Array.from({ length: clauses }, () => [0, 1, 2].map(literal));
}

/** A folder with an unsatisfiable formula that takes some thousands of conflicts, and ways to run programs in it. */
function bench(formula = randomFormula(180, 860)) {
  const path = scratch({ "f.cnf": cnf(formulaText(formula)) });
  const solve = (command: string, cwd = path()) => run(command.split(" ")[0], command.split(" ").slice(1), { cwd });
  function tool(command: string) {
    const { stdout, stderr, status } = prooflens([...command.split(" "), "--json"], { cwd: path() });
    expect(status, stdout + stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return { path, solve, tool, verdictOf: (name: string) => checkFile(path(name), path("f.cnf")).verdict };
}

test("the core of CaDiCaL's proof is unsatisfiable, and its LRAT is verified", () => {
  const { solve, tool, verdictOf } = bench();
  solve("cadical -q f.cnf f.drat");
  tool("convert f.drat --to core -o core.cnf");
  tool("convert f.drat --to lrat-binary -o f.lrat.gz");
  expect([solve("picosat core.cnf").status, verdictOf("f.lrat.gz")]).toEqual([20, "verified"]);
});

describe("skeletons", () => {
  function withSkeleton() {
    const folder = bench();
    folder.solve("cadical -q f.cnf f.drat");
    expect(folder.tool("skeleton f.drat -o f.skeleton").clauses).toBe(10);
    return folder;
  }

  test.each(["--threads 2 --chunks 3", "--threads 2 --cadical cadical"])("rebuild %s", (options) => {
    const { tool, verdictOf } = withSkeleton();
    tool(`rebuild f.skeleton -o new.drat ${options}`);
    expect(verdictOf("new.drat")).toBe("verified");
  });

  test.each(["--threads 2", "--threads 2 --cadical cadical"])("rebuild %s finds a formula satisfiable", (options) => {
    const { path } = bench(randomFormula(60, 100));
    writeFileSync(path("f.skeleton"), "1 2 3 4 0 -1 -1 9 1\n5 6 7 8 0 -1 -1 10 1\n");
    const { status, stdout } = prooflens(`rebuild f.skeleton -o new.drat ${options}`.split(" "), { cwd: path() });
    // Both chunks have a model, and either may find it first.
    expect([status, stdout]).toEqual([1, expect.stringMatching(/does not imply|are satisfiable/)]);
  });

  test.each([
    ["--chunks 4", "cadical -q {} {.}.drat"],
    ["--as dimacs", "picosat.trace -R {.}.drat {}"],
  ])("split %s, GNU parallel and stitch", (options, solver) => {
    const { tool, solve, path, verdictOf } = withSkeleton();
    const { jobs } = tool(`split f.skeleton -o jobs ${options}`);
    const { stdout } = solve(`parallel -j2 ${solver} :::: jobs.txt`, path("jobs"));
    expect(stdout.match(/UNSATISFIABLE/g)).toHaveLength(jobs);
    tool("stitch jobs/jobs.txt --input f.cnf -o new.drat");
    expect(verdictOf("new.drat")).toBe("verified");
  });
});

describe("migration", () => {
  test.each([
    ["picosat.trace -R second.proof state/resume.cnf", 0],
    ["cryptominisat5 --verb 0 state/resume.cnf second.proof", 0],
    ["picosat.trace -R second.proof state/resume.cnf", 5001],
  ])("CaDiCaL stops at a conflict limit and %s finishes, with %d bytes lost", (command, lost) => {
    const { solve, tool, path, verdictOf } = bench();
    expect(solve("cadical -q -c 1000 f.cnf f.drat").status).toBe(0);
    const written = readFileSync(path("f.drat"));
    writeFileSync(path("f.drat"), written.subarray(0, written.length - lost));
    expect(verdictOf("f.drat")).toBe("incomplete");
    tool("export-state f.drat -o state");
    expect(solve(command).status).toBe(20);
    expect(verdictOf("second.proof")).toBe("rejected");
    tool("join f.drat second.proof -o joined.drat");
    expect(verdictOf("joined.drat")).toBe("verified");
  });

  test("a model of what CaDiCaL has simplified is repaired with its stack", () => {
    const { solve, tool, path } = bench(randomFormula(180, 500));
    solve("cadical -q -P1 -c 0 -o simple.cnf -e stack.txt f.cnf");
    writeFileSync(path("model"), solve("picosat simple.cnf").stdout);
    const { satisfies, flipped } = tool("repair-model model --input f.cnf -o out --layout cadical --stack stack.txt");
    expect(satisfies).toBe(true);
    expect(flipped).toBeGreaterThan(0);
  });
});
