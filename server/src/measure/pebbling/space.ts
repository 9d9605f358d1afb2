// The space of an order, after Fellner, "Space & Congruence Compression of Proofs". Each node gets a pebble in its
// turn, while its premises still have theirs; a node loses its pebble once its last user has had one.
import { type Dag, userCounts } from "../dag";

/** For each position of an order of all the nodes, the pebbles in use there. */
export function liveCounts(dag: Dag, order: Int32Array): Int32Array {
  const { offsets, edges } = dag;
  const waiting = userCounts(dag);
  const counts = new Int32Array(order.length);
  let live = 0;
  for (let at = 0; at < order.length; at++) {
    const node = order[at];
    counts[at] = ++live;
    if (waiting[node] === 0) live--;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (--waiting[edges[edge]] === 0) live--;
    }
  }
  return counts;
}

export function spaceOf(dag: Dag, order: Int32Array): number {
  return liveCounts(dag, order).reduce((most, count) => Math.max(most, count), 0);
}
