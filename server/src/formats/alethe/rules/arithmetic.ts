// `la_generic`, by its own coefficients. Where they need rounding to integers or are wrong, simplex decides instead.
import { addUpToContradiction } from "../../../logic/arithmetic/farkas";
import { complement } from "../../../logic/propositional/literal";
import { factOf } from "../../../logic/smt/facts";
import type { Reasoner } from "../reasoner";
import type { Inference, Outcome, Rule } from "./rule";

function byCoefficients({ clause, step }: Inference, reasoner: Reasoner): Outcome {
  const assumed = clause.map((literal) => complement(factOf(literal)));
  const constraints = assumed.flatMap((fact) => reasoner.constraints.of(fact) ?? []);
  const coefficients = step.args.flatMap(({ term }) => term.value ?? []);
  if (constraints.length < clause.length) return "some literal is no linear comparison";
  if (coefficients.length !== clause.length) return "it does not have one coefficient for each literal";
  // Alethe turns each comparison into ≥, and the validator into ≤, which changes the sign for equations.
  const multipliers = coefficients.map((value, at) =>
    constraints[at].relation === "=" ? value.negated() : value.abs(),
  );
  if (!addUpToContradiction(constraints, multipliers))
    return "its negated literals, times its coefficients, do not add up to a contradiction";
  return { kind: "multipliers", assumed, multipliers: step.args.map(({ term }) => term) };
}

export const ARITHMETIC_RULES: Readonly<Record<string, Rule>> = {
  la_generic: { summary: "the negated literals add up to a contradiction", check: byCoefficients, isStrict: false },
};
