/** A binary heap. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly isBefore: (first: Item, second: Item) => boolean) {}

  add(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && this.isBefore(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  /** Removes the item that comes before all others. */
  take(): Item | undefined {
    const { items } = this;
    const first = items[0];
    const sinking = items.pop();
    if (sinking === undefined || items.length === 0) return sinking;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && this.isBefore(items[child + 1], items[child])) child++;
      if (!this.isBefore(items[child], sinking)) break;
      items[at] = items[child];
    }
    items[at] = sinking;
    return first;
  }
}
