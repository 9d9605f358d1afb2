// Arithmetic for the ground search: valid clauses that rule out a context whose numbers cannot be. A conflict is a
// Farkas combination of the linear constraints, each rounded if it is over integers, and is added up again before it is
// used. Where arithmetic and congruence must agree on whether two terms are equal, the SAT search is given the choice
// (de Moura and Bjørner, "Model-based Theory Combination"). Products of unknowns are unknowns, so this is incomplete.

import { type Constraint, valueOfForm } from "../../arithmetic/constraint";
import { addUpToContradiction } from "../../arithmetic/farkas";
import { Rational } from "../../arithmetic/rational";
import { rounded } from "../../arithmetic/rounding";
import { solveLinear } from "../../arithmetic/solve";
import { type Clause, complement, type Literal } from "../clause";
import type { GroundContext } from "../ground/ground-context";
import { isNumericSort } from "../numeral";
import { type Application, BOOLEAN, isEquation, type Term, TermSymbol } from "../term";
import type { Work } from "../work";
import { comparisonOf, CONSTANT, type Polynomial, Polynomials } from "./polynomial";

interface Fact {
  readonly constraint: Constraint;
  reasons(): readonly Literal[];
}

export class LinearLemmas {
  private readonly polynomials: Polynomials;
  private readonly unknowns = new Map<string, number>();
  private readonly less = new TermSymbol("$less", 2, BOOLEAN, "interpreted");
  private readonly compared = new Set<Application>();

  constructor(
    private readonly equality: TermSymbol,
    private readonly work: Work,
  ) {
    this.polynomials = new Polynomials(work);
  }

  /** The context must have no conflict of its own. */
  lemmasFor(context: GroundContext): Clause[] {
    const numbers = context.terms.filter(({ sort }) => isNumericSort(sort));
    if (numbers.length === 0) return [];
    const facts = [
      ...context.literals.flatMap((literal) => this.comparison(literal) ?? []),
      ...this.equalities(numbers, context),
    ];
    const solution = solveLinear(
      facts.map(({ constraint }) => constraint),
      (units) => this.work.spend(4 * units),
    );
    if (solution.kind === "feasible") {
      const valueOf = (term: Term): string =>
        `${term.sort} ${valueOfForm(this.formOf(this.polynomials.of(term)), (unknown) => solution.values.get(unknown) ?? Rational.ZERO)}`;
      return this.undecidedPairs(context, valueOf).flatMap(([left, right]) => this.trichotomy(left, right));
    }
    const used = [...solution.multipliers.keys()].map((index) => facts[index]);
    const isConfirmed = addUpToContradiction(
      used.map(({ constraint }) => constraint),
      [...solution.multipliers.values()],
    );
    return isConfirmed ? [used.flatMap((fact) => fact.reasons()).map(complement)] : [];
  }

  private comparison(literal: Literal): Fact | undefined {
    const comparison = comparisonOf(literal.atom);
    if (!comparison) return undefined;
    const { left, right, isLess } = comparison;
    const constraint =
      isLess === literal.positive ? this.constraint(left, "<", right) : this.constraint(right, "<=", left);
    return { constraint, reasons: () => [literal] };
  }

  private equalities(numbers: readonly Term[], context: GroundContext): Fact[] {
    const firsts = new Map<number, Term>();
    return numbers.flatMap((term) => {
      const first = firsts.get(context.classOf(term));
      if (!first) firsts.set(context.classOf(term), term);
      return first?.sort === term.sort
        ? { constraint: this.constraint(first, "=", term), reasons: () => context.explain(first, term) }
        : [];
    });
  }

  /** Pairs that the solution makes equal: the sides of a disequality, or arguments that congruence keeps apart. */
  private undecidedPairs(context: GroundContext, valueOf: (term: Term) => string): (readonly Term[])[] {
    const pairs = context.literals
      .filter(({ positive, atom }) => !positive && isEquation(atom) && isNumericSort(atom.args[0].sort))
      .map(({ atom }) => atom.args)
      .filter(([left, right]) => valueOf(left) === valueOf(right));
    const byValue = new Map<string, Term>();
    for (const parent of context.terms) {
      if (comparisonOf(parent) ?? !this.polynomials.isOpaque(parent)) continue;
      for (const term of parent.args.filter(({ sort }) => isNumericSort(sort))) {
        const other = byValue.get(valueOf(term));
        if (!other) byValue.set(valueOf(term), term);
        else if (!context.areEqual(other, term)) pairs.push([other, term]);
      }
    }
    return pairs;
  }

  private trichotomy(left: Term, right: Term): Clause[] {
    const atoms = [this.equality.apply([left, right]), this.less.apply([left, right]), this.less.apply([right, left])];
    if (this.compared.has(atoms[0])) return [];
    this.compared.add(atoms[0]);
    return [atoms.map((atom) => ({ positive: true, atom }))];
  }

  private constraint(left: Term, relation: Constraint["relation"], right: Term): Constraint {
    const constraint = { ...this.formOf(this.polynomials.difference(left, right)), relation };
    return left.sort === "$int" ? rounded(constraint) : constraint;
  }

  private formOf(polynomial: Polynomial): Omit<Constraint, "relation"> {
    this.work.spend(8 + 4 * polynomial.size);
    const coefficients = new Map<number, Rational>();
    for (const [key, { coefficient }] of polynomial) {
      if (key === CONSTANT) continue;
      if (!this.unknowns.has(key)) this.unknowns.set(key, this.unknowns.size);
      coefficients.set(this.unknowns.get(key)!, coefficient);
    }
    return { coefficients, constant: polynomial.get(CONSTANT)?.coefficient ?? Rational.ZERO };
  }
}
