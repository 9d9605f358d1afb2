// For each literal, the clauses that watch it. All lists share one array, in which a full list moves to the end.
import { enlarged } from "./growing";
import type { Literal } from "./literal";

/** The integers of one literal in `bounds`: where its list begins, where it ends, and how far it may grow. */
export const BEGIN = 0;
export const END = 1;
export const LIMIT = 2;
export const BOUNDS_SHIFT = 2;

const FIRST_CAPACITY = 8;

export class WatchLists {
  /** Two integers a watch: a blocking literal, which satisfies the clause if it is true, and the clause's handle. */
  items = new Int32Array(0);
  readonly bounds: Int32Array;
  private used = 0;

  constructor(variables: number) {
    this.bounds = new Int32Array((2 * variables + 2) << BOUNDS_SHIFT);
  }

  push(literal: Literal, blocker: Literal, handle: number): void {
    const { bounds } = this;
    const list = literal << BOUNDS_SHIFT;
    if (bounds[list + END] === bounds[list + LIMIT]) this.grow(literal);
    const end = bounds[list + END];
    this.items[end] = blocker;
    this.items[end + 1] = handle;
    bounds[list + END] = end + 2;
  }

  remove(literal: Literal, handle: number): void {
    const { items, bounds } = this;
    const list = literal << BOUNDS_SHIFT;
    const last = (bounds[list + END] -= 2);
    let at = last;
    while (items[at + 1] !== handle) at -= 2;
    items[at] = items[last];
    items[at + 1] = items[last + 1];
  }

  /** Only while all lists are empty. */
  reserve(integers: number): void {
    this.items = new Int32Array(integers);
  }

  clear(): void {
    this.bounds.fill(0);
    this.used = 0;
  }

  /** Gives a list more room. It may replace `items`, but moves no other list. */
  grow(literal: Literal): void {
    const list = literal << BOUNDS_SHIFT;
    const { bounds, used } = this;
    const length = bounds[list + END] - bounds[list + BEGIN];
    this.used += Math.max(FIRST_CAPACITY, 2 * length);
    if (this.used > this.items.length) this.items = enlarged(this.items, this.used);
    const { items } = this;
    for (let at = 0, from = bounds[list + BEGIN]; at < length; at++) items[used + at] = items[from + at];
    bounds[list + BEGIN] = used;
    bounds[list + END] = used + length;
    bounds[list + LIMIT] = this.used;
  }
}
