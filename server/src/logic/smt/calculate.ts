import type { Rational } from "../arithmetic/rational";
import type { Op } from "./term";

export function isArithmetic(op: Op): boolean {
  return op === "+" || op === "-" || op === "*" || op === "/" || op === "to_real";
}

/** An arithmetic operator on numbers. Gives nothing for a division by zero, or if the numbers grow out of hand. */
export function calculate(op: Op, values: readonly Rational[]): Rational | undefined {
  let result = op === "-" && values.length === 1 ? values[0].negated() : values[0];
  for (const value of values.slice(1)) {
    if (op === "+") result = result.plus(value);
    else if (op === "-") result = result.minus(value);
    else if (op === "*") result = result.times(value);
    else if (value.isZero) return undefined;
    else result = result.over(value);
    if (!result.isModerate) return undefined;
  }
  return result;
}
