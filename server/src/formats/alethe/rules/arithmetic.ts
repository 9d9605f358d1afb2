// `la_generic`, by its own coefficients. Where they are wrong, simplex decides instead.
import { addUpToContradiction } from "../../../logic/arithmetic/farkas";
import type { Rational } from "../../../logic/arithmetic/rational";
import { complement } from "../../../logic/propositional/literal";
import { calculate } from "../../../logic/smt/calculate";
import { factOf } from "../../../logic/smt/facts";
import type { Term } from "../../../logic/smt/term";
import type { Reasoner } from "../reasoner";
import type { Inference, Outcome, Rule } from "./rule";

/** In a logic of integers, veriT writes a half as `(div 1 2)`. */
function coefficientOf({ value, op, head, args }: Term): Rational | undefined {
  if (value || (op !== "-" && head.name !== "div") || args.length === 0) return value;
  const parts = args.map(coefficientOf);
  return parts.every((part) => part !== undefined) ? calculate(op === "-" ? op : "/", parts) : undefined;
}

function byCoefficients({ clause, step }: Inference, reasoner: Reasoner): Outcome {
  const assumed = clause.map((literal) => complement(factOf(literal)));
  const constraints = assumed.flatMap((fact) => reasoner.constraints.of(fact, true) ?? []);
  const coefficients = step.args.flatMap(({ term }) => coefficientOf(term) ?? []);
  if (constraints.length < clause.length) return "some literal is no linear comparison";
  if (coefficients.length !== clause.length) return "it does not have one coefficient for each literal";
  // Alethe turns each comparison into ≥, and the validator into ≤, which changes the sign for equations.
  const multipliers = coefficients.map((value, at) =>
    constraints[at].relation === "=" ? value.negated() : value.abs(),
  );
  if (!addUpToContradiction(constraints, multipliers))
    return "its negated literals, times its coefficients, do not add up to a contradiction";
  return { kind: "multipliers", assumed, multipliers: coefficients };
}

export const ARITHMETIC_RULES: Readonly<Record<string, Rule>> = {
  la_generic: { summary: "the negated literals add up to a contradiction", check: byCoefficients, isStrict: false },
};
