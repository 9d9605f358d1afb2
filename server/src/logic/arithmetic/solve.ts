// Decides a conjunction of linear constraints over the reals.
import { type Constraint, type Unknown } from "./constraint";
import { Elimination } from "./elimination";
import { Rational } from "./rational";
import { Row, type Spend } from "./row";
import { simplex } from "./simplex";

export type Solution =
  /** The non-zero Farkas multipliers, by the constraints' indexes. */
  | { readonly kind: "infeasible"; readonly multipliers: ReadonlyMap<number, Rational> }
  /** An unknown of the constraints that is not listed is zero. */
  | { readonly kind: "feasible"; readonly values: ReadonlyMap<Unknown, Rational> };

export function solveLinear(constraints: readonly Constraint[], spend: Spend): Solution {
  const elimination = new Elimination(constraints, spend);
  const { contradiction, rows, isEquation } = elimination;
  const outcome = contradiction ? { multipliers: contradiction } : simplex(rows, isEquation, spend);
  if (outcome.multipliers) return { kind: "infeasible", multipliers: elimination.multipliersFrom(outcome.multipliers) };
  const values = elimination.solutionFrom(outcome.values);
  const small = smallEnough(constraints, values);
  const concrete = [...values].map(
    ([unknown, { constant, delta }]) => [unknown, constant.plus(delta.times(small))] as const,
  );
  return { kind: "feasible", values: new Map(concrete) };
}

/** The first of 1, 1/2, 1/3, … that can stand for δ. */
function smallEnough(constraints: readonly Constraint[], values: ReadonlyMap<Unknown, Row>): Rational {
  let inverse = Rational.ONE;
  for (const constraint of constraints) {
    const { constant, delta } = Row.of(constraint).at(values);
    if (delta.sign <= 0) continue;
    const needed = delta.over(constant.negated()).ceiling();
    if (needed.compare(inverse) > 0) inverse = needed;
  }
  return Rational.ONE.over(inverse);
}
