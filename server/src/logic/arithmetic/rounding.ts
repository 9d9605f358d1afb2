// Over the integers, a sum of unknowns takes only multiples of its coefficients' greatest common divisor. So a bound
// on it can be moved to the nearest such multiple, and an equation with any other constant has no solution.
import type { Constraint } from "./constraint";
import { gcd, Rational } from "./rational";

const NEVER: Constraint = { coefficients: new Map(), constant: Rational.ONE, relation: "<=" };

/** The tightest constraint with the same solutions in integers. It is the given object if that is the tightest. */
export function rounded(constraint: Constraint): Constraint {
  const { coefficients, constant, relation } = constraint;
  if (coefficients.size === 0) return constraint;
  let [divisor, multiple] = [0n, 1n];
  for (const { numerator, denominator } of coefficients.values()) {
    divisor = gcd(divisor, numerator);
    multiple *= denominator / gcd(multiple, denominator);
  }
  const step = Rational.of(divisor, multiple);
  const steps = constant.over(step);
  if (relation !== "<" && steps.isInteger) return constraint;
  if (relation === "=") return NEVER;
  return { coefficients, constant: steps.floor().plus(Rational.ONE).times(step), relation: "<=" };
}
