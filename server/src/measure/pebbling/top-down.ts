// Top-Down Pebbling, after Fellner, "Space & Congruence Compression of Proofs": always pebble the best node whose
// premises are done. With fixed scores a heap finds it; scores that change need a scan, which is quadratic.
import { Heap } from "../../proof/heap";
import { type Dag, reversed, sizeOf } from "../dag";
import type { Heuristic, Scorer } from "./heuristics";

interface ReadyNodes {
  add(node: number): void;
  take(): number | undefined;
}

export function topDown(dag: Dag, heuristic: Heuristic): Int32Array {
  const users = reversed(dag);
  const scorer = heuristic(dag);
  const order = new Int32Array(sizeOf(dag));
  const missing = order.map((_, node) => dag.offsets[node + 1] - dag.offsets[node]);
  const ready = scorer.onPebbled
    ? scannedNodes(scorer)
    : new Heap<number>((node, other) => (scorer.score(node) - scorer.score(other) || other - node) > 0);
  missing.forEach((count, node) => count === 0 && ready.add(node));
  for (let at = 0, node = ready.take(); node !== undefined; node = ready.take()) {
    order[at++] = node;
    scorer.onPebbled?.(node);
    for (let edge = users.offsets[node]; edge < users.offsets[node + 1]; edge++) {
      if (--missing[users.edges[edge]] === 0) ready.add(users.edges[edge]);
    }
  }
  return order;
}

function scannedNodes(scorer: Scorer): ReadyNodes {
  const nodes = new Set<number>();
  return {
    add: (node) => void nodes.add(node),
    take() {
      let [best, bestScore] = [-1, -Infinity];
      for (const node of nodes) {
        const score = scorer.score(node);
        if ((score - bestScore || best - node) > 0) [best, bestScore] = [node, score];
      }
      return nodes.delete(best) ? best : undefined;
    },
  };
}
