// Maximum flow by shortest augmenting paths (Edmonds and Karp), stopped as soon as a goal is reached.
import { cutAround } from "./graph-search";
import type { Edge, Graph } from "./theory";

export type FlowSearch =
  | { readonly kind: "flow"; readonly value: bigint; readonly amounts: ReadonlyMap<Edge, bigint> }
  /** No flow reaches the goal: these edges separate source from target, and together carry `value`. */
  | { readonly kind: "cut"; readonly value: bigint; readonly edges: readonly Edge[] };

interface Arrival {
  readonly edge: Edge;
  readonly forward: boolean;
  readonly room: bigint;
}

export interface Network {
  readonly graph: Graph;
  readonly source: number;
  readonly target: number;
}

export function findFlow(
  { graph, source, target }: Network,
  capacityOf: (edge: Edge) => bigint,
  goal: bigint,
): FlowSearch {
  const amounts = new Map<Edge, bigint>();
  const amountOn = (edge: Edge): bigint => amounts.get(edge) ?? 0n;
  let value = 0n;
  while (value < goal) {
    const arrivals = new Map<number, Arrival | undefined>([[source, undefined]]);
    const visit = (node: number, arrival: Arrival): void => {
      if (arrival.room > 0n && !arrivals.has(node)) arrivals.set(node, arrival);
    };
    for (const node of arrivals.keys()) {
      if (node === target) break;
      for (const edge of graph.leaving(node))
        visit(edge.to, { edge, forward: true, room: capacityOf(edge) - amountOn(edge) });
      for (const edge of graph.entering(node)) visit(edge.from, { edge, forward: false, room: amountOn(edge) });
    }
    if (!arrivals.has(target)) return { kind: "cut", value, edges: cutAround(graph, arrivals) };

    const path: Arrival[] = [];
    for (let step = arrivals.get(target); step; step = arrivals.get(step.forward ? step.edge.from : step.edge.to))
      path.push(step);
    const added = path.reduce((least, { room }) => (room < least ? room : least), goal - value);
    for (const { edge, forward } of path) amounts.set(edge, amountOn(edge) + (forward ? added : -added));
    value += added;
  }
  return { kind: "flow", value, amounts: new Map([...amounts].filter(([, amount]) => amount > 0n)) };
}
