// Explanations by shortest paths, from Fellner, "Space & Congruence Compression of Proofs". The graph keeps every
// given equation, also those between terms that were equal already. A congruence edge weighs as much as its own
// explanation, and once it is crossed, the equations of that explanation are free. The thesis explains arguments in the
// finished graph, which can run in a circle; here an edge is explained as it is added, by older congruences only.
import type { NodeId } from "../../logic/equality/applications";
import type { Congruence } from "../../logic/equality/congruence";
import { BY_CONGRUENCE, type Edge, type Reason } from "../../logic/equality/proof-forest";
import type { Work } from "../../logic/smt/work";
import { differingArguments, EquationGraph } from "./equation-graph";

export class ShortestPaths {
  private readonly graph: EquationGraph;
  private readonly behind = new Map<Edge, ReadonlySet<Reason>>();

  /** The equations must have been merged into the closure. */
  constructor(
    closure: Congruence,
    equations: readonly Edge[],
    private readonly work: Work,
  ) {
    this.graph = new EquationGraph(work);
    for (const edge of equations) this.graph.add(edge);
    for (const edge of closure.merges.filter(({ reason }) => reason < 0)) {
      const used = new Set<Reason>();
      if (edge.reason === BY_CONGRUENCE)
        for (const pair of differingArguments(closure, edge)) this.extend(used, ...pair);
      this.behind.set(edge, used);
      this.graph.add(edge);
    }
  }

  /** The result depends on the end that the search starts from. */
  explain(start: NodeId, goal: NodeId): Reason[] {
    const used = new Set<Reason>();
    this.extend(used, start, goal);
    return [...used];
  }

  private extend(used: Set<Reason>, start: NodeId, goal: NodeId): void {
    const free = new Set(used);
    const weightOf = (edge: Edge): number => this.reasonsFor(edge).filter((reason) => !free.has(reason)).length;
    const onCross = (edge: Edge): void => this.behind.get(edge)?.forEach((reason) => free.add(reason));
    for (const edge of this.graph.shortestPath(start, goal, weightOf, onCross)) {
      for (const reason of this.reasonsFor(edge)) used.add(reason);
    }
  }

  private reasonsFor(edge: Edge): Reason[] {
    const reasons = [...(this.behind.get(edge) ?? [edge.reason])];
    this.work.spend(reasons.length);
    return reasons;
  }
}
