// Equations as a weighted graph on the nodes of a closure, with Dijkstra's shortest paths.
import type { NodeId } from "../../logic/equality/applications";
import type { Congruence } from "../../logic/equality/congruence";
import type { Edge } from "../../logic/equality/proof-forest";
import type { Work } from "../../logic/smt/work";
import { Heap } from "../../proof/heap";

interface Arrival {
  readonly node: NodeId;
  readonly distance: number;
  readonly edge?: Edge;
  readonly from?: Arrival;
}

export class EquationGraph {
  private readonly incident = new Map<NodeId, Edge[]>();

  constructor(private readonly work: Work) {}

  add(edge: Edge): void {
    for (const node of [edge.left, edge.right])
      if (!this.incident.get(node)?.push(edge)) this.incident.set(node, [edge]);
  }

  /** The nodes must be joined. `onCross` hears of each edge by which a node is first reached. */
  shortestPath(start: NodeId, goal: NodeId, weightOf: (edge: Edge) => number, onCross?: (edge: Edge) => void): Edge[] {
    const open = new Heap<Arrival>((first, second) => first.distance < second.distance);
    const settled = new Set<NodeId>();
    let arrival: Arrival = { node: start, distance: 0 };
    for (; arrival.node !== goal; arrival = open.take()!) {
      const { node, distance } = arrival;
      if (settled.has(node)) continue;
      settled.add(node);
      if (arrival.edge) onCross?.(arrival.edge);
      const edges = this.incident.get(node)!;
      this.work.spend(edges.length);
      for (const edge of edges) {
        const next = edge.left === node ? edge.right : edge.left;
        if (!settled.has(next)) open.add({ node: next, distance: distance + weightOf(edge), edge, from: arrival });
      }
    }
    const path: Edge[] = [];
    for (; arrival.from; arrival = arrival.from) path.push(arrival.edge!);
    return path.reverse();
  }
}

/** The pairs of arguments of two congruent applications that are not the same node. */
export function differingArguments({ applications }: Congruence, { left, right }: Edge): [NodeId, NodeId][] {
  const pairs = Array.from({ length: applications.arity(left) }, (_, at): [NodeId, NodeId] => [
    applications.argument(left, at),
    applications.argument(right, at),
  ]);
  return pairs.filter(([first, second]) => first !== second);
}
