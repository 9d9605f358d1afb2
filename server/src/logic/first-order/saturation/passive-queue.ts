import type { KeptClause } from "./kept-clause";

interface Entry {
  readonly clause: KeptClause;
  readonly weight: number;
  readonly age: number;
  isTaken: boolean;
}

/** Clauses that wait their turn: mostly the lightest is taken, and now and then the oldest, which keeps it fair. */
export class PassiveQueue {
  private readonly byAge: Entry[] = [];
  private readonly heap: Entry[] = [];
  private oldest = 0;
  private turn = 0;

  constructor(private readonly turnsPerOldest: number) {}

  add(clause: KeptClause, weight: number): void {
    const entry = { clause, weight, age: this.byAge.length, isTaken: false };
    this.byAge.push(entry);
    let index = this.heap.length;
    for (; index > 0 && isBefore(entry, this.heap[(index - 1) >> 1]); index = (index - 1) >> 1) {
      this.heap[index] = this.heap[(index - 1) >> 1];
    }
    this.heap[index] = entry;
  }

  take(): KeptClause | undefined {
    const byAge = ++this.turn % this.turnsPerOldest === 0;
    for (;;) {
      const entry = byAge ? this.byAge.at(this.oldest) : this.takeLightest();
      if (!entry) return undefined;
      if (byAge) this.oldest++;
      if (entry.isTaken) continue;
      entry.isTaken = true;
      return entry.clause;
    }
  }

  private takeLightest(): Entry | undefined {
    const { heap } = this;
    const lightest = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return last;
    let index = 0;
    for (let child = 1; child < heap.length; index = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[index] = heap[child];
    }
    heap[index] = last;
    return lightest;
  }
}

function isBefore(left: Entry, right: Entry): boolean {
  return (left.weight - right.weight || left.age - right.age) < 0;
}
