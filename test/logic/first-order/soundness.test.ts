import { describe, expect, it } from "vitest";
import { decideEntailment } from "../../../server/src/logic/first-order/entailment/entailment";
import { and, type Formula, not } from "../../../server/src/logic/first-order/formula";
import { findModel } from "../../../server/src/logic/first-order/models/finite-search";
import { Model } from "../../../server/src/logic/first-order/models/model";
import { Clausifier } from "../../../server/src/logic/first-order/normal-form/clausify";
import { nnfOf } from "../../../server/src/logic/first-order/normal-form/nnf";
import { printFormula } from "../../../server/src/logic/first-order/print";
import { saturate } from "../../../server/src/logic/first-order/saturation/saturate";
import type { Term, Variable } from "../../../server/src/logic/first-order/term";
import { Work } from "../../../server/src/logic/first-order/work";
import { Budget } from "../../../server/src/proof/budget";
import { type RandomStep, StepGenerator } from "./random-steps";

const STEPS = Number(process.env.RANDOM_STEPS ?? 400);
const budget = new Budget();

/** Tarski's definition with no short cuts, apart from the product's own evaluator. */
function isTrue(formula: Formula, model: Model, values = new Map<Variable, number>()): boolean {
  const valueOf = (term: Term): number => {
    if (term.kind === "variable") return values.get(term)!;
    const args = term.args.map(valueOf);
    return term.symbol.name === "=" ? Number(args[0] === args[1]) : model.valueAt(term.symbol, args);
  };
  const holds = (part: Formula) => isTrue(part, model, values);
  if (formula.kind === "constant") return formula.value;
  if (formula.kind === "atom") return valueOf(formula.atom) === 1;
  if (formula.kind === "not") return !holds(formula.body);
  if ("parts" in formula) return formula.parts[formula.kind === "and" ? "every" : "some"](holds);
  if ("left" in formula) {
    const table = { implies: "1101", "implied-by": "1011", iff: "1001", xor: "0110", nor: "1000", nand: "1110" };
    return table[formula.kind][2 * Number(holds(formula.left)) + Number(holds(formula.right))] === "1";
  }
  const [first, ...others] = formula.variables;
  const inner = others.length > 0 ? { ...formula, variables: others } : formula.body;
  const elements = [...Array(model.sizeOf(first.sort)).keys()];
  return elements[formula.kind === "forall" ? "every" : "some"]((element) =>
    isTrue(inner, model, new Map(values).set(first, element)),
  );
}

function randomModel(generator: StepGenerator): Model {
  const model = new Model(new Map(generator.sorts.map((sort) => [sort, 1 + generator.below(3)])));
  for (const symbol of generator.symbols) {
    let tuples: number[][] = [[]];
    for (const sort of symbol.argumentSorts!) {
      tuples = tuples.flatMap((tuple) => [...Array(model.sizeOf(sort)).keys()].map((element) => [...tuple, element]));
    }
    for (const tuple of tuples) model.set(symbol, tuple, generator.below(model.sizeOf(symbol.sort)));
  }
  return model;
}

const denialOf = ({ premises, conclusion }: RandomStep): Formula => and([not(conclusion), ...premises]);

describe.each([false, true])("random steps, sorted: %s", (isSorted) => {
  it("no small model refutes an accepted step, and the model of a rejected one does", () => {
    const generator = new StepGenerator(20, isSorted);
    const models = Array.from({ length: 120 }, () => randomModel(generator));
    const counts = { proved: 0, refuted: 0, unknown: 0 };
    for (let index = 0; index < STEPS; index++) {
      const step = generator.step();
      const denial = denialOf(step);
      const answer = decideEntailment(step.premises, step.conclusion, { budget, effort: "quick" });
      counts[answer.kind]++;
      if (answer.kind === "proved")
        expect(
          models.some((model) => isTrue(denial, model)),
          printFormula(denial),
        ).toBe(false);
      if (answer.kind === "refuted" && answer.method === "a countermodel")
        expect(isTrue(denial, answer.model), printFormula(denial)).toBe(true);
    }
    expect(counts.proved).toBeGreaterThan(STEPS / 5);
    expect(counts.refuted).toBeGreaterThan(STEPS / 5);
    expect(counts.unknown).toBeLessThan(STEPS / 40);
  });

  it("superposition alone never refutes what has a model, nor saturates what follows", () => {
    const generator = new StepGenerator(21, isSorted);
    const counts = { refutation: 0, saturated: 0 };
    for (let index = 0; index < STEPS / 2; index++) {
      const step = generator.step();
      const work = () => new Work(budget, 30_000);
      const clauses = new Clausifier(new Work(budget, Infinity)).clausify(nnfOf(denialOf(step)));
      const strategy = { selects: index % 2 === 0, reverses: index % 3 === 0, isCautious: true, turnsPerOldest: 4 };
      const result = work().run((bound) => saturate(clauses, [], strategy, bound));
      if (!result || (result.kind === "saturated" && !result.isComplete)) continue;
      counts[result.kind]++;
      const isContradicted =
        result.kind === "refutation"
          ? work().run((bound) => findModel(clauses, generator.sorts, bound)) !== undefined
          : decideEntailment(step.premises, step.conclusion, { budget, effort: "quick" }).kind === "proved";
      expect(isContradicted, `${result.kind}: ${printFormula(denialOf(step))}`).toBe(false);
    }
    expect(Math.min(counts.refutation, counts.saturated)).toBeGreaterThan(STEPS / 12);
  });
});
