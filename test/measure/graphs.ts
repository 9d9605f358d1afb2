// Graphs for the tests of measures and pebbling, and the exhaustive search that they are compared with.
import type { Dag } from "../../server/src/measure/dag";
import { StepGraph, StepKind, StepStatus } from "../../server/src/proof/step-graph";

/** For each node, its premises. */
export type Shape = number[][];

export function dagFrom(shape: Shape): Dag {
  const offsets = [0];
  for (const premises of shape) offsets.push(offsets.at(-1)! + premises.length);
  return { offsets: Int32Array.from(offsets), edges: Int32Array.from(shape.flat()) };
}

export function graphFrom(shape: Shape, widths: number[] = []): StepGraph {
  const graph = new StepGraph();
  shape.forEach((premises, step) =>
    graph.add({
      kind: premises.length > 0 ? StepKind.Derived : StepKind.Input,
      status: StepStatus.Verified,
      span: { start: step, end: step },
      width: widths[step] ?? 1,
      premises,
      resolutions: Math.max(0, premises.length - 1),
    }),
  );
  graph.root = shape.length - 1;
  return graph;
}

/** Appends a perfect binary tree, and gives its root. */
export function addTree(shape: Shape, leaves: number): number {
  const premises = leaves === 1 ? [] : [addTree(shape, leaves / 2), addTree(shape, leaves / 2)];
  return shape.push(premises) - 1;
}

/** The last node rests on all the others. */
export function randomShape(size: number, below: (bound: number) => number): Shape {
  const shape: Shape = [];
  const [leafOdds, widest] = [2 + below(3), 2 + below(3)];
  for (let node = 0; node < size; node++) {
    const arity = node === 0 || below(leafOdds) === 0 ? 0 : 1 + below(widest);
    shape.push([...new Set(Array.from({ length: arity }, () => below(node)))]);
  }
  for (let node = 0; node < size - 1; node++) {
    if (!shape.some((premises) => premises.includes(node))) shape[node + 1 + below(size - 1 - node)].push(node);
  }
  return shape;
}

/** The least space over all orders, by dynamic programming over every set of finished nodes. */
export function optimum(shape: Shape): number {
  const premiseMasks = shape.map((premises) => premises.reduce((mask, premise) => mask | (1 << premise), 0));
  const userMasks = shape.map((_, node) => shape.reduce((mask, p, user) => mask | (+p.includes(node) << user), 0));
  let layer = new Map([[0, 0]]);
  for (let count = 0; count < shape.length; count++) {
    const next = new Map<number, number>();
    for (const [done, space] of layer) {
      const live = userMasks.filter((users, node) => done & (1 << node) && users & ~done).length;
      premiseMasks.forEach((premises, node) => {
        if (done & (1 << node) || premises & ~done) return;
        const larger = done | (1 << node);
        next.set(larger, Math.min(next.get(larger) ?? Infinity, Math.max(space, live + 1)));
      });
    }
    layer = next;
  }
  return [...layer.values()][0];
}

export function isTopological(shape: Shape, order: Int32Array): boolean {
  const done = new Set<number>();
  const isInTurn = (node: number) => !done.has(node) && shape[node].every((p) => done.has(p)) && done.add(node);
  return order.length === shape.length && order.every(isInTurn);
}
