// The generating rules of superposition with selection (Bachmair and Ganzinger, "Rewrite-Based Equational Theorem
// Proving with Selection and Simplification"), with resolution and factoring for predicates. Maximality is tested
// before unification only, and every occurrence of a rewritten term is replaced at once; both keep it complete.

import { type Clause, type Literal, orientationsOf, renumbered, sizeOfClause } from "../clause";
import { type Application, isEquation, mapArguments, subtermsOf, type Term } from "../term";
import { Unifier } from "../unification";
import type { Work } from "../work";
import { FingerprintIndex } from "./fingerprint-index";
import type { KeptClause } from "./kept-clause";
import type { Ordering } from "./ordering";

/** A term in an eligible literal. `literals` are the clause's, perhaps renamed. */
interface Site {
  readonly clause: KeptClause;
  readonly literals: Clause;
  readonly literal: Literal;
  readonly term: Term;
}

/** Which negative literal of a clause, if any, is the only one that inferences may use. */
export type Selection = (clause: Clause) => Literal | undefined;

export class Inferences {
  private readonly unifier = new Unifier();
  private readonly sides = new FingerprintIndex<Site>();
  private readonly subterms = new FingerprintIndex<Site>();
  private readonly positiveAtoms = new FingerprintIndex<Site>();
  private readonly negativeAtoms = new FingerprintIndex<Site>();

  constructor(
    private readonly ordering: Ordering,
    private readonly select: Selection,
    private readonly work: Work,
    private readonly conclude: (literals: Clause, parents: KeptClause[]) => void,
  ) {}

  /** Draws every conclusion from the clause and those activated before. Its variables must be `renumbered`. */
  activate(clause: KeptClause): void {
    const renamed = renumbered(clause.literals, "Y");
    const eligible = this.eligible(clause.literals);
    for (const index of eligible) this.index({ clause, literals: clause.literals, literal: clause.literals[index] });
    for (const index of eligible) this.infer({ clause, literals: renamed, literal: renamed[index] });
  }

  /** The active clauses in which an equation with this side may rewrite an eligible literal. */
  clausesNear(term: Term): Set<KeptClause> {
    return new Set(this.partners(this.subterms, term).map(({ clause }) => clause));
  }

  private eligible(literals: Clause): number[] {
    const selected = this.select(literals);
    if (selected) return [literals.indexOf(selected)];
    this.work.spend(literals.length ** 2);
    const isMaximal = (literal: Literal): boolean =>
      !literals.some((other) => this.ordering.greaterLiteral(other, literal));
    return [...literals.keys()].filter((index) => isMaximal(literals[index]));
  }

  private index(place: Omit<Site, "term">): void {
    const { positive, atom } = place.literal;
    if (!isEquation(atom)) (positive ? this.positiveAtoms : this.negativeAtoms).add(atom, { ...place, term: atom });
    else if (positive) for (const term of this.largeSides(atom)) this.sides.add(term, { ...place, term });
    for (const term of this.rewritable(atom)) this.subterms.add(term, { ...place, term });
  }

  private infer(place: Omit<Site, "term">): void {
    const { positive, atom } = place.literal;
    if (!isEquation(atom)) {
      const site = { ...place, term: atom };
      for (const other of this.partners(positive ? this.negativeAtoms : this.positiveAtoms, atom))
        this.resolve(site, other);
      if (positive) this.factor(site);
    } else if (positive) {
      for (const term of this.largeSides(atom)) {
        for (const into of this.partners(this.subterms, term)) this.superpose({ ...place, term }, into);
        this.factorEquation({ ...place, term });
      }
    } else {
      this.ifUnified(atom.args[0], atom.args[1], () => this.conclude(this.others(place), [place.clause]));
    }
    for (const term of this.rewritable(atom)) {
      for (const from of this.partners(this.sides, term)) {
        if (from.clause !== place.clause) this.superpose(from, { ...place, term });
      }
    }
  }

  private resolve(left: Site, right: Site): void {
    this.ifUnified(left.term, right.term, () => {
      this.conclude([...this.others(left), ...this.others(right)], [left.clause, right.clause]);
    });
  }

  private factor(site: Site): void {
    for (const other of site.literals) {
      if (other === site.literal || !other.positive) continue;
      this.ifUnified(site.term, other.atom, () => this.conclude(this.others(site), [site.clause]));
    }
  }

  /** From `s = t | s = u` to `t != u | s = u`. */
  private factorEquation(site: Site): void {
    for (const other of site.literals) {
      if (other === site.literal || !other.positive || !isEquation(other.atom)) continue;
      for (const { symbol, args } of orientationsOf(other.atom)) {
        this.ifUnified(site.term, args[0], () => {
          const atom = this.unifier.apply(symbol.apply([otherSide(site), args[1]]));
          this.conclude([{ positive: false, atom }, ...this.others(site)], [site.clause]);
        });
      }
    }
  }

  private superpose(from: Site, into: Site): void {
    this.ifUnified(from.term, into.term, () => {
      const [large, small] = [this.unifier.apply(from.term), this.unifier.apply(otherSide(from))];
      this.work.spend(large.size + small.size);
      if (large === small || this.ordering.greater(small, large)) return;
      const replace = (term: Term): Term => {
        if (term === large) return small;
        return term.kind === "variable" || term.size <= large.size ? term : mapArguments(term, replace);
      };
      const target = this.instance(into.literals);
      const rewritten = target.map(({ positive, atom }) => ({ positive, atom: mapArguments(atom, replace) }));
      this.conclude([...rewritten, ...this.others(from)], [into.clause, from.clause]);
    });
  }

  private ifUnified(left: Term, right: Term, then: () => void): void {
    this.work.spend(4);
    if (this.unifier.unify(left, right)) then();
    this.unifier.undo();
  }

  private others({ literals, literal }: Omit<Site, "term">): Clause {
    return this.instance(literals.filter((other) => other !== literal));
  }

  private instance(literals: Clause): Clause {
    const instance = literals.map(({ positive, atom }) => ({ positive, atom: this.unifier.apply(atom) }));
    this.work.spend(2 * sizeOfClause(instance));
    return instance;
  }

  private partners(index: FingerprintIndex<Site>, term: Term): Site[] {
    const sites = index.unifiable(term);
    this.work.spend(10 + sites.length);
    return sites.filter(({ clause }) => !clause.isRemoved);
  }

  private largeSides({ args: [left, right] }: Application): Term[] {
    if (this.ordering.greater(left, right)) return [left];
    return this.ordering.greater(right, left) ? [right] : [left, right];
  }

  private rewritable(atom: Application): Term[] {
    const terms = new Set<Term>();
    for (const side of isEquation(atom) ? this.largeSides(atom) : atom.args) subtermsOf(side, terms);
    this.work.spend(10 * terms.size);
    return [...terms].filter((term) => term.kind === "application");
  }
}

function otherSide({ literal, term }: Site): Term {
  return literal.atom.args[literal.atom.args[0] === term ? 1 : 0];
}
