// A clausal proof as solvers write it: clauses are added and deleted in order, and no step names its premises.
import { IntVector } from "../../proof/int-vector";
import { ClauseIndex } from "./clause-index";
import { ClauseArena, type ClauseId, NO_CLAUSE } from "./clause-arena";

export const ClauseKind = {
  /** Taken as given. It may come anywhere in the log. */
  Input: 0,
  /** A theory lemma: not checked by propagation, but handed to a judge. */
  Theory: 1,
  Lemma: 2,
} as const;
export type ClauseKind = (typeof ClauseKind)[keyof typeof ClauseKind];

/** Deletions are numbered from 0, in order. */
export type DeletionId = number;

export const NO_DELETION: DeletionId = -1;

/** The clauses of a log as plain arrays: what the checker reads, and what another thread can be given. */
export interface LoggedClauses {
  readonly variables: number;
  readonly size: number;
  readonly kinds: Int32Array;
  /** Clause c has the literals from `offsets[c]` up to `offsets[c + 1]`. */
  readonly literals: Int32Array;
  readonly offsets: Int32Array;
}

const Fate = { Removes: 0, FindsNothing: 1, Undone: 2 } as const;

/** Clauses form a multiset: a deletion removes one copy, whatever the order of its literals. */
export class ClauseLog {
  private readonly arena: ClauseArena;
  private readonly kinds: IntVector;
  private readonly live: ClauseIndex;

  /** For each deletion: its clause, how many clauses were added before it, and its `Fate`. */
  private readonly targets: IntVector;
  private readonly times: IntVector;
  private readonly fates: IntVector;
  /** The literals of each deletion that found nothing, whose target is `~id` in here. */
  private readonly absent = new ClauseArena();
  /** The deletions that a restore step could undo, among the first `indexed`. */
  private readonly restorable = new ClauseIndex((deletion) => this.deletedLiterals(deletion));
  private indexed = 0;

  /** Reserving enough spares the copies of growing. */
  constructor(expectedLiterals = 0, expectedClauses = 16) {
    this.arena = new ClauseArena(expectedLiterals, expectedClauses);
    this.live = new ClauseIndex(this.arena, expectedClauses);
    this.kinds = new IntVector(expectedClauses);
    this.targets = new IntVector(expectedClauses);
    this.times = new IntVector(expectedClauses);
    this.fates = new IntVector(expectedClauses);
  }

  get size(): number {
    return this.kinds.length;
  }

  get deletions(): number {
    return this.targets.length;
  }

  /** How many deletions found nothing to delete. */
  get absentDeletions(): number {
    return this.absent.offsets.length - 1;
  }

  /** Adds the clause of the first `count` literals, which must be distinct. Its first literal is tried as RAT pivot first. */
  add(kind: ClauseKind, literals: Int32Array, count = literals.length): ClauseId {
    const clause = this.arena.add(literals, count);
    this.kinds.push(kind);
    this.live.insert(clause, literals, count);
    return clause;
  }

  /** Adds a clause of another log that has the same variables. */
  addFrom(other: ClauseLog, original: ClauseId): ClauseId {
    const clause = this.arena.addRange(other.arena.items, other.arena.start(original), other.arena.start(original + 1));
    this.kinds.push(other.kind(original));
    this.live.insertHashed(clause, other.live.hashOfEntry(original));
    return clause;
  }

  /** Deletes the latest live copy of a clause and returns it, or `NO_CLAUSE` if there is none. */
  delete(literals: Int32Array, count = literals.length): ClauseId {
    const clause = this.live.take(literals, count);
    if (clause === NO_CLAUSE) this.pushDeletion(~this.absent.add(literals, count), Fate.FindsNothing);
    else this.pushDeletion(clause, Fate.Removes);
    return clause;
  }

  /** Returns false, and logs nothing, if there is no such live clause. */
  deleteById(clause: ClauseId): boolean {
    if (clause < 0 || clause >= this.size || !this.live.remove(clause)) return false;
    this.pushDeletion(clause, Fate.Removes);
    return true;
  }

  /** Deletes a clause only if it is sure that `delete` would find this very copy. Returns whether it did. */
  deleteIfLatest(clause: ClauseId): boolean {
    return this.live.isLatest(clause) && this.deleteById(clause);
  }

  /**
   * Undoes the latest deletion of a clause that is not undone yet, as if it had never been written, and returns it.
   *
   * This is the transformation of Kiesl-Reiter and Whalen, "Proofs for Incremental SAT with Inprocessing", with
   * counts in place of their set. Adding the clause again on trust would be unsound: a RAT step in between may
   * have relied on its absence.
   */
  restore(literals: Int32Array, count = literals.length): DeletionId {
    for (; this.indexed < this.deletions; this.indexed++) {
      const deleted = this.deletedLiterals(this.indexed);
      this.restorable.insert(this.indexed, deleted, deleted.length);
    }
    const deletion = this.restorable.take(literals, count);
    if (deletion === NO_DELETION) return NO_DELETION;
    if (this.fates.items[deletion] === Fate.Removes) this.live.insert(this.targets.items[deletion], literals, count);
    this.fates.items[deletion] = Fate.Undone;
    return deletion;
  }

  kind(clause: ClauseId): ClauseKind {
    return this.kinds.items[clause] as ClauseKind;
  }

  literals(clause: ClauseId): Int32Array {
    return this.arena.literals(clause);
  }

  /** The clause that a deletion names, even if it is undone; `NO_CLAUSE` if it found none. */
  deletedClause(deletion: DeletionId): ClauseId {
    return Math.max(NO_CLAUSE, this.targets.items[deletion]);
  }

  deletedLiterals(deletion: DeletionId): Int32Array {
    const target = this.targets.items[deletion];
    return target < 0 ? this.absent.literals(~target) : this.arena.literals(target);
  }

  /** How many clauses were added before a deletion. */
  deletionTime(deletion: DeletionId): number {
    return this.times.items[deletion];
  }

  isUndone(deletion: DeletionId): boolean {
    return this.fates.items[deletion] === Fate.Undone;
  }

  /** The clauses so far, not copied. */
  clauses(): LoggedClauses {
    const { size, arena } = this;
    const variables = Math.max(1, arena.largestLiteral >> 1);
    return { variables, size, kinds: this.kinds.view(), literals: arena.allLiterals, offsets: arena.offsets };
  }

  private pushDeletion(target: number, fate: number): void {
    this.targets.push(target);
    this.times.push(this.size);
    this.fates.push(fate);
  }
}
