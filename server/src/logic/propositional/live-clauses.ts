// The clauses that are live at one time of the log, copied close together and watched. The time only goes down.
//
// The top level is never propagated here. At every time it is a fixpoint, so a clause with fewer than two literals
// that are not false is satisfied. It then watches its latest false literal, which is open again as soon as the
// satisfying one is.
import { IntVector } from "../../proof/int-vector";
import { type Assignment, Value } from "./assignment";
import type { ClauseId } from "./clause-arena";
import type { LoggedClauses } from "./clause-log";
import { enlarged } from "./growing";
import type { Literal } from "./literal";
import { NEVER, type Timeline } from "./timeline";
import { WatchLists } from "./watch-lists";

/** A slot is where a clause's literals start in the arena, the two watched ones first. Before them stand: */
export const WIDTH = -1;
export const ID = -2;
const HEADER = 2;

export const NO_SLOT = 0;

/** In integers of the arena, which is packed again when that costs less than its dead integers and the detaching do. */
const LEAST_REPACKING_COST = 1 << 16;
const DETACHING_COST = 16;
const MOST_RESERVED = 1 << 26;

export class LiveClauses {
  arena = new Int32Array(0);
  /** A watch's handle is the clause's slot, negated if the clause is binary. */
  readonly preferredWatches: WatchLists;
  readonly otherWatches: WatchLists;

  private readonly slots: Int32Array;
  private readonly isPreferred: Uint8Array;
  private used = 0;
  private garbage = 0;
  private time = -1;
  /** How many of the timeline's deleted clauses are dead at `time`. */
  private dead: number;
  private revivals = 0;
  /** By literal: clauses that hold it, live or added later. Kept from the first RAT check on. */
  private occurrences: (ClauseId[] | undefined)[] | undefined = undefined;

  constructor(
    private readonly clauses: LoggedClauses,
    private readonly timeline: Timeline,
    private readonly assignment: Assignment,
  ) {
    this.preferredWatches = new WatchLists(clauses.variables);
    this.otherWatches = new WatchLists(clauses.variables);
    this.slots = new Int32Array(clauses.size);
    this.isPreferred = new Uint8Array(clauses.size);
    this.dead = timeline.deleted.length;
  }

  /** The assignment must be at that time already. */
  rewindTo(time: number): void {
    const { deaths, deleted } = this.timeline;
    if (this.time < 0) this.start(time);
    else if (this.isBetterRepacked(time)) this.repack(time);
    else for (let clause = this.time - 1; clause >= time; clause--) this.detach(clause);
    for (; this.dead > 0 && deaths[deleted[this.dead - 1]] > time; this.dead--) {
      if (deleted[this.dead - 1] < time) this.attach(deleted[this.dead - 1]);
    }
    this.time = time;
  }

  /** Makes propagation try a clause before those that are not preferred. It need not be live yet. */
  prefer(clause: ClauseId): void {
    if (this.isPreferred[clause] === 1) return;
    this.isPreferred[clause] = 1;
    const slot = this.slots[clause];
    if (slot === NO_SLOT || this.arena[slot + WIDTH] < 2) return;
    this.unwatch(slot, this.otherWatches);
    this.watch(slot, this.preferredWatches);
  }

  /** The live clauses that hold a literal. */
  holding(literal: Literal): readonly ClauseId[] {
    if (!this.occurrences) {
      this.occurrences = new Array<ClauseId[] | undefined>(2 * this.clauses.variables + 2).fill(undefined);
      for (const clause of this.liveBefore(this.time).view()) this.noteOccurrences(clause, this.occurrences);
    }
    return (this.occurrences[literal] = this.occurrences[literal]?.filter((clause) => clause < this.time) ?? []);
  }

  /** Copies a clause into the arena without watching it, so that it can serve as a reason. */
  store(clause: ClauseId): number {
    const { literals, offsets } = this.clauses;
    const from = offsets[clause];
    const width = offsets[clause + 1] - from;
    const slot = this.used + HEADER;
    this.used = slot + width;
    if (this.used > this.arena.length) this.arena = enlarged(this.arena, this.used);
    const { arena } = this;
    arena[slot + ID] = clause;
    arena[slot + WIDTH] = width;
    for (let at = 0; at < width; at++) arena[slot + at] = literals[from + at];
    return slot;
  }

  private attach(clause: ClauseId): void {
    const slot = (this.slots[clause] = this.store(clause));
    if (this.occurrences) this.noteOccurrences(clause, this.occurrences);
    if (this.arena[slot + WIDTH] < 2) return;
    const end = slot + this.arena[slot + WIDTH];
    this.moveBestWatchTo(slot, end);
    this.moveBestWatchTo(slot + 1, end);
    this.watch(slot, this.watchesOf(clause));
  }

  private detach(clause: ClauseId): void {
    const slot = this.slots[clause];
    if (slot === NO_SLOT) return;
    this.slots[clause] = NO_SLOT;
    this.garbage += HEADER + this.arena[slot + WIDTH];
    if (this.arena[slot + WIDTH] >= 2) this.unwatch(slot, this.watchesOf(clause));
  }

  private start(time: number): void {
    const { deaths } = this.timeline;
    // Memory that is never written costs nothing, and growing would copy.
    this.arena = new Int32Array(Math.min(MOST_RESERVED, this.clauses.offsets[time] + HEADER * time));
    this.preferredWatches.reserve(Math.min(MOST_RESERVED, 8 * time));
    this.otherWatches.reserve(Math.min(MOST_RESERVED, 8 * time));
    this.revivals = this.assignment.revivals;
    for (let clause = 0; clause < time; clause++) if (deaths[clause] === NEVER) this.attach(clause);
  }

  /** A literal that comes back to the top level upsets the watches, so then there is no choice. */
  private isBetterRepacked(time: number): boolean {
    const cost = LEAST_REPACKING_COST + 8 * this.clauses.variables + this.used - this.garbage;
    const saving = this.garbage + DETACHING_COST * (this.time - time);
    return saving > cost || this.revivals !== this.assignment.revivals;
  }

  private repack(time: number): void {
    this.revivals = this.assignment.revivals;
    const { items, length } = this.liveBefore(time);
    this.slots.fill(NO_SLOT, time, this.time);
    this.used = this.garbage = 0;
    this.preferredWatches.clear();
    this.otherWatches.clear();
    this.occurrences = undefined;
    for (let at = 0; at < length; at++) this.attach(items[at]);
  }

  private liveBefore(time: number): IntVector {
    const { arena, slots } = this;
    const live = new IntVector();
    for (let slot = HEADER; slot <= this.used; slot += arena[slot + WIDTH] + HEADER) {
      if (arena[slot + ID] < time && slots[arena[slot + ID]] === slot) live.push(arena[slot + ID]);
    }
    return live;
  }

  private moveBestWatchTo(place: number, end: number): void {
    const { arena } = this;
    const { values, positions } = this.assignment;
    let best = place;
    for (let at = place + 1; at < end && values[arena[best]] === Value.False; at++) {
      if (values[arena[at]] !== Value.False || positions[arena[at] >> 1] > positions[arena[best] >> 1]) best = at;
    }
    const literal = arena[best];
    arena[best] = arena[place];
    arena[place] = literal;
  }

  private watchesOf(clause: ClauseId): WatchLists {
    return this.isPreferred[clause] === 1 ? this.preferredWatches : this.otherWatches;
  }

  private watch(slot: number, lists: WatchLists): void {
    const { arena } = this;
    const handle = arena[slot + WIDTH] === 2 ? -slot : slot;
    lists.push(arena[slot], arena[slot + 1], handle);
    lists.push(arena[slot + 1], arena[slot], handle);
  }

  private unwatch(slot: number, lists: WatchLists): void {
    const { arena } = this;
    const handle = arena[slot + WIDTH] === 2 ? -slot : slot;
    lists.remove(arena[slot], handle);
    lists.remove(arena[slot + 1], handle);
  }

  private noteOccurrences(clause: ClauseId, occurrences: (ClauseId[] | undefined)[]): void {
    const { literals, offsets } = this.clauses;
    for (let at = offsets[clause]; at < offsets[clause + 1]; at++) (occurrences[literals[at]] ??= []).push(clause);
  }
}
