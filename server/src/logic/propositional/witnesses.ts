import { IntVector } from "../../proof/int-vector";
import type { ClauseId } from "./clause-arena";

const NO_HINTS = new Int32Array(0);

/** The hints of checked clauses, as `ClausalProof` has them but over clause ids, stored in any order. */
export class Witnesses {
  /** By clause: where its hints start in the arena, right after their count; 0 if it has no witness. */
  private readonly starts: Int32Array;
  private readonly arena: IntVector;

  constructor(clauses: number, expectedHints = 16) {
    this.starts = new Int32Array(clauses + 1);
    this.arena = new IntVector(expectedHints);
  }

  /** For hot loops: a clause has `count(clause)` hints in here, from `start(clause)` on. */
  get allHints(): Int32Array {
    return this.arena.items;
  }

  has(clause: ClauseId): boolean {
    return this.starts[clause] !== 0;
  }

  start(clause: ClauseId): number {
    return this.starts[clause];
  }

  count(clause: ClauseId): number {
    return this.has(clause) ? this.arena.items[this.starts[clause] - 1] : 0;
  }

  hints(clause: ClauseId): Int32Array {
    const start = this.starts[clause];
    return start === 0 ? NO_HINTS : this.arena.items.subarray(start, start + this.arena.items[start - 1]);
  }

  set(clause: ClauseId, hints: Int32Array, count = hints.length): void {
    const start = this.draft(count);
    const { items } = this.arena;
    for (let at = 0; at < count; at++) items[start + at] = hints[at];
    this.keepDraft(clause);
  }

  /** Makes room for hints, and returns where in `allHints` to write them. The next draft takes the same room. */
  draft(count: number): number {
    const { arena } = this;
    arena.reserve(count + 1);
    arena.items[arena.length] = count;
    return arena.length + 1;
  }

  keepDraft(clause: ClauseId): void {
    const { arena } = this;
    this.starts[clause] = arena.length + 1;
    arena.length += arena.items[arena.length] + 1;
  }
}
