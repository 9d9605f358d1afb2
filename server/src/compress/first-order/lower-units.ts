// LowerUnits for first-order proofs, from Gorzny and Woltzenlogel Paleo, "Towards the Compression of First-Order
// Resolution Proofs by Lowering Unit Clauses": a unit that is resolved with several times is resolved with once, later.
//
// The paper's greedy pass lowers at once all units whose resolved literals unify before the deletion. That may fail,
// or cost more factorings than it saves. So each unit is then tried alone, by deleting it and seeing whether the
// literals still unify: the exact post-deletion test. Beyond the paper, a unit may be lowered for only some of its
// uses, and only as far as the node where those meet, which also serves proofs with opaque steps near the root.
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { Flow, unifiableUses } from "./flow";
import { lower, type Lowering } from "./lowering";
import type { ProofGraph } from "./proof-graph";

/** GreedyLinearFirstOrderLowerUnits. */
export function lowerGreedily(graph: ProofGraph, work: Allowance): ProofGraph | undefined {
  const flow = new Flow(graph);
  const lowerings = graph.nodes
    .flatMap((unit) => flow.loweringsOf(unit))
    .filter(({ unit, uses }) => unifiableUses(unit, uses).length === uses.length);
  return lowerings.length > 0 ? lower(graph, lowerings, work) : undefined;
}

/** Lowers one unit after another, for as long as that makes the proof smaller. `isWanted` confines it. */
export function lowerExactly(
  start: ProofGraph,
  work: Allowance,
  isWanted: (unit: ProofNode) => boolean = () => true,
): ProofGraph {
  let graph = start;
  let flow = new Flow(graph);
  const tried = new Set<object>();
  const untried = (): ProofNode[] =>
    graph.nodes.filter((node) => node.clause.length === 1 && !tried.has(node.clause) && isWanted(node));
  let units = untried();
  for (;;) {
    const unit = units.pop();
    if (!unit || work.isSpent || work.budget.isSpent) return graph;
    const smaller = firstSmaller(graph, flow.alternativesFor(unit), work);
    if (smaller) {
      flow = new Flow((graph = smaller));
      units = untried();
    } else tried.add(unit.clause);
  }
}

function firstSmaller(graph: ProofGraph, lowerings: Iterable<Lowering>, work: Allowance): ProofGraph | undefined {
  for (const lowering of lowerings) {
    if (!work.spend(graph.workPerPass)) break;
    const lowered = lower(graph, [lowering], work);
    if (lowered?.isSmallerThan(graph)) return lowered;
  }
  return undefined;
}
