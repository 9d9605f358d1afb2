import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { StepStatus } from "../../server/src/proof/step-graph";
import { compress } from "../../server/src/service/compression";
import { check, codes, contextWith } from "../support/checking";
import { run, scratch } from "../support/processes";

const FINE = ["--simplification=none", "--dag-thresh=0", "--proof-granularity=theory-rewrite"];
const PROBLEMS = ["chains", "diamonds", "group", "monotone", "schedule", "skolem"];

const problemNamed = (name: string) => readFileSync(`test/solvers/smt-problems/${name}.smt2`, "utf8");

function proofOf(problem: string, options: string[]) {
  const path = scratch({ "problem.smt2": problem })("problem.smt2");
  return run("cvc5", ["--dump-proofs", "--proof-format-mode=alethe", ...options, path]).stdout;
}

/** Turns round every third equation, as veriT might. */
function withTurnedEquations(proof: string) {
  const open: string[][] = [[]];
  let equations = 0;
  for (const token of proof.match(/[()]|[^\s()]+/g)!) {
    if (token === "(") open.push([]);
    else if (token !== ")") open.at(-1)!.push(token);
    else {
      const [head, ...rest] = open.pop()!;
      if (head === "=" && ++equations % 3 === 0) rest.reverse();
      open.at(-1)!.push(`(${[head, ...rest].join(" ")})`);
    }
  }
  return open[0].join("\n");
}

describe.each(PROBLEMS)("cvc5's proof of %s", (name) => {
  const input = problemNamed(name);

  test.each([[FINE], [[]]])("is verified, and compresses, with the options %j", (options) => {
    const analysis = check(proofOf(input, options), { input });
    expect([analysis.format.id, analysis.verdict]).toEqual(["alethe", "verified"]);
    const { result, refused, before, after } = compress(analysis, {}, contextWith());
    expect([result.verdict, refused]).toEqual(["verified", 0]);
    expect(after.length).toBeLessThan(before.length);
  });

  test("is verified with its equations turned round", () => {
    expect(codes(check(withTurnedEquations(proofOf(input, FINE)), { input }))).toEqual([]);
  });
});

describe("a corrupted step that z3 finds wrong is never verified", () => {
  const STEP = /^\(step (\S+) \(cl (.*)\) :rule (\w+)(?: :premises \(([^)]*)\))?/;
  const SWAPS = [
    ["<=", "<"],
    [">=", ">"],
    ["(and ", "(or "],
    ["(or ", "(and "],
    ["(not ", "(and true "],
    [" 1)", " 2)"],
    [" a", " b"],
    ["(= ", "(distinct "],
  ];

  test.each(["chains", "diamonds", "schedule"])("in the proof of %s", (name) => {
    const input = problemNamed(name);
    const lines = proofOf(input, FINE).split("\n");
    const clauses = new Map(
      lines
        .map((line) => STEP.exec(line) ?? /^\(assume (\S+) (.*)\)$/.exec(line))
        .map((match) => [match?.[1], match?.[2]]),
    );
    const corruptions = fc
      .sample(fc.tuple(fc.nat(lines.length - 1), fc.nat()), { seed: 1, numRuns: 80 })
      .flatMap(([at, pick]) => {
        const [, id, clause, rule, premises = ""] = STEP.exec(lines[at]) ?? [];
        const swaps = SWAPS.filter(([from]) => clause?.includes(from));
        if (swaps.length === 0 || rule === "subproof") return [];
        const damaged = clause.replace(...(swaps[pick % swaps.length] as [string, string]));
        const given = premises
          .split(" ")
          .filter(Boolean)
          .map((premise) => `(assert (or false ${clauses.get(premise)}))`);
        return [
          {
            id,
            proof: lines.with(at, lines[at].replace(clause, damaged)).join("\n"),
            query: `(push)${given.join("")}(assert (not (or false ${damaged})))(check-sat)(pop)`,
          },
        ];
      });
    const declarations = input.match(/^\(declare-.*/gm)!.join("");
    const script = declarations + corruptions.map(({ query }) => `${query}(echo "#")`).join("\n");
    const answers = run("z3", ["-in"], { input: script })
      .stdout.split("#")
      .map((answer) => answer.trim());
    const wrong = corruptions.filter((_, at) => answers[at] === "sat");
    expect(wrong.length).toBeGreaterThan(15);
    for (const { id, proof } of wrong.slice(0, 25)) {
      const { checked, verdict } = check(proof, { input });
      const step = Array.from({ length: checked.graph().size }, (_, each) => checked.label(each)).indexOf(id);
      expect([id, verdict === "verified", checked.graph().status(step) === StepStatus.Verified]).toEqual([
        id,
        false,
        false,
      ]);
    }
  });
});
