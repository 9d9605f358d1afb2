// Finds a minimal part of a clause that follows by unit propagation. A literal can be spared if the others reach a
// conflict without it, so each has its turn at being left out. Halving does that with few assumptions: one half is
// assumed while the other is halved again, and then they change places.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { NO_NODE } from "../graph/rebuilder";
import type { PricedPropagator } from "./priced-propagator";
import { Chain } from "./trail";

export class Minimizer {
  private readonly occurrences: Int32Array;
  /** By literal: the last clause in which it was tried, and the last best chain that rests on it. */
  private readonly triedIn: Int32Array;
  private readonly keptIn: Int32Array;
  private clauses = 0;
  private chains = 0;
  private best = new Chain();
  private trial = new Chain();
  private width = 0;

  constructor(
    private readonly propagator: PricedPropagator,
    sample: ClausalProof,
  ) {
    this.occurrences = new Int32Array(2 * sample.variables + 2);
    this.triedIn = new Int32Array(this.occurrences.length);
    this.keptIn = new Int32Array(this.occurrences.length);
    sample.allLiterals.forEach((literal) => this.occurrences[literal]++);
  }

  /** The chain of a shorter clause, valid until the next call. Common literals are the likeliest to stay. */
  shorten(clause: Literal[]): Chain | undefined {
    const { occurrences, triedIn, keptIn } = this;
    const turn = ++this.clauses;
    let literals = clause.sort((a, b) => occurrences[b] - occurrences[a] || a - b);
    for (this.width = clause.length; this.width > 1;) {
      const tried = literals.filter((literal) => triedIn[literal] === turn);
      const untried = literals.filter((literal) => triedIn[literal] !== turn);
      const isShorter =
        untried.length > 0 &&
        (this.isShortenedBy(this.assume(tried, 0, tried.length)) || this.spares(untried, 0, untried.length));
      this.propagator.trail.backtrack();
      if (!isShorter) break;
      literals = literals.filter((literal) => keptIn[literal] === this.chains);
    }
    return this.width < clause.length ? this.best : undefined;
  }

  /** All the clause's literals outside the stretch are assumed. True as soon as a shorter clause is found. */
  private spares(literals: Literal[], from: number, to: number): boolean {
    if (to - from === 1) {
      this.triedIn[literals[from]] = this.clauses;
      return false;
    }
    const { trail } = this.propagator;
    const { size } = trail;
    const assumptions = trail.assumptions.length;
    const middle = (from + to) >> 1;
    if (this.isShortenedBy(this.assume(literals, from, middle)) || this.spares(literals, middle, to)) return true;
    trail.backtrack(size, assumptions);
    return this.isShortenedBy(this.assume(literals, middle, to)) || this.spares(literals, from, middle);
  }

  /** Assumes literals false in turn, other than those that are false already, until there is a conflict. */
  private assume(literals: Literal[], from: number, to: number): NodeId {
    const { propagator } = this;
    let conflict = NO_NODE;
    for (let at = from; at < to && conflict === NO_NODE; at++) {
      if (propagator.trail.values[literals[at]] < 0) continue;
      conflict = propagator.trail.assumeFalse(literals[at]);
      if (conflict === NO_NODE) conflict = propagator.propagate();
    }
    return conflict;
  }

  /** Some literal is not assumed, so any conflict gives a shorter clause. */
  private isShortenedBy(conflict: NodeId): boolean {
    if (conflict === NO_NODE) return false;
    const { literals } = this.propagator.trail.trace(conflict, this.trial);
    [this.best, this.trial] = [this.trial, this.best];
    this.width = literals.length;
    this.chains++;
    for (let at = 0; at < literals.length; at++) this.keptIn[literals.items[at]] = this.chains;
    return true;
  }
}
