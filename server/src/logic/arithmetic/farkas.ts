// The validator for arithmetic. By Farkas' lemma, constraints have no real solution exactly if some combination of
// them, with no negative multiple of an inequality, is a false statement about a constant.
import { addTo, type Constraint, type Unknown } from "./constraint";
import { Rational } from "./rational";

/** Whether the constraints, each times its multiplier, add up to a contradiction. */
export function addUpToContradiction(constraints: readonly Constraint[], multipliers: readonly Rational[]): boolean {
  const sum = new Map<Unknown, Rational>();
  let constant = Rational.ZERO;
  let isStrict = false;
  for (let at = 0; at < constraints.length; at++) {
    const { coefficients, relation } = constraints[at];
    const multiplier = multipliers[at];
    if (relation !== "=" && multiplier.sign < 0) return false;
    if (relation === "<" && multiplier.sign > 0) isStrict = true;
    constant = constant.plus(multiplier.times(constraints[at].constant));
    coefficients.forEach((coefficient, unknown) => addTo(sum, unknown, multiplier.times(coefficient)));
  }
  return sum.size === 0 && (constant.sign > 0 || (constant.isZero && isStrict));
}
