/** A growing array of 32-bit integers. Hot loops read `items` directly, and again after anything is pushed. */
export class IntVector {
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(capacity);
  }

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  pushAll(items: ArrayLike<number>): void {
    const count = items.length;
    this.reserve(count);
    const target = this.items;
    const base = this.length;
    for (let at = 0; at < count; at++) target[base + at] = items[at];
    this.length = base + count;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Makes room for `extra` more items. */
  reserve(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    const larger = new Int32Array(Math.max(this.length + extra, this.items.length * 2));
    larger.set(this.items.subarray(0, this.length));
    this.items = larger;
  }

  /** The items so far, not copied. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
