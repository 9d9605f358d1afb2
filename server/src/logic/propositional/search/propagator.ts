// The search's clauses and assignment, with unit propagation over two watched literals
// (Moskewicz et al., "Chaff: Engineering an Efficient SAT Solver").
import { IntVector } from "../../../proof/int-vector";
import type { Literal } from "../literal";
import { grown } from "../growing";

/** The offset of a clause's first literal in the arena. Its header lies just before. */
export type ClauseRef = number;
export const NO_CLAUSE: ClauseRef = 0;

/** The header's fields, as offsets from a `ClauseRef`. A glue of 0 marks a clause that was given, not learned. */
export const SIZE = -1;
export const GLUE = -2;
/** Positive while the clause has been of use lately; `DISCARDED` once it is to be collected. */
export const CREDIT = -3;
/** Where the last search for a new watch ended. */
const RESUME = -4;
export const HEADER = 4;
export const DISCARDED = -1;

export class Propagator {
  readonly arena = new IntVector();
  /** By literal: 1 if true, -1 if false, 0 if open. */
  values = new Int8Array(0);
  /** By variable. */
  levels = new Int32Array(0);
  reasons = new Int32Array(0);
  trail = new Int32Array(0);
  trailLength = 0;
  /** How much of the trail has been propagated. */
  head = 0;
  level = 0;
  /** Watches visited so far, a measure of work that is the same on every machine. */
  ticks = 0;

  /** Pairs of a blocking literal and a clause, which is negated if it is binary. */
  private readonly watches = new IntVector();
  /** Three numbers a literal: where its list starts in `watches`, where it ends, and where its room ends. */
  private lists = new Int32Array(0);

  /** Makes room for the variables below `capacity`. */
  grow(capacity: number): void {
    this.values = grown(this.values, 2 * capacity);
    this.levels = grown(this.levels, capacity);
    this.reasons = grown(this.reasons, capacity);
    this.trail = grown(this.trail, capacity);
    this.lists = grown(this.lists, 6 * capacity);
  }

  /** Stores a clause of two literals or more and watches the first two. */
  attach(literals: Int32Array, size: number, glue: number): ClauseRef {
    this.arena.reserve(HEADER + size);
    const arena = this.arena.items;
    const clause = this.arena.length + HEADER;
    arena[clause + SIZE] = size;
    arena[clause + GLUE] = glue;
    arena[clause + CREDIT] = 1;
    arena[clause + RESUME] = 2;
    for (let at = 0; at < size; at++) arena[clause + at] = literals[at];
    this.arena.length = clause + size;
    this.watchClause(clause);
    return clause;
  }

  assign(literal: Literal, reason: ClauseRef): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.trail[this.trailLength++] = literal;
  }

  /** The literal that the clause currently implies, or 0. */
  impliedBy(clause: ClauseRef): Literal {
    for (let at = clause; at < clause + 2; at++) {
      const literal = this.arena.items[at];
      if (this.values[literal] > 0 && this.reasons[literal >> 1] === clause) return literal;
    }
    return 0;
  }

  /** Returns a false clause, or `NO_CLAUSE` at the fixpoint. */
  propagate(): ClauseRef {
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.head < this.trailLength) {
      conflict = this.visitWatches(this.trail[this.head++] ^ 1);
    }
    return conflict;
  }

  /** Drops the discarded clauses, moves the others together and watches them anew. */
  collect(): void {
    const { lists } = this;
    const arena = this.arena.items;
    for (let list = 0; list < lists.length; list += 3) lists[list + 1] = lists[list];
    let end = 0;
    for (let clause = HEADER, size; clause < this.arena.length; clause += size + HEADER) {
      size = arena[clause + SIZE];
      if (arena[clause + CREDIT] === DISCARDED) continue;
      const implied = this.impliedBy(clause);
      if (implied) this.reasons[implied >> 1] = end + HEADER;
      arena.copyWithin(end, clause - HEADER, clause + size);
      this.watchClause(end + HEADER);
      end += HEADER + size;
    }
    this.arena.length = end;
  }

  private visitWatches(falsified: Literal): ClauseRef {
    const { values, lists } = this;
    const arena = this.arena.items;
    let watches = this.watches.items;
    let read = lists[3 * falsified];
    let write = read;
    const end = lists[3 * falsified + 1];
    let conflict = NO_CLAUSE;
    this.ticks += 1 + ((end - read) >> 1);
    while (read < end) {
      const blocker = (watches[write] = watches[read]);
      const clause = (watches[write + 1] = watches[read + 1]);
      read += 2;
      write += 2;
      if (values[blocker] > 0) continue;
      let other = blocker;
      if (clause > 0) {
        other = arena[clause] ^ arena[clause + 1] ^ falsified;
        watches[write - 2] = other;
        if (values[other] > 0) continue;
        const found = findNotFalse(arena, values, clause);
        if (found > 0) {
          const replacement = arena[found];
          arena[clause] = other;
          arena[clause + 1] = replacement;
          arena[found] = falsified;
          this.watch(replacement, other, clause);
          watches = this.watches.items;
          write -= 2;
          continue;
        }
      }
      if (values[other] < 0) {
        conflict = Math.abs(clause);
        break;
      }
      this.assign(other, Math.abs(clause));
    }
    while (read < end) watches[write++] = watches[read++];
    lists[3 * falsified + 1] = write;
    return conflict;
  }

  private watchClause(clause: ClauseRef): void {
    const arena = this.arena.items;
    const entry = arena[clause + SIZE] === 2 ? -clause : clause;
    this.watch(arena[clause], arena[clause + 1], entry);
    this.watch(arena[clause + 1], arena[clause], entry);
  }

  private watch(literal: Literal, blocker: Literal, entry: number): void {
    const { lists } = this;
    const list = 3 * literal;
    if (lists[list + 1] === lists[list + 2]) this.moveList(list);
    const end = lists[list + 1];
    this.watches.items[end] = blocker;
    this.watches.items[end + 1] = entry;
    lists[list + 1] = end + 2;
  }

  private moveList(list: number): void {
    const { lists, watches } = this;
    const length = lists[list + 1] - lists[list];
    const room = Math.max(4, 2 * length);
    watches.reserve(room);
    if (length > 0) watches.items.copyWithin(watches.length, lists[list], lists[list + 1]);
    lists[list] = watches.length;
    lists[list + 1] = watches.length + length;
    lists[list + 2] = watches.length += room;
  }
}

/** The arena offset of an unwatched literal that is not false, or 0. The search goes round from where it last ended. */
function findNotFalse(arena: Int32Array, values: Int8Array, clause: ClauseRef): number {
  const end = clause + arena[clause + SIZE];
  const middle = clause + arena[clause + RESUME];
  let at = middle;
  while (at < end && values[arena[at]] < 0) at++;
  if (at === end) {
    at = clause + 2;
    while (at < middle && values[arena[at]] < 0) at++;
    if (at === middle) return 0;
  }
  arena[clause + RESUME] = at - clause;
  return at;
}
