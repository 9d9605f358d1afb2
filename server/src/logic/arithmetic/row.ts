// A linear form that can be changed in place. Its constant has a part in δ, an infinitesimal positive number, with
// which `f < 0` becomes `f + δ <= 0` (Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)").
import { addTo, type Constraint, type Unknown } from "./constraint";
import { Rational } from "./rational";

/** Told of work as it is done. It may throw to end the search. */
export type Spend = (work: number) => void;

export class Row {
  constructor(
    readonly coefficients = new Map<Unknown, Rational>(),
    public constant = Rational.ZERO,
    public delta = Rational.ZERO,
  ) {}

  /** The row that the constraint says is at most zero, or zero. */
  static of({ coefficients, constant, relation }: Constraint): Row {
    return new Row(new Map(coefficients), constant, relation === "<" ? Rational.ONE : Rational.ZERO);
  }

  /** The sign of its constant. */
  get sign(): number {
    return this.constant.sign || this.delta.sign;
  }

  add(factor: Rational, other: Row): this {
    other.coefficients.forEach((coefficient, unknown) => addTo(this.coefficients, unknown, factor.times(coefficient)));
    if (!other.constant.isZero) this.constant = this.constant.plus(factor.times(other.constant));
    if (!other.delta.isZero) this.delta = this.delta.plus(factor.times(other.delta));
    return this;
  }

  /** The factor must not be zero. */
  scale(factor: Rational): this {
    this.coefficients.forEach((coefficient, unknown, all) => all.set(unknown, coefficient.times(factor)));
    this.constant = this.constant.times(factor);
    this.delta = this.delta.times(factor);
    return this;
  }

  /** Its value, given constant rows as the values of unknowns. Those without one are zero. */
  at(values: ReadonlyMap<Unknown, Row>): Row {
    const sum = new Row(new Map(), this.constant, this.delta);
    for (const [unknown, coefficient] of this.coefficients) {
      const value = values.get(unknown);
      if (value) sum.add(coefficient, value);
    }
    return sum;
  }
}

/** Multipliers by the constraints' indexes that add up to a contradiction, or constant rows that solve them all. */
export type Outcome =
  | { readonly multipliers: Map<number, Rational>; readonly values?: undefined }
  | { readonly multipliers?: undefined; readonly values: Map<Unknown, Row> };
