// Unit propagation with two watched literals and blocking literals, core first, as in Heule, Hunt and Wetzler,
// "Trimming while Checking Clausal Proofs": a clause that is not preferred is used only when the preferred ones give
// nothing more, and then for a single unit. That keeps the core, and so the work, small.
import { type Assignment, Value } from "./assignment";
import { type LiveClauses, NO_SLOT, WIDTH } from "./live-clauses";
import { BEGIN, BOUNDS_SHIFT, END, LIMIT, type WatchLists } from "./watch-lists";

/** How far the visit of one set of watch lists has come. */
class Cursor {
  /** The place in the trail whose list is next, and the offset within that list. */
  head = 0;
  offset = 0;

  constructor(
    readonly lists: WatchLists,
    readonly stopsAtUnit: boolean,
  ) {}
}

export class Propagator {
  /** Watches visited so far: a measure of work that is the same on every machine. */
  ticks = 0;

  private readonly preferred: Cursor;
  private readonly others: Cursor;

  constructor(
    private readonly live: LiveClauses,
    private readonly assignment: Assignment,
  ) {
    this.preferred = new Cursor(live.preferredWatches, false);
    this.others = new Cursor(live.otherWatches, true);
  }

  /** Propagates the trail from a place on. Returns the slot of a false clause, or `NO_SLOT` at a fixpoint. */
  propagate(from: number): number {
    const { assignment, preferred, others } = this;
    preferred.head = others.head = from;
    preferred.offset = others.offset = 0;
    while (others.head < assignment.size) {
      const cursor = preferred.head < assignment.size ? preferred : others;
      const outcome = this.visit(cursor);
      if (outcome > NO_SLOT) return outcome;
      if (outcome < NO_SLOT) cursor.lists.grow(-outcome);
    }
    return NO_SLOT;
  }

  /**
   * Returns the slot of a false clause; the negation of a literal whose list is too full to go on; or `NO_SLOT`.
   * Nearly all of a check's time is spent here. It calls nothing, so that the compiler keeps its arrays at hand.
   */
  private visit(cursor: Cursor): number {
    const { values, trail, positions, reasons } = this.assignment;
    const { arena } = this.live;
    const { bounds, items } = cursor.lists;
    const { stopsAtUnit } = cursor;
    let { size } = this.assignment;
    let { head, offset } = cursor;
    let outcome = NO_SLOT;
    let visited = 0;
    visiting: for (; head < size; head++, offset = 0) {
      const falsified = trail[head] ^ 1;
      const list = falsified << BOUNDS_SHIFT;
      const begin = bounds[list + BEGIN];
      let end = bounds[list + END];
      visited += 8 + end - begin - offset;
      for (let at = begin + offset; at < end; at += 2) {
        let implied = items[at];
        if (values[implied] > 0) continue;
        let slot = items[at + 1];
        if (slot < 0) {
          slot = 0 - slot;
        } else {
          implied = arena[slot] ^ arena[slot + 1] ^ falsified;
          if (values[implied] > 0) {
            items[at] = implied;
            continue;
          }
          const stop = slot + arena[slot + WIDTH];
          let place = slot + 2;
          while (place < stop && values[arena[place]] < 0) place++;
          if (place < stop) {
            const replacement = arena[place];
            const target = replacement << BOUNDS_SHIFT;
            const last = bounds[target + END];
            if (last === bounds[target + LIMIT]) {
              offset = at - begin;
              outcome = 0 - replacement;
              break visiting;
            }
            arena[slot] = implied;
            arena[slot + 1] = replacement;
            arena[place] = falsified;
            items[last] = implied;
            items[last + 1] = slot;
            bounds[target + END] = last + 2;
            bounds[list + END] = end -= 2;
            items[at] = items[end];
            items[at + 1] = items[end + 1];
            at -= 2;
            continue;
          }
        }
        if (values[implied] < 0) {
          outcome = slot;
          break visiting;
        }
        values[implied] = Value.True;
        values[implied ^ 1] = Value.False;
        positions[implied >> 1] = size;
        reasons[size] = slot;
        trail[size++] = implied;
        if (stopsAtUnit) {
          offset = at + 2 - begin;
          break visiting;
        }
      }
    }
    this.assignment.size = size;
    this.ticks += visited >> 1;
    cursor.head = head;
    cursor.offset = offset;
    return outcome;
  }
}
