// What terms mean in linear arithmetic. The unknowns are the ids of the terms that are not linear operations: variables
// and applications, but also `ite`, products of unknowns and divisions by zero. Each of those has some value, so what
// holds for all values of the unknowns holds for the terms.
import { addTo, type Constraint, type LinearForm, type Unknown } from "../arithmetic/constraint";
import { Rational } from "../arithmetic/rational";
import { rounded } from "../arithmetic/rounding";
import { isNegated } from "../propositional/literal";
import { calculate, isArithmetic } from "./calculate";
import { atomOf, equates, type Fact } from "./facts";
import { INT, isNumeric } from "./sorts";
import { isComparison, subterms, type Term } from "./term";
import type { Terms } from "./terms";

/** The one argument of a product or quotient that is not a number, and the number that it is multiplied by. */
function scaling({ op, args }: Term): [Term, Rational] | undefined {
  const open = args.filter(({ value }) => !value);
  if (open.length !== 1 || (op === "/" && open[0] !== args[0])) return undefined;
  const factor = calculate(
    op,
    args.map(({ value }) => value ?? Rational.ONE),
  );
  return factor && [open[0], factor];
}

/** The term as a sum of multiples of its arguments, if it is one. */
function summandsOf(term: Term): [Term, Rational][] | undefined {
  const { op, args } = term;
  if (!isArithmetic(op)) return undefined;
  if (op === "*" || op === "/") {
    const scaled = scaling(term);
    return scaled && [scaled];
  }
  return args.map((arg, at) => [arg, op === "-" && (at > 0 || args.length === 1) ? Rational.MINUS_ONE : Rational.ONE]);
}

/** `left - right`. Weights flow down the shared terms, so each is visited once. */
export function linearForm(left: Term, right?: Term): LinearForm {
  const weights = new Map<Unknown, Rational>([[left.id, Rational.ONE]]);
  if (right) addTo(weights, right.id, Rational.MINUS_ONE);
  let constant = Rational.ZERO;
  for (const term of subterms(
    right ? [left, right] : [left],
    ({ op, value }) => isArithmetic(op) && !value,
  ).reverse()) {
    const weight = weights.get(term.id);
    const summands = weight && (term.value ? [] : weight.isModerate && summandsOf(term));
    if (!summands) continue;
    weights.delete(term.id);
    if (term.value) constant = constant.plus(weight.times(term.value));
    for (const [arg, factor] of summands) addTo(weights, arg.id, weight.times(factor));
  }
  return { coefficients: weights, constant };
}

/** The constraints that facts state. */
export class Constraints {
  private readonly stated = new Map<Fact, Constraint>();
  private readonly tightened = new Map<Constraint, Constraint>();

  constructor(private readonly terms: Terms) {}

  /**
   * Nothing unless the fact is an inequality or an equation between two numeric terms.
   * With `isRounded`, a constraint on terms of the sort Int alone is made as tight as integers allow.
   */
  of(fact: Fact, isRounded = false): Constraint | undefined {
    let constraint = this.stated.get(fact);
    if (!constraint) {
      constraint = constraintOf(atomOf(this.terms, fact), fact);
      if (constraint) this.stated.set(fact, constraint);
    }
    return constraint && isRounded ? this.tighten(constraint) : constraint;
  }

  private tighten(constraint: Constraint): Constraint {
    if (!this.tightened.has(constraint)) {
      const isIntegral = [...constraint.coefficients.keys()].every((id) => this.terms.withId(id).sort === INT);
      this.tightened.set(constraint, isIntegral ? rounded(constraint) : constraint);
    }
    return this.tightened.get(constraint)!;
  }
}

function constraintOf(atom: Term, fact: Fact): Constraint | undefined {
  const { op, args } = atom;
  if (args.length !== 2) return undefined;
  if (!isComparison(op)) {
    const isEquation = equates(atom, fact) && isNumeric(args[0].sort) && isNumeric(args[1].sort);
    return isEquation ? { ...linearForm(args[0], args[1]), relation: "=" } : undefined;
  }
  const isBelow = (op === "<" || op === "<=") !== isNegated(fact);
  const isStrict = (op === "<" || op === ">") !== isNegated(fact);
  return {
    ...(isBelow ? linearForm(args[0], args[1]) : linearForm(args[1], args[0])),
    relation: isStrict ? "<" : "<=",
  };
}

/** The term as another one plus a whole number. A whole number is that much more than zero. */
export function offsetOf(terms: Terms, { op, args, value }: Term): { base: Term; amount: bigint } | undefined {
  if (value) {
    const isOffset = value.isInteger && (op !== "number" || !value.isZero);
    return isOffset ? { base: terms.number(Rational.ZERO), amount: value.numerator } : undefined;
  }
  if ((op !== "+" && op !== "-") || args.length !== 2) return undefined;
  const [base, { value: amount }] = op === "+" && args[0].value ? [args[1], args[0]] : args;
  return amount?.isInteger ? { base, amount: op === "+" ? amount.numerator : -amount.numerator } : undefined;
}
