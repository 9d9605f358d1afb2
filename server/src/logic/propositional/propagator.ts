// Unit propagation with two watched literals and blocking literals, core first, as in Heule, Hunt and Wetzler,
// "Trimming while Checking Clausal Proofs": a clause that is not known to be needed is used only when the needed ones
// give nothing more, and then for a single unit. That keeps the core, and so the work, small.
import type { Assignment } from "./assignment";
import { type LiveClauses, NO_SLOT, WIDTH } from "./live-clauses";
import { BEGIN, BOUNDS_SHIFT, END, type WatchLists } from "./watch-lists";

export class Propagator {
  /** Watches visited so far: a measure of work that is the same on every machine. */
  ticks = 0;

  /** The next literals of the trail whose core watches and other watches are to be visited. */
  private coreHead = 0;
  private otherHead = 0;
  /** How far into the other watches of `otherHead` the visit has come. */
  private otherOffset = 0;

  constructor(
    private readonly live: LiveClauses,
    private readonly assignment: Assignment,
  ) {}

  /** Propagates the trail from a place on. Returns the slot of a false clause, or `NO_SLOT` at a fixpoint. */
  propagate(from: number): number {
    const { assignment, live } = this;
    this.coreHead = this.otherHead = from;
    this.otherOffset = 0;
    for (;;) {
      let conflict = this.visit(live.coreWatches, true);
      if (conflict !== NO_SLOT) return conflict;
      conflict = this.visit(live.otherWatches, false);
      if (conflict !== NO_SLOT || this.coreHead === assignment.size) return conflict;
    }
  }

  /** Visits the core watches up to a fixpoint, or the others up to the first unit. */
  private visit(lists: WatchLists, isCore: boolean): number {
    const { assignment } = this;
    const { values, trail } = assignment;
    const { arena } = this.live;
    const { bounds } = lists;
    let { items } = lists;
    let head = isCore ? this.coreHead : this.otherHead;
    let offset = isCore ? 0 : this.otherOffset;
    for (; head < assignment.size; head++, offset = 0) {
      const falsified = trail[head] ^ 1;
      const list = falsified << BOUNDS_SHIFT;
      const begin = bounds[list + BEGIN];
      let end = bounds[list + END];
      let at = begin + offset;
      this.ticks += 1 + ((end - at) >> 1);
      while (at < end) {
        let implied = items[at];
        if (values[implied] > 0) {
          at += 2;
          continue;
        }
        let slot = items[at + 1];
        if (slot < 0) {
          slot = -slot;
        } else {
          implied = arena[slot] ^ arena[slot + 1] ^ falsified;
          if (values[implied] > 0) {
            items[at] = implied;
            at += 2;
            continue;
          }
          const stop = slot + arena[slot + WIDTH];
          let place = slot + 2;
          while (place < stop && values[arena[place]] < 0) place++;
          if (place < stop) {
            const replacement = arena[place];
            if (values[replacement] > 0) {
              items[at] = replacement;
              at += 2;
              continue;
            }
            arena[slot] = implied;
            arena[slot + 1] = replacement;
            arena[place] = falsified;
            end -= 2;
            items[at] = items[end];
            items[at + 1] = items[end + 1];
            lists.push(replacement, implied, slot);
            items = lists.items;
            continue;
          }
        }
        if (values[implied] < 0) {
          bounds[list + END] = end;
          return slot;
        }
        assignment.assign(implied, slot);
        at += 2;
        if (!isCore) {
          bounds[list + END] = end;
          this.otherHead = head;
          this.otherOffset = at - begin;
          return NO_SLOT;
        }
      }
      bounds[list + END] = end;
    }
    if (isCore) this.coreHead = head;
    else this.otherHead = head;
    return NO_SLOT;
  }
}
