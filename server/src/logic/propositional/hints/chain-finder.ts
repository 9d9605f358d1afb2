// Puts unordered antecedents in order, by unit propagation over them alone, in time linear in their size.
// Whatever a chain of resolutions derives from them, in any order, propagation confirms: a set of clauses has an
// input refutation exactly if it has a unit refutation (Chang, "The Unit Proof and the Input Proof in Theorem Proving").
import type { IntLists } from "../../../proof/int-lists";
import { IntVector } from "../../../proof/int-vector";
import type { ClauseId } from "../clause-arena";
import type { Literal } from "../literal";
import { type Chain, HintTrail } from "./hint-trail";

const NONE = -1;

/** The clauses must hold each literal once. */
export class ChainFinder {
  private readonly trail: HintTrail;
  /** By literal: its latest entry, plus 1. */
  private readonly heads: Int32Array;
  /** Triples of a literal, the position of an antecedent that holds it, and the literal's entry before this one. */
  private readonly entries = new IntVector();
  /** By position: how many literals of the antecedent are not known to be false. */
  private readonly open = new IntVector();
  /** Positions of antecedents with at most one such literal. */
  private readonly ready = new IntVector();

  constructor(
    private readonly clauses: IntLists,
    private readonly variables: number,
  ) {
    this.trail = new HintTrail(clauses);
    this.heads = new Int32Array(2 * variables + 2);
  }

  /** Whether the clause is a tautology, or its negation propagates to a conflict in the antecedents. */
  follows(clause: Int32Array, antecedents: ArrayLike<ClauseId>): boolean {
    return !this.assumeNegation(clause) || this.propagate(antecedents) !== NONE;
  }

  /** Nothing for a tautology, or if propagation reaches no conflict. */
  find(clause: Int32Array, antecedents: ArrayLike<ClauseId>): Chain | undefined {
    const conflict = this.assumeNegation(clause) ? this.propagate(antecedents) : NONE;
    return conflict === NONE ? undefined : this.trail.chainTo(conflict);
  }

  /** After a failure: what propagation made true before it stalled. */
  implied(): Literal[] {
    return this.trail.implied();
  }

  private assumeNegation(clause: Int32Array): boolean {
    this.trail.reset(this.variables);
    return this.trail.assumeFalse(clause, 0, clause.length);
  }

  private propagate(antecedents: ArrayLike<ClauseId>): ClauseId {
    const { heads, entries, ready } = this;
    this.index(antecedents);
    let conflict = NONE;
    for (let next = 0; conflict === NONE && next < ready.length; next++) {
      const clause = antecedents[ready.items[next]];
      const unit = this.firstNotFalse(clause);
      if (unit === 0) conflict = clause;
      else if (this.trail.isFalse[unit ^ 1] === 0) this.imply(unit, clause);
    }
    for (let entry = 0; entry < entries.length; entry += 3) heads[entries.items[entry]] = 0;
    return conflict;
  }

  private index(antecedents: ArrayLike<ClauseId>): void {
    const { heads, entries, open, ready } = this;
    const { isFalse } = this.trail;
    const literals = this.clauses.arena.items;
    const bounds = this.clauses.bounds.items;
    entries.length = open.length = ready.length = 0;
    for (let position = 0; position < antecedents.length; position++) {
      const clause = antecedents[position];
      const first = entries.length;
      for (let at = bounds[clause]; at < bounds[clause + 1]; at++) {
        const literal = literals[at];
        if (isFalse[literal] === 1) continue;
        entries.push(literal);
        entries.push(position);
        entries.push(heads[literal]);
        heads[literal] = entries.length - 2;
      }
      open.push((entries.length - first) / 3);
      if (open.items[position] <= 1) ready.push(position);
    }
  }

  private imply(unit: Literal, reason: ClauseId): void {
    const entries = this.entries.items;
    this.trail.falsify(unit ^ 1, reason);
    for (let entry = this.heads[unit ^ 1]; entry !== 0; entry = entries[entry + 1]) {
      if (--this.open.items[entries[entry]] === 1) this.ready.push(entries[entry]);
    }
  }

  private firstNotFalse(clause: ClauseId): Literal {
    const literals = this.clauses.arena.items;
    const bounds = this.clauses.bounds.items;
    for (let at = bounds[clause]; at < bounds[clause + 1]; at++) {
      if (this.trail.isFalse[literals[at]] === 0) return literals[at];
    }
    return 0;
  }
}
