// A pebbling in progress, in which a leaf is pebbled only just before its first user. That loses no optimum, since
// putting a leaf off never needs another pebble.
//
// A move is free if it leaves no more pebbles than it found. Making a free move at once loses no optimum either, if
// it fits the limit: until its old turn, the pebbles that it adds are paid for by those that it has released.
import { IntVector } from "../../proof/int-vector";
import { type Dag, isLeaf, sizeOf, userCounts } from "../dag";

export class Game {
  readonly order = new IntVector();
  readonly isDone: Uint8Array;
  /** For each node, its users that are not done. */
  readonly waiting: Int32Array;
  live = 0;

  constructor(private readonly dag: Dag) {
    this.isDone = new Uint8Array(sizeOf(dag));
    this.waiting = userCounts(dag);
  }

  /** The pebbles in use at the height of a move; infinite if it cannot be made yet. */
  peakOf(node: number): number {
    const { offsets, edges } = this.dag;
    let peak = this.live + 1;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (this.isDone[edges[edge]]) continue;
      if (!isLeaf(this.dag, edges[edge])) return Infinity;
      peak++;
    }
    return peak;
  }

  /** How many more pebbles are in use after a move than before. */
  growthOf(node: number): number {
    const { offsets, edges } = this.dag;
    let growth = 1;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      growth += (this.waiting[edges[edge]] === 1 ? 0 : 1) - this.isDone[edges[edge]];
    }
    return growth;
  }

  move(node: number): void {
    const { offsets, edges } = this.dag;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (!this.isDone[edges[edge]]) this.pebble(edges[edge]);
      if (--this.waiting[edges[edge]] === 0) this.live--;
    }
    this.pebble(node);
  }

  /** Takes back the moves that were made since the order had this length. */
  rewind(length: number): void {
    const { offsets, edges } = this.dag;
    while (this.order.length > length) {
      const node = this.order.pop();
      this.isDone[node] = 0;
      this.live--;
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
        if (this.waiting[edges[edge]]++ === 0) this.live++;
      }
    }
  }

  private pebble(node: number): void {
    this.isDone[node] = 1;
    this.live++;
    this.order.push(node);
  }
}
