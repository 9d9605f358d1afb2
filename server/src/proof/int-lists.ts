import { IntVector } from "./int-vector";

/** Many lists of integers in one array. List n lies in `arena` from `bounds.items[n]` up to `bounds.items[n + 1]`. */
export class IntLists {
  readonly arena = new IntVector();
  readonly bounds = new IntVector();

  constructor() {
    this.bounds.push(0);
  }

  get size(): number {
    return this.bounds.length - 1;
  }

  /** Not copied. */
  get(list: number): Int32Array {
    return this.arena.items.subarray(this.bounds.items[list], this.bounds.items[list + 1]);
  }

  lengthOf(list: number): number {
    return this.bounds.items[list + 1] - this.bounds.items[list];
  }

  /** Adds a list of the items from `from` up to `to`. */
  add(items: ArrayLike<number>, from = 0, to = items.length): void {
    const { arena } = this;
    arena.reserve(to - from);
    const target = arena.items;
    let length = arena.length;
    for (let at = from; at < to; at++) target[length++] = items[at];
    arena.length = length;
    this.close();
  }

  /** Makes a list of what has been pushed on `arena` since the last one. */
  close(): void {
    this.bounds.push(this.arena.length);
  }

  /** Adds consecutive lists of `items`. `offsets` has one entry more than there are lists. */
  addAll(items: Int32Array, offsets: Int32Array): void {
    const { arena, bounds } = this;
    const added = items.subarray(offsets[0], offsets[offsets.length - 1]);
    const shift = arena.length - offsets[0];
    arena.reserve(added.length);
    arena.items.set(added, arena.length);
    arena.length += added.length;
    for (let at = 1; at < offsets.length; at++) bounds.push(offsets[at] + shift);
  }

  /** Empties the lists that are not kept, and moves the others together. */
  compact(isKept: (list: number) => boolean): void {
    const items = this.arena.items;
    const bounds = this.bounds.items;
    let length = 0;
    for (let list = 0, from = 0; list < this.size; list++) {
      const to = bounds[list + 1];
      if (from < to && isKept(list)) for (let at = from; at < to; at++) items[length++] = items[at];
      bounds[list + 1] = length;
      from = to;
    }
    this.arena.length = length;
  }

  /** Frees the room of the lists so far, which must not be read again. Later lists keep their numbers. */
  forget(): void {
    this.arena.length = this.bounds.items[this.size] = 0;
  }
}
