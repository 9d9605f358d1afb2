import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { decideEntailment } from "../../server/src/logic/first-order/entailment/entailment";
import { printFormula } from "../../server/src/logic/first-order/print";
import { Budget } from "../../server/src/proof/budget";
import { type RandomStep, StepGenerator } from "../logic/first-order/random-steps";

const STEPS = Number(process.env.RANDOM_STEPS ?? 80);

function problemOf({ sorts, symbols }: StepGenerator, { premises, conclusion }: RandomStep): string {
  const types = symbols.map(({ name, argumentSorts, sort, arity }) => {
    const args = arity > 1 ? `(${argumentSorts!.join(" * ")})` : argumentSorts![0];
    return `${name}: ${arity > 0 ? `${args} > ` : ""}${sort}`;
  });
  const declared = sorts.filter((sort) => sort !== "$i").map((sort) => `${sort}: $tType`);
  return [
    ...[...declared, ...types].map((type, index) => `tff(t${index}, type, ${type}).`),
    ...premises.map((premise, index) => `tff(p${index}, axiom, ${printFormula(premise)}).`),
    `tff(c, axiom, ~(${printFormula(conclusion)})).`,
  ].join("\n");
}

it.each([false, true])("agrees with E on random steps, sorted: %s", (isSorted) => {
  const generator = new StepGenerator(7, isSorted);
  const agreed = { proved: 0, refuted: 0 };
  for (let index = 0; index < STEPS; index++) {
    const step = generator.step();
    const problem = problemOf(generator, step);
    const e = spawnSync("eprover", ["--satauto", "-s", "--processed-clauses-limit=60", "--soft-cpu-limit=2"], {
      input: problem,
      encoding: "utf8",
    });
    const status = /SZS status (\w+)/.exec(e.stdout)?.[1];
    expect(status, `${e.error ?? e.stderr}\n${problem}`).toBeDefined();
    if (status !== "Unsatisfiable" && status !== "Satisfiable") continue;
    const expected = status === "Unsatisfiable" ? "proved" : "refuted";
    expect(decideEntailment(step.premises, step.conclusion, { budget: new Budget() }).kind, problem).toBe(expected);
    agreed[expected]++;
  }
  expect(Math.min(agreed.proved, agreed.refuted)).toBeGreaterThan(STEPS / 6);
});
