// The literals that hold while a lemma is checked: those of the top level at the lemma's time, and then the lemma's own.
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import type { Literal } from "./literal";

export const Value = { False: -1, Open: 0, True: 1 } as const;
export type Value = (typeof Value)[keyof typeof Value];

export class Assignment {
  /** By literal. */
  readonly values: Int8Array;
  /** The true literals in order. The first `fixed` are the top level. */
  readonly trail: Int32Array;
  size = 0;
  fixed = 0;
  /** By variable: its place in the trail. */
  readonly positions: Int32Array;
  /** By place in the trail: a clause id at the top level, and above it the slot of a watched clause. */
  readonly reasons: Int32Array;
  /** How often going back in time brought a literal back. That happens only where a reason was deleted. */
  revivals = 0;

  /** How many integers of `changes` are in effect. */
  private applied = 0;

  /** Starts after all the changes of a timeline. */
  constructor(
    variables: number,
    private readonly changes: Int32Array,
  ) {
    this.values = new Int8Array(2 * variables + 2);
    this.trail = new Int32Array(variables + 1);
    this.reasons = new Int32Array(variables + 1);
    this.positions = new Int32Array(variables + 1);
    for (; this.applied < changes.length; this.applied += 4) {
      this.setReason(changes[this.applied + 1], changes[this.applied + 3]);
    }
  }

  /** Sets the top level to what it was at an earlier time. Nothing may be assigned above it. */
  rewindTo(time: number): void {
    const { changes } = this;
    for (; this.applied > 0 && changes[this.applied - 4] > time; this.applied -= 4) {
      if (changes[this.applied - 1] === NO_CLAUSE) this.revivals++;
      this.setReason(changes[this.applied - 3], changes[this.applied - 2]);
    }
  }

  assign(literal: Literal, reason: number): void {
    this.values[literal] = Value.True;
    this.values[literal ^ 1] = Value.False;
    this.positions[literal >> 1] = this.size;
    this.reasons[this.size] = reason;
    this.trail[this.size++] = literal;
  }

  backtrack(size: number): void {
    const { trail, values } = this;
    for (let at = size; at < this.size; at++) {
      const literal = trail[at];
      values[literal] = Value.Open;
      values[literal ^ 1] = Value.Open;
    }
    this.size = size;
  }

  private setReason(literal: Literal, reason: ClauseId): void {
    if (reason === NO_CLAUSE) this.backtrack(this.size - 1);
    else if (this.values[literal] === Value.Open) this.assign(literal, reason);
    else this.reasons[this.positions[literal >> 1]] = reason;
    this.fixed = this.size;
  }
}
