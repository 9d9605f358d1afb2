// Greedy, from Andreotti and Barbosa, "Producing Shorter Congruence Closure Proofs in a State-of-the-Art SMT Solver",
// after Flatt and others. The graph has all given equations, and extra edges between congruent applications. An edge
// weighs as much as its classic proof, and a shortest path is taken. Its congruences are explained the same way while
// fuel lasts, and classically after that, which is what ends the recursion. The paper's levels are left out: they keep
// a solver from using later equations, and a lemma's equations are all there from the start.
import type { NodeId } from "../../logic/equality/applications";
import type { Congruence } from "../../logic/equality/congruence";
import { BY_CONGRUENCE, BY_OFFSET, type Edge, type Reason } from "../../logic/equality/proof-forest";
import type { Work } from "../../logic/smt/work";
import { differingArguments, EquationGraph } from "./equation-graph";

const FUEL = 10;
const EXTRA_EDGES_PER_NODE = 2;

export class Greedy {
  private readonly graph: EquationGraph;
  /** Of congruence edges, by their ends. */
  private readonly weights = new Map<number, number>();

  /** The equations must have been merged into the closure. */
  constructor(
    private readonly closure: Congruence,
    equations: readonly Edge[],
    private readonly work: Work,
  ) {
    this.graph = new EquationGraph(work);
    const deduced = [...closure.merges.filter(({ reason }) => reason < 0), ...this.extraEdges()];
    for (const edge of [...equations, ...deduced]) this.graph.add(edge);
    // In this order, the weights that one is made of are known before it.
    for (const edge of deduced) this.weightOf(edge);
  }

  explain(start: NodeId, goal: NodeId): Reason[] {
    const used = new Set<Reason>();
    const open = new Map([[this.keyOf(start, goal), [start, goal]]]);
    let fuel = FUEL;
    for (const [from, to] of open.values()) {
      for (const edge of this.graph.shortestPath(from, to, this.weightOf)) {
        if (edge.reason >= 0) used.add(edge.reason);
        if (edge.reason !== BY_CONGRUENCE) continue;
        const hasFuel = fuel-- > 0;
        for (const pair of differingArguments(this.closure, edge)) {
          // A pair that is being explained already may be the very one that this edge serves.
          if (hasFuel && !open.has(this.keyOf(...pair))) open.set(this.keyOf(...pair), pair);
          else for (const reason of this.classic(...pair)) used.add(reason);
        }
      }
    }
    return [...used];
  }

  private classic(left: NodeId, right: NodeId): Reason[] {
    const reasons = this.closure.explain(left, right);
    this.work.spend(reasons.length);
    return reasons;
  }

  private readonly weightOf = (edge: Edge): number => {
    if (edge.reason !== BY_CONGRUENCE) return edge.reason === BY_OFFSET ? 0 : 1;
    const key = this.keyOf(edge.left, edge.right);
    if (!this.weights.has(key)) {
      const steps = differingArguments(this.closure, edge).flatMap((pair) => this.closure.path(...pair));
      this.work.spend(steps.length);
      this.weights.set(
        key,
        steps.reduce((sum, step) => sum + this.weightOf(step), 0),
      );
    }
    return this.weights.get(key)!;
  };

  private extraEdges(): Edge[] {
    const { closure } = this;
    const { applications } = closure;
    const alike = new Map<string, NodeId[]>();
    const edges: Edge[] = [];
    for (let right = 0; right < closure.size; right++) {
      const args = Array.from({ length: applications.arity(right) }, (_, at) => applications.argument(right, at));
      if (args.length === 0) continue;
      const signature = `${applications.symbol(right)} ${args.map((arg) => closure.keyOf(arg)).join()}`;
      const earlier = alike.get(signature) ?? [];
      const room = EXTRA_EDGES_PER_NODE * closure.size - edges.length;
      for (const left of earlier.slice(0, room)) edges.push({ left, right, reason: BY_CONGRUENCE });
      earlier.push(right);
      alike.set(signature, earlier);
    }
    return edges;
  }

  private keyOf(first: NodeId, second: NodeId): number {
    return Math.min(first, second) * this.closure.size + Math.max(first, second);
  }
}
