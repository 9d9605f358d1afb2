import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Judge } from "../../server/src/logic/smt/judge";
import { Budget } from "../../server/src/proof/budget";
import { lemmaSource, type Logic } from "../support/random-lemmas";
import { DECLARATIONS, readFormulas } from "../support/smt";

const RUNS = Number(process.env.PROOFLENS_RUNS ?? 300);

test.each<[Logic, boolean]>([
  ["uf", false],
  ["uf", true],
  ["lra", false],
  ["lra", true],
  ["uflra", true],
  ["uflia", true],
])("random %s lemmas (rich: %s) get the verdict of cvc5", (logic, rich) => {
  const next = lemmaSource(7, logic, { rich });
  const lemmas = Array.from({ length: RUNS }, (_, run) => next(3 + (run % 12)));
  const queries = lemmas.map((lemma) => `(push 1)(assert (not (or ${lemma.join(" ")})))(check-sat)(pop 1)`);
  const answers = execFileSync("cvc5", ["--incremental", "--force-logic=ALL"], {
    input: DECLARATIONS + queries.join("\n"),
    encoding: "utf8",
  })
    .trim()
    .split("\n");
  const { terms, formulas } = readFormulas(lemmas.map((lemma) => `(or ${lemma.join(" ")})`));
  const judge = new Judge(terms, new Budget(), { integers: true });
  const verdicts = formulas.map(
    ({ args }) => ({ valid: "unsat", invalid: "sat", unknown: "unknown" })[judge.clause(args).kind],
  );
  const differing = lemmas
    .map((lemma, at) => [verdicts[at], lemma.join(" ")])
    .filter(([verdict], at) => verdict !== answers[at]);
  expect(differing.filter(([verdict]) => logic !== "uflia" || verdict !== "unknown").slice(0, 3)).toEqual([]);
  expect(differing.length).toBeLessThan(RUNS / 50);
  for (const answer of ["sat", "unsat"])
    expect(answers.filter((each) => each === answer).length).toBeGreaterThan(RUNS / 10);
});
