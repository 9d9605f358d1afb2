// Rewrites formulas into equivalent ones in which arithmetic is in a normal form: terms are polynomials, the only
// comparison is `$less`, and comparisons of numbers are decided.

import { Rational } from "../../arithmetic/rational";
import { FALSE, type Formula, formulaOfLiteral, mapChildren, TRUE } from "../formula";
import { isNumericSort } from "../numeral";
import { Signature } from "../signature";
import { type Application, isEquation, mapArguments, type Sort, type Term, TermSymbol } from "../term";
import type { Work } from "../work";
import { comparisonOf, constantOf, type Monomial, type Polynomial, Polynomials } from "./polynomial";

export class Evaluation {
  private readonly signature = new Signature();
  private readonly numerals = new Map<string, Term>();
  private readonly terms = new Map<Term, Term>();
  private readonly polynomials: Polynomials;

  constructor(private readonly work: Work) {
    this.polynomials = new Polynomials(work);
  }

  formula(formula: Formula): Formula {
    return formula.kind === "atom" ? this.atom(formula.atom) : mapChildren(formula, (child) => this.formula(child));
  }

  private atom(written: Application): Formula {
    const atom = mapArguments(written, (arg) => this.term(arg));
    const comparison = comparisonOf(atom);
    const isNumeric = comparison ?? (isEquation(atom) && atom.args.every(({ sort }) => isNumericSort(sort)));
    if (!isNumeric) return { kind: "atom", atom };
    const [left, right] = comparison ? [comparison.left, comparison.right] : atom.args;
    const difference = constantOf(this.polynomials.difference(left, right));
    if (difference) return (comparison ? difference.sign < 0 === comparison.isLess : difference.isZero) ? TRUE : FALSE;
    if (!comparison) return { kind: "atom", atom };
    return formulaOfLiteral({
      positive: comparison.isLess,
      atom: this.signature.predicate("$less", 2).apply([left, right]),
    });
  }

  private term(term: Term): Term {
    if (term.kind === "variable") return term;
    if (!this.terms.has(term)) {
      this.work.spend(4);
      const inner = isUnreadable(term) ? opaqueCopyOf(term) : mapArguments(term, (arg) => this.term(arg));
      this.terms.set(term, isNumericSort(term.sort) ? this.termOf(this.polynomials.of(inner), term.sort) : inner);
    }
    return this.terms.get(term)!;
  }

  private termOf(polynomial: Polynomial, sort: Sort): Term {
    const rank = ({ factors }: Monomial): number => factors.reduce((sum, { hash }) => sum + hash, 0);
    const summands = [...polynomial.values()]
      .sort((left, right) => rank(left) - rank(right))
      .map(({ coefficient, factors }) => {
        const isPlain = factors.length > 0 && coefficient.equals(Rational.ONE);
        return this.joined("$product", isPlain ? factors : [this.numeral(coefficient, sort), ...factors]);
      });
    return summands.length > 0 ? this.joined("$sum", summands) : this.numeral(Rational.ZERO, sort);
  }

  private joined(operator: string, terms: readonly Term[]): Term {
    this.work.spend(4 * terms.length);
    return terms.reduce((left, right) => this.signature.function(operator, 2).apply([left, right]));
  }

  private numeral(value: Rational, sort: Sort): Term {
    const key = `${sort} ${value}`;
    if (!this.numerals.has(key)) this.numerals.set(key, new TermSymbol(value.toString(), 0, sort, "value").apply());
    return this.numerals.get(key)!;
  }
}

function isUnreadable({ symbol, sort }: Application): boolean {
  return symbol.kind === "value" && isNumericSort(sort) && !Rational.parse(symbol.name);
}

/** A numeral with a huge exponent may equal a computed one, so it must not count as a different value. */
function opaqueCopyOf({ symbol, sort }: Application): Application {
  return new TermSymbol(symbol.name, 0, sort, "interpreted").apply();
}
