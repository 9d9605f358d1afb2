// The forward pass of Wetzler, Heule and Hunt, "DRAT-trim: Efficient Checking and Trimming Using Expressive Clausal
// Proofs". It checks nothing: it takes every clause on trust and propagates units until there is a conflict. What it
// leaves behind says, for any point of the log, which clauses are live and which literals hold at the top level.
//
// A literal is never kept without its reason, which would let a RAT step refute a satisfiable formula: either the
// deletion of a reason is skipped, or the literal goes and the top level is derived anew.
import type { Budget } from "../../proof/budget";
import type { Settings } from "../../proof/host";
import { IntVector } from "../../proof/int-vector";
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import { ClauseKind, type ClauseLog, type DeletionId, type LoggedClauses } from "./clause-log";
import type { Literal } from "./literal";

/** A time t is the point just before clause t is added. Clause c is live at t if `c < t && t < deaths[c]`. */
export interface Timeline {
  /** The time of the first conflict, or the size of the log. */
  readonly end: number;
  /** A clause that is false at `end`, or `NO_CLAUSE`. */
  readonly conflict: ClauseId;
  readonly deaths: Int32Array;
  /** The deleted clauses, in order of death. */
  readonly deleted: Int32Array;
  /** Four integers for each change to the top level: its time, the literal, and its reason before and after. */
  readonly changes: Int32Array;
}

export interface Replayed extends Timeline {
  /** The deletions of unit clauses and reasons, on which the two readings of deletion differ. */
  readonly contested: readonly DeletionId[];
  /** The empty lemmas before `end`. They are wrong, and never live. */
  readonly premature: readonly ClauseId[];
}

export const NEVER = 2 ** 31 - 1;

const NO_WATCH = -1;
const CLAUSES_PER_POLL = 1 << 15;

export function replay(log: ClauseLog, deletion: Settings["deletion"], budget: Budget): Replayed {
  return new Replay(log, deletion === "operational").run(budget);
}

class Replay {
  private readonly clauses: LoggedClauses;
  private readonly deaths: Int32Array;
  private readonly deleted: IntVector;
  private readonly changes = new IntVector();
  private readonly contested: DeletionId[] = [];
  private readonly premature: ClauseId[] = [];

  /** By literal: the clause that makes it true, or `NO_CLAUSE`. */
  private readonly reasons: Int32Array;
  private readonly trail = new IntVector();
  private propagated = 0;
  private readonly units = new IntVector();
  private hasLostReasons = false;
  private conflict = NO_CLAUSE;
  private time = 0;

  /** Clause c has the watches 2c and 2c + 1. Those of one literal form a chain, which dead clauses leave lazily. */
  private readonly watched: Int32Array;
  private readonly nextWatch: Int32Array;
  private readonly firstWatch: Int32Array;

  constructor(
    private readonly log: ClauseLog,
    private readonly keepsReasons: boolean,
  ) {
    const { size, variables } = (this.clauses = log.clauses());
    this.deaths = new Int32Array(size).fill(NEVER);
    this.deleted = new IntVector(log.deletions);
    this.reasons = new Int32Array(2 * variables + 2).fill(NO_CLAUSE);
    this.watched = new Int32Array(2 * size);
    this.nextWatch = new Int32Array(2 * size);
    this.firstWatch = new Int32Array(2 * variables + 2).fill(NO_WATCH);
  }

  run(budget: Budget): Replayed {
    const { log, clauses } = this;
    for (let deletion = 0; this.time < clauses.size && this.conflict === NO_CLAUSE;) {
      for (; deletion < log.deletions && log.deletionTime(deletion) === this.time; deletion++) this.delete(deletion);
      if (this.hasLostReasons) this.deriveAnew();
      this.add(this.time++);
      if (this.time % CLAUSES_PER_POLL === 0) budget.progress("replaying the proof", this.time / clauses.size);
    }
    const { time: end, conflict, deaths, contested, premature } = this;
    return { end, conflict, deaths, contested, premature, deleted: this.deleted.view(), changes: this.changes.view() };
  }

  private add(clause: ClauseId): void {
    const { literals, offsets, kinds } = this.clauses;
    const from = offsets[clause];
    const to = offsets[clause + 1];
    if (from === to) {
      // Without a conflict an empty lemma is wrong. Leaving it out lets the rest be checked.
      if (kinds[clause] === ClauseKind.Lemma) this.premature.push(clause);
      else this.conflict = clause;
      this.deaths[clause] = 0;
      return;
    }
    let first = from;
    while (first < to && this.isFalse(literals[first])) first++;
    let second = first + 1;
    while (second < to && this.isFalse(literals[second])) second++;
    if (first === to) {
      this.conflict = clause;
      return;
    }
    if (to - from === 1) {
      this.units.push(clause);
    } else {
      this.watch(2 * clause, literals[first]);
      this.watch(2 * clause + 1, literals[second < to ? second : first === from ? from + 1 : from]);
    }
    if (second >= to) this.imply(literals[first], clause);
    if (this.propagated < this.trail.length) this.propagate();
  }

  private delete(deletion: DeletionId): void {
    const clause = this.log.deletedClause(deletion);
    if (clause === NO_CLAUSE || this.log.isUndone(deletion) || this.deaths[clause] !== NEVER) return;
    const implied = this.impliedBy(clause);
    if (implied !== 0 || this.widthOf(clause) === 1) {
      this.contested.push(deletion);
      if (this.keepsReasons) return;
    }
    this.deaths[clause] = this.time;
    this.deleted.push(clause);
    if (implied !== 0) this.retract(implied);
  }

  /** The literal whose reason a clause is, or 0. */
  private impliedBy(clause: ClauseId): Literal {
    const { reasons, watched } = this;
    const one = this.widthOf(clause) === 1 ? this.clauses.literals[this.clauses.offsets[clause]] : watched[2 * clause];
    const other = watched[2 * clause + 1];
    return reasons[one] === clause ? one : reasons[other] === clause ? other : 0;
  }

  /** Takes back a literal and all that were derived after it. */
  private retract(literal: Literal): void {
    while (this.reasons[literal] !== NO_CLAUSE) this.setReason(this.trail.pop(), NO_CLAUSE);
    this.hasLostReasons = true;
  }

  private deriveAnew(): void {
    const { literals, offsets } = this.clauses;
    this.hasLostReasons = false;
    for (const unit of this.units.view()) if (this.deaths[unit] === NEVER) this.imply(literals[offsets[unit]], unit);
    this.propagated = 0;
    this.propagate();
  }

  /** A unit clause takes over as the reason of a literal that already holds, which keeps later witnesses short. */
  private imply(literal: Literal, reason: ClauseId): void {
    const before = this.reasons[literal];
    if (before === NO_CLAUSE) this.trail.push(literal);
    if (before === NO_CLAUSE || (this.widthOf(reason) === 1 && this.widthOf(before) > 1))
      this.setReason(literal, reason);
  }

  private setReason(literal: Literal, reason: ClauseId): void {
    const { changes } = this;
    changes.push(this.time);
    changes.push(literal);
    changes.push(this.reasons[literal]);
    changes.push(reason);
    this.reasons[literal] = reason;
  }

  private propagate(): void {
    while (this.propagated < this.trail.length && this.conflict === NO_CLAUSE) {
      const falsified = this.trail.items[this.propagated++] ^ 1;
      let watch = this.firstWatch[falsified];
      this.firstWatch[falsified] = NO_WATCH;
      while (watch !== NO_WATCH && this.conflict === NO_CLAUSE) {
        const next = this.nextWatch[watch];
        if (this.deaths[watch >> 1] === NEVER) this.visit(watch, falsified);
        watch = next;
      }
    }
  }

  private visit(watch: number, falsified: Literal): void {
    const { literals, offsets } = this.clauses;
    const clause = watch >> 1;
    const other = this.watched[watch ^ 1];
    if (this.reasons[other] === NO_CLAUSE) {
      for (let at = offsets[clause]; at < offsets[clause + 1]; at++) {
        if (literals[at] !== other && !this.isFalse(literals[at])) return this.watch(watch, literals[at]);
      }
      if (this.isFalse(other)) this.conflict = clause;
      else this.imply(other, clause);
    }
    this.watch(watch, falsified);
  }

  private watch(watch: number, literal: Literal): void {
    this.watched[watch] = literal;
    this.nextWatch[watch] = this.firstWatch[literal];
    this.firstWatch[literal] = watch;
  }

  private isFalse(literal: Literal): boolean {
    return this.reasons[literal ^ 1] !== NO_CLAUSE;
  }

  private widthOf(clause: ClauseId): number {
    return this.clauses.offsets[clause + 1] - this.clauses.offsets[clause];
  }
}
