// Paths and cycles over the edges that a test lets through.
import type { Edge, Graph } from "./theory";

export type EdgeTest = (edge: Edge) => boolean;

/** Each node that the source reaches, with the edge that a shortest path enters it by. */
export function reachedFrom(graph: Graph, source: number, isUsable: EdgeTest): Map<number, Edge | undefined> {
  const reached = new Map<number, Edge | undefined>([[source, undefined]]);
  for (const node of reached.keys()) {
    for (const edge of graph.leaving(node)) if (!reached.has(edge.to) && isUsable(edge)) reached.set(edge.to, edge);
  }
  return reached;
}

export function pathTo(reached: ReadonlyMap<number, Edge | undefined>, target: number): Edge[] {
  const path: Edge[] = [];
  for (let edge = reached.get(target); edge; edge = reached.get(edge.from)) path.push(edge);
  return path.reverse();
}

/** The edges that leave a set of nodes. */
export function cutAround(graph: Graph, nodes: ReadonlyMap<number, unknown>): Edge[] {
  return [...nodes.keys()].flatMap((node) => graph.leaving(node).filter(({ to }) => !nodes.has(to)));
}

/** A cycle, or else every node's rank in an order that all usable edges follow. */
export function cycleOrOrder(graph: Graph, isUsable: EdgeTest): { cycle: Edge[] } | { ranks: Map<number, number> } {
  const waiting = new Map<number, number>();
  for (const { from, to } of graph.edges) waiting.set(from, 0).set(to, 0);
  for (const edge of graph.edges.filter(isUsable)) waiting.set(edge.to, (waiting.get(edge.to) as number) + 1);
  const ranks = new Map<number, number>();
  for (const [node, edges] of waiting) if (edges === 0) ranks.set(node, ranks.size);
  for (const node of ranks.keys()) {
    for (const { to } of graph.leaving(node).filter(isUsable)) {
      waiting.set(to, (waiting.get(to) as number) - 1);
      if (waiting.get(to) === 0) ranks.set(to, ranks.size);
    }
  }
  let node = [...waiting.keys()].find((candidate) => !ranks.has(candidate));
  if (node === undefined) return { ranks };

  // Every node without a rank is entered from another, so walking backwards among them must close a cycle.
  const walk: Edge[] = [];
  const visitedAt = new Map<number, number>();
  while (!visitedAt.has(node)) {
    visitedAt.set(node, walk.length);
    const edge = graph.entering(node).find((candidate) => isUsable(candidate) && !ranks.has(candidate.from)) as Edge;
    walk.push(edge);
    node = edge.from;
  }
  return { cycle: walk.slice(visitedAt.get(node)).reverse() };
}
