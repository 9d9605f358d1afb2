import { Rational } from "./rational";

/** Any number from 0 that the caller likes. */
export type Unknown = number;

/** A sum of unknowns, each with a coefficient other than zero, and a constant. */
export interface LinearForm {
  readonly coefficients: ReadonlyMap<Unknown, Rational>;
  readonly constant: Rational;
}

/** Says how the form compares with zero. */
export interface Constraint extends LinearForm {
  readonly relation: "<" | "<=" | "=";
}

/** Adds to a coefficient, and drops it if that makes it zero. */
export function addTo(coefficients: Map<Unknown, Rational>, unknown: Unknown, amount: Rational): void {
  const sum = coefficients.get(unknown)?.plus(amount) ?? amount;
  if (sum.isZero) coefficients.delete(unknown);
  else coefficients.set(unknown, sum);
}

export function valueOfForm({ coefficients, constant }: LinearForm, valueOf: (unknown: Unknown) => Rational): Rational {
  let sum = constant;
  for (const [unknown, coefficient] of coefficients) sum = sum.plus(coefficient.times(valueOf(unknown)));
  return sum;
}

/** The same ratios, as the smallest whole numbers. */
export function inWholeNumbers(numbers: readonly Rational[]): Rational[] {
  const first = numbers.find((number) => !number.isZero)?.abs() ?? Rational.ONE;
  const scale = numbers.reduce(
    (scale, number) => scale.times(Rational.of(number.times(scale).denominator)),
    Rational.ONE.over(first),
  );
  return numbers.map((number) => number.times(scale));
}
