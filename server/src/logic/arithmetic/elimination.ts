// Removes, before the simplex starts, the unknowns for which Fourier-Motzkin elimination makes no new constraint:
// those bounded on one side only, and those that one constraint bounds on one side. Most lemmas are chains that
// this settles in linear time, where pivoting would fill the tableau. Both steps keep the constraints' solvability.
import { addTo, type Constraint, type Unknown } from "./constraint";
import { Rational } from "./rational";
import { Row, type Spend } from "./row";

/** With more rows than this on both sides, an unknown is left to the simplex. */
const MOST_COMBINED = 6;

export class Elimination {
  /** What is left, by the index of the constraint that each row started as. */
  readonly rows = new Map<number, Row>();
  /** Multipliers for a row that has become a false statement about a constant. */
  contradiction: Map<number, Rational> | undefined;

  private readonly holders = new Map<Unknown, Set<number>>();
  /** A Set is iterated in order, and also over what is added meanwhile. */
  private readonly waiting = new Set<Unknown>();
  private readonly additions: { target: number; factor: Rational; pivot: number }[] = [];
  private readonly removals: { unknown: Unknown; bounds: Row[]; isTight: boolean }[] = [];

  constructor(
    private readonly constraints: readonly Constraint[],
    private readonly spend: Spend,
  ) {
    constraints.forEach((constraint, index) => {
      this.rows.set(index, Row.of(constraint));
      for (const unknown of constraint.coefficients.keys()) this.note(unknown, index, true);
      this.settleIfConstant(index);
    });
    for (const unknown of this.waiting) {
      if (this.contradiction) break;
      this.waiting.delete(unknown);
      this.eliminate(unknown);
    }
  }

  readonly isEquation = (index: number): boolean => this.constraints[index].relation === "=";

  /** Turns multipliers of the rows that are left into multipliers of the constraints. */
  multipliersFrom(multipliers: Map<number, Rational>): Map<number, Rational> {
    for (const { target, factor, pivot } of this.additions.toReversed()) {
      const multiplier = multipliers.get(target);
      if (multiplier) addTo(multipliers, pivot, multiplier.times(factor));
    }
    return multipliers;
  }

  /** Extends a solution of the rows that are left to the removed unknowns. Where it can, it leaves them zero. */
  solutionFrom(values: Map<Unknown, Row>): Map<Unknown, Row> {
    for (const { unknown, bounds, isTight } of this.removals.toReversed()) {
      const value = new Row();
      values.set(unknown, value);
      for (const bound of bounds) {
        const excess = bound.at(values);
        if (isTight || excess.sign > 0) value.add(Rational.MINUS_ONE.over(bound.coefficients.get(unknown)!), excess);
      }
    }
    return values;
  }

  private eliminate(unknown: Unknown): void {
    const holders = this.holders.get(unknown)!;
    if (holders.size === 0) return;
    const equations: number[] = [];
    const above: number[] = [];
    const below: number[] = [];
    for (const index of holders) {
      const side = this.isEquation(index) ? equations : this.coefficient(index, unknown).sign > 0 ? above : below;
      const isTwoSided = side.push(index) > 0 && (equations.length > 0 || (above.length > 0 && below.length > 0));
      if (isTwoSided && holders.size > MOST_COMBINED) return;
    }
    this.spend(holders.size);
    if (equations.length === 0 && (above.length === 0 || below.length === 0)) {
      this.removals.push({ unknown, bounds: [...holders].map((index) => this.remove(index)), isTight: false });
      return;
    }
    const pivots = equations.length > 0 ? equations : [above, below].filter((side) => side.length === 1).flat();
    const lengthOf = (index: number): number => this.rows.get(index)!.coefficients.size;
    if (pivots.length > 0)
      this.combine(
        unknown,
        pivots.reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a)),
      );
  }

  private combine(unknown: Unknown, pivot: number): void {
    const row = this.remove(pivot);
    const coefficient = row.coefficients.get(unknown)!.negated();
    this.removals.push({ unknown, bounds: [row], isTight: true });
    for (const target of [...this.holders.get(unknown)!]) {
      const factor = this.coefficient(target, unknown).over(coefficient);
      const { coefficients } = this.rows.get(target)!.add(factor, row);
      this.additions.push({ target, factor, pivot });
      for (const other of row.coefficients.keys()) this.note(other, target, coefficients.has(other));
      this.settleIfConstant(target);
      this.spend(row.coefficients.size);
    }
  }

  private settleIfConstant(index: number): void {
    const { coefficients, sign } = this.rows.get(index)!;
    if (coefficients.size > 0) return;
    this.rows.delete(index);
    if (sign > 0) this.contradiction ??= new Map([[index, Rational.ONE]]);
    if (sign < 0 && this.isEquation(index)) this.contradiction ??= new Map([[index, Rational.MINUS_ONE]]);
  }

  private remove(index: number): Row {
    const row = this.rows.get(index)!;
    this.rows.delete(index);
    for (const unknown of row.coefficients.keys()) this.note(unknown, index, false);
    return row;
  }

  private note(unknown: Unknown, index: number, holds: boolean): void {
    let holders = this.holders.get(unknown);
    if (!holders) this.holders.set(unknown, (holders = new Set()));
    if (holds) holders.add(index);
    else holders.delete(index);
    this.waiting.add(unknown);
  }

  private coefficient(index: number, unknown: Unknown): Rational {
    return this.rows.get(index)!.coefficients.get(unknown)!;
  }
}
