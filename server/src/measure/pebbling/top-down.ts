// Top-Down Pebbling, after Fellner, "Space & Congruence Compression of Proofs": always pebble the best node whose
// premises are done. With fixed scores a heap finds it; scores that change need a scan, which is quadratic.
import { IntVector } from "../../proof/int-vector";
import { type Dag, reversed, sizeOf } from "../dag";
import type { Heuristic, Scorer } from "./heuristics";

export function topDown(dag: Dag, heuristic: Heuristic): Int32Array {
  const users = reversed(dag);
  const scorer = heuristic(dag);
  const order = new Int32Array(sizeOf(dag));
  const missing = order.map((_, node) => dag.offsets[node + 1] - dag.offsets[node]);
  const ready = new ReadyNodes(scorer);
  missing.forEach((count, node) => count === 0 && ready.add(node));
  for (let at = 0; at < order.length; at++) {
    const node = (order[at] = ready.takeBest());
    scorer.onPebbled?.(node);
    for (let edge = users.offsets[node]; edge < users.offsets[node + 1]; edge++) {
      if (--missing[users.edges[edge]] === 0) ready.add(users.edges[edge]);
    }
  }
  return order;
}

class ReadyNodes {
  /** A heap if scores are fixed, and otherwise in no order. */
  private readonly nodes = new IntVector();

  constructor(private readonly scorer: Scorer) {}

  add(node: number): void {
    this.nodes.push(node);
    if (this.scorer.onPebbled) return;
    const { items } = this.nodes;
    let at = this.nodes.length - 1;
    for (; at > 0 && this.beats(node, items[(at - 1) >> 1]); at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = node;
  }

  takeBest(): number {
    return this.scorer.onPebbled ? this.takeByScan() : this.takeFromHeap();
  }

  private takeByScan(): number {
    const { items, length } = this.nodes;
    let bestAt = 0;
    let bestScore = this.scorer.score(items[0]);
    for (let at = 1; at < length; at++) {
      const score = this.scorer.score(items[at]);
      if ((score - bestScore || items[bestAt] - items[at]) > 0) [bestAt, bestScore] = [at, score];
    }
    const best = items[bestAt];
    items[bestAt] = this.nodes.pop();
    return best;
  }

  private takeFromHeap(): number {
    const best = this.nodes.items[0];
    const sinking = this.nodes.pop();
    const { items, length } = this.nodes;
    let at = 0;
    for (let child = 1; child < length; child = 2 * at + 1) {
      if (child + 1 < length && this.beats(items[child + 1], items[child])) child++;
      if (this.beats(sinking, items[child])) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = sinking;
    return best;
  }

  private beats(node: number, other: number): boolean {
    return (this.scorer.score(node) - this.scorer.score(other) || other - node) > 0;
  }
}
