// Bottom-Up Pebbling, after Fellner, "Space & Congruence Compression of Proofs": a post-order walk from the root that
// enters the best unvisited premise first. A node's premises are ranked once, when the walk reaches it.
import { IntVector } from "../../proof/int-vector";
import { type Dag, sizeOf } from "../dag";
import type { Heuristic, Scorer } from "./heuristics";

const LONGEST_INSERTION_SORT = 24;

/** The graph has premises before their users. Nodes that the last one does not rest on follow it. */
export function bottomUp(dag: Dag, heuristic: Heuristic): Int32Array {
  const { offsets, edges } = dag;
  const scorer = heuristic(dag);
  const order = new Int32Array(sizeOf(dag));
  const scores = new Float64Array(order.length);
  const isEntered = new Uint8Array(order.length);
  const open = new IntVector();
  let count = 0;
  for (let root = order.length - 1; root >= 0; root--) {
    open.push(root);
    while (open.length > 0) {
      const entry = open.pop();
      if (entry < 0) {
        order[count++] = ~entry;
        scorer.onPebbled?.(~entry);
      } else if (!isEntered[entry]) {
        isEntered[entry] = 1;
        open.push(~entry);
        const first = open.length;
        for (let edge = offsets[entry]; edge < offsets[entry + 1]; edge++) {
          if (!isEntered[edges[edge]]) open.push(edges[edge]);
        }
        if (open.length - first > 1) putBestLast(open, first, scorer, scores);
      }
    }
  }
  return order;
}

function putBestLast({ items, length }: IntVector, first: number, scorer: Scorer, scores: Float64Array): void {
  for (let at = first; at < length; at++) scores[items[at]] = scorer.score(items[at]);
  if (length - first > LONGEST_INSERTION_SORT) {
    items.subarray(first, length).sort((a, b) => scores[a] - scores[b] || b - a);
    return;
  }
  for (let next = first + 1; next < length; next++) {
    const node = items[next];
    let at = next;
    for (; at > first && (scores[items[at - 1]] - scores[node] || node - items[at - 1]) > 0; at--) {
      items[at] = items[at - 1];
    }
    items[at] = node;
  }
}
