// TPTP's arithmetic terms as polynomials with rational coefficients. What is not a sum, a product or a computable
// function of numerals is an opaque factor, so nothing is assumed of it, not even of a division by zero.

import { Rational } from "../../arithmetic/rational";
import { isNumericSort } from "../numeral";
import type { Application, Term } from "../term";
import type { Work } from "../work";

export interface Monomial {
  readonly coefficient: Rational;
  readonly factors: readonly Term[];
}

/** By a key that is the same for the same factors. The constant's is `CONSTANT`. No coefficient is zero. */
export type Polynomial = ReadonlyMap<string, Monomial>;

export const CONSTANT = "";
const HIGHEST_DEGREE = 16;

type Operation = (...args: Rational[]) => Rational | undefined;

const HALF = Rational.of(1n, 2n);
const truncated: Operation = (value) => (value.sign < 0 ? value.ceiling() : value.floor());
const quotient =
  (round: (exact: Rational, divisor: Rational) => Rational | undefined): Operation =>
  (dividend, divisor) =>
    divisor.isZero ? undefined : round(dividend.over(divisor), divisor);
const remainder =
  (divide: Operation): Operation =>
  (dividend, divisor) => {
    const whole = divide(dividend, divisor);
    return whole && dividend.minus(whole.times(divisor));
  };
const euclidean = quotient((exact, divisor) => (divisor.sign > 0 ? exact.floor() : exact.ceiling()));
const floored = quotient((exact) => exact.floor());
const towardZero = quotient((exact) => truncated(exact));

/** By name and arity. */
const COMPUTED: Readonly<Record<string, Operation | undefined>> = {
  "$floor/1": (value) => value.floor(),
  "$to_int/1": (value) => value.floor(),
  "$ceiling/1": (value) => value.ceiling(),
  "$truncate/1": truncated,
  "$round/1": (value) => (value.plus(HALF).isInteger ? undefined : value.plus(HALF).floor()),
  "$abs/1": (value) => value.abs(),
  "$to_rat/1": (value) => value,
  "$to_real/1": (value) => value,
  "$quotient_e/2": euclidean,
  "$quotient_f/2": floored,
  "$quotient_t/2": towardZero,
  "$remainder_e/2": remainder(euclidean),
  "$remainder_f/2": remainder(floored),
  "$remainder_t/2": remainder(towardZero),
};

/** Whether the symbol is one of TPTP's own and its arguments are numbers of one sort. */
export function isArithmetic({ symbol, args }: Application): boolean {
  if (symbol.kind !== "interpreted" || symbol.argumentSorts || args.length === 0) return false;
  return isNumericSort(args[0].sort) && args.every(({ sort }) => sort === args[0].sort);
}

/** For each comparison: whether it is `$less` or its negation, and whether the arguments change places. */
const COMPARISONS: Readonly<Record<string, { isLess: boolean; swaps: boolean } | undefined>> = {
  $less: { isLess: true, swaps: false },
  $greater: { isLess: true, swaps: true },
  $lesseq: { isLess: false, swaps: true },
  $greatereq: { isLess: false, swaps: false },
};

/** The atom as `left < right`, or as the negation of that if not `isLess`. */
export function comparisonOf(atom: Application): { left: Term; right: Term; isLess: boolean } | undefined {
  const comparison = isArithmetic(atom) && atom.args.length === 2 ? COMPARISONS[atom.symbol.name] : undefined;
  if (!comparison) return undefined;
  const [left, right] = comparison.swaps ? atom.args.toReversed() : atom.args;
  return { left, right, isLess: comparison.isLess };
}

export function constantOf(polynomial: Polynomial): Rational | undefined {
  if (polynomial.size === 0) return Rational.ZERO;
  return polynomial.size === 1 ? polynomial.get(CONSTANT)?.coefficient : undefined;
}

export class Polynomials {
  private readonly known = new Map<Term, Polynomial>();

  constructor(private readonly work: Work) {}

  of(term: Term): Polynomial {
    if (!this.known.has(term)) this.known.set(term, this.interpret(term) ?? single(Rational.ONE, [term]));
    return this.known.get(term)!;
  }

  /** Whether the term is a factor of its own. */
  isOpaque(term: Term): boolean {
    return this.of(term).has(keyOf([term]));
  }

  difference(left: Term, right: Term): Polynomial {
    return this.sum([...this.of(left).values(), ...negated(this.of(right))]);
  }

  private interpret(term: Term): Polynomial | undefined {
    if (term.kind === "variable" || !isNumericSort(term.sort)) return undefined;
    if (term.symbol.kind === "value") return numberPolynomial(Rational.parse(term.symbol.name));
    if (!isArithmetic(term)) return undefined;
    const operator = `${term.symbol.name}/${term.args.length}`;
    const args = term.args.map((arg) => this.of(arg));
    if (operator === "$sum/2") return this.sum([...args[0].values(), ...args[1].values()]);
    if (operator === "$difference/2") return this.difference(term.args[0], term.args[1]);
    if (operator === "$uminus/1") return this.sum(negated(args[0]));
    if (operator === "$product/2") return this.product(args[0], args[1]);
    const numbers = args.map(constantOf);
    if (operator === "$quotient/2" && term.args[0].sort !== "$int" && numbers[1] && !numbers[1].isZero) {
      return this.product(args[0], single(Rational.ONE.over(numbers[1]), []));
    }
    return numbers.every((number) => number !== undefined)
      ? numberPolynomial(COMPUTED[operator]?.(...numbers))
      : undefined;
  }

  private product(left: Polynomial, right: Polynomial): Polynomial | undefined {
    this.work.spend(4 * left.size * right.size);
    const products = [...left.values()].flatMap((one) =>
      [...right.values()].map((other) => ({
        coefficient: one.coefficient.times(other.coefficient),
        factors: [...one.factors, ...other.factors].sort((first, second) => first.hash - second.hash),
      })),
    );
    const isModerate = products.every(
      ({ coefficient, factors }) => coefficient.isModerate && factors.length <= HIGHEST_DEGREE,
    );
    return isModerate ? this.sum(products) : undefined;
  }

  private sum(monomials: readonly Monomial[]): Polynomial {
    this.work.spend(8 * monomials.length);
    const sum = new Map<string, Monomial>();
    for (const { coefficient, factors } of monomials) {
      const key = keyOf(factors);
      const total = sum.get(key)?.coefficient.plus(coefficient) ?? coefficient;
      if (total.isZero) sum.delete(key);
      else sum.set(key, { coefficient: total, factors });
    }
    return sum;
  }
}

function negated(polynomial: Polynomial): Monomial[] {
  return [...polynomial.values()].map(({ coefficient, factors }) => ({ coefficient: coefficient.negated(), factors }));
}

function numberPolynomial(value: Rational | undefined): Polynomial | undefined {
  return value && (value.isZero ? new Map() : single(value, []));
}

function single(coefficient: Rational, factors: readonly Term[]): Polynomial {
  return new Map([[keyOf(factors), { coefficient, factors }]]);
}

function keyOf(factors: readonly Term[]): string {
  return factors.map(({ id }) => id).join();
}
