// The simplifying rules of a saturation: demodulation, subsumption and subsumption resolution by the active clauses.
// Each replaces a clause by a smaller one that, with those clauses, is equivalent to it.

import {
  type Clause,
  complement,
  isReflexive,
  isTautology,
  type Literal,
  orientationsOf,
  sizeOfClause,
  withoutDuplicates,
} from "../clause";
import { matchLiterals } from "../subsumption";
import { type Application, isEquation, mapArguments, type Term, variablesOf } from "../term";
import { Matcher } from "../unification";
import type { Work } from "../work";
import { FingerprintIndex } from "./fingerprint-index";
import { KeptClause } from "./kept-clause";
import type { Ordering } from "./ordering";

interface Rule {
  readonly clause: KeptClause;
  readonly from: Term;
  readonly to: Term;
  readonly isOriented: boolean;
}

const SUBSUMPTION_ATTEMPTS = 300;

export class Simplifier {
  private readonly matcher = new Matcher();
  private readonly rules = new FingerprintIndex<Rule>();
  private readonly units = new FingerprintIndex<KeptClause>();
  /** Each longer clause is filed under its largest atom. */
  private readonly longer = new FingerprintIndex<KeptClause>();
  /** Terms that no present rule rewrites. */
  private normalForms: Set<Term> | undefined;
  private used = new Set<KeptClause>();

  constructor(
    private readonly ordering: Ordering,
    /** Whether to rewrite a whole side of an equation only where that is known to keep the search complete. */
    private readonly isCautious: boolean,
    private readonly work: Work,
  ) {}

  /** Returns the left sides of the rewrite rules that the clause gives. */
  add(clause: KeptClause): Term[] {
    const { literals } = clause;
    const largest = literals.reduce((best, next) => (next.atom.size > best.atom.size ? next : best));
    for (const atom of orientationsOf(largest.atom))
      (literals.length === 1 ? this.units : this.longer).add(atom, clause);
    if (literals.length > 1 || !largest.positive || !isEquation(largest.atom)) return [];
    const sides: Term[] = [];
    for (const { args } of orientationsOf(largest.atom)) {
      const [from, to] = args;
      if (from.kind === "variable" || this.ordering.greater(to, from)) continue;
      if (variablesOf(from).size < variablesOf(largest.atom).size) continue;
      this.rules.add(from, { clause, from, to, isOriented: this.ordering.greater(from, to) });
      this.normalForms = new Set();
      sides.push(from);
    }
    return sides;
  }

  /** Simplifies by unit clauses. Nothing if the clause is redundant. */
  byUnits(clause: KeptClause): KeptClause | undefined {
    this.used = new Set();
    const literals: Literal[] = [];
    for (const written of clause.literals) {
      const literal = this.rewriteLiteral(written);
      if (!literal.positive && isReflexive(literal.atom)) continue;
      const unit = this.unitFor(literal.atom);
      if (unit?.literals[0].positive === literal.positive) return undefined;
      if (unit) this.used.add(unit);
      else literals.push(literal);
    }
    if (isTautology(literals)) return undefined;
    return this.replaced(clause, withoutDuplicates(literals));
  }

  /** Simplifies by the other clauses. Nothing if the clause is redundant. */
  byLongerClauses(clause: KeptClause): KeptClause | undefined {
    this.used = new Set();
    let { literals } = clause;
    const candidates = new Set(literals.flatMap(({ atom }) => this.longer.generalizations(atom)));
    for (const candidate of candidates) {
      this.work.spend();
      if (candidate.isRemoved || candidate.literals.length > literals.length) continue;
      if (this.subsumes(candidate.literals, literals)) return undefined;
      const cut = this.literalCutBy(candidate.literals, literals);
      if (!cut) continue;
      literals = literals.filter((literal) => literal !== cut);
      this.used.add(candidate);
    }
    return this.replaced(clause, literals);
  }

  /** As multisets: a clause must not subsume its own factors. */
  subsumes(general: Clause, specific: Clause): boolean {
    if (general.length > specific.length || !this.maps(general, specific)) return false;
    const instance = general.map(({ positive, atom }) => ({ positive, atom: this.matcher.apply(atom) }));
    return withoutDuplicates(instance).length === general.length;
  }

  isRewritable({ literals }: KeptClause): boolean {
    return literals.some((literal) => this.rewriteLiteral(literal) !== literal);
  }

  private maps(general: Clause, specific: Clause): boolean {
    this.matcher.undo();
    this.work.spend(general.length);
    const hasPartner = ({ positive, atom }: Literal): boolean =>
      specific.some(
        (other) => other.positive === positive && other.atom.symbol === atom.symbol && other.atom.size >= atom.size,
      );
    if (!general.every(hasPartner)) return false;
    this.work.spend(sizeOfClause(general) * specific.length);
    return matchLiterals(general, specific, this.matcher, SUBSUMPTION_ATTEMPTS);
  }

  private literalCutBy(general: Clause, literals: Clause): Literal | undefined {
    return literals.find(
      (literal, index) =>
        general.some(({ positive, atom }) => positive !== literal.positive && atom.symbol === literal.atom.symbol) &&
        this.maps(general, literals.with(index, complement(literal))),
    );
  }

  private replaced(clause: KeptClause, literals: Clause): KeptClause {
    if (this.used.size === 0 && literals.length === clause.literals.length) return clause;
    return new KeptClause(literals, [clause, ...this.used]);
  }

  private unitFor(atom: Application): KeptClause | undefined {
    this.work.spend(10);
    const matches = (pattern: Application): boolean => this.matches(pattern, atom);
    return this.units
      .generalizations(atom)
      .find((unit) => !unit.isRemoved && orientationsOf(unit.literals[0].atom).some(matches));
  }

  private matches(pattern: Term, target: Term): boolean {
    this.work.spend(3);
    this.matcher.undo();
    return this.matcher.match(pattern, target);
  }

  private rewriteLiteral(literal: Literal): Literal {
    if (!this.normalForms) return literal;
    const { positive, atom } = literal;
    const isGuarded = this.isCautious && positive && isEquation(atom);
    const rewritten = mapArguments(atom, (arg) =>
      isGuarded ? this.rewriteSide(arg, atom.args[atom.args[0] === arg ? 1 : 0]) : this.normalize(arg),
    );
    return rewritten === atom ? literal : { positive, atom: rewritten };
  }

  /** At the top, the rule's instance must be smaller than the equation that it rewrites. */
  private rewriteSide(side: Term, other: Term): Term {
    if (side.kind === "variable") return side;
    const inner = mapArguments(side, (arg) => this.normalize(arg));
    const outer = this.normalize(inner);
    if (inner !== side || this.ordering.greater(other, side)) return outer;
    const step = this.rewriteTop(side);
    return step && this.ordering.greater(other, step) ? outer : side;
  }

  private normalize(term: Term): Term {
    while (term.kind === "application" && !this.normalForms!.has(term)) {
      const inner: Application = mapArguments(term, (arg) => this.normalize(arg));
      const next = this.rewriteTop(inner);
      if (!next) this.normalForms!.add(inner);
      term = next ?? inner;
    }
    return term;
  }

  private rewriteTop(term: Application): Term | undefined {
    this.work.spend(10);
    for (const { clause, from, to, isOriented } of this.rules.generalizations(term)) {
      if (clause.isRemoved || !this.matches(from, term)) continue;
      const result = this.matcher.apply(to);
      this.work.spend(to.size);
      if (!isOriented && !this.ordering.greater(term, result)) continue;
      this.used.add(clause);
      return result;
    }
    return undefined;
  }
}
