import { Heap } from "../../../proof/heap";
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
  private readonly byWeight = new Heap<Entry>(isBefore);
  private oldest = 0;
  private turn = 0;

  constructor(private readonly turnsPerOldest: number) {}

  add(clause: KeptClause, weight: number): void {
    const entry = { clause, weight, age: this.byAge.length, isTaken: false };
    this.byAge.push(entry);
    this.byWeight.add(entry);
  }

  take(): KeptClause | undefined {
    const byAge = ++this.turn % this.turnsPerOldest === 0;
    for (;;) {
      const entry = byAge ? this.byAge.at(this.oldest) : this.byWeight.take();
      if (!entry) return undefined;
      if (byAge) this.oldest++;
      if (entry.isTaken) continue;
      entry.isTaken = true;
      return entry.clause;
    }
  }
}

function isBefore(left: Entry, right: Entry): boolean {
  return (left.weight - right.weight || left.age - right.age) < 0;
}
