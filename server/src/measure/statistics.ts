// The measures of a proof, over the steps that its refutation uses.
import type { Budget } from "../proof/budget";
import { NO_STEP, type StepGraph, StepKind } from "../proof/step-graph";
import { type Dag, dagOf, identityOrder, sizeOf, type Subproof, subproofOf } from "./dag";
import type { Measures } from "./measures";
import { bestOrderOfSubproof, type PebblingOrder } from "./pebbling/best-order";
import { liveCounts, spaceOf } from "./pebbling/space";

/** The used steps in one order, and how many are live at each. */
export interface SpaceProfile {
  readonly order: Int32Array;
  readonly live: Int32Array;
}

const usedPart = (graph: StepGraph): Subproof =>
  graph.root === NO_STEP
    ? { offsets: new Int32Array(1), edges: new Int32Array(), ids: new Int32Array() }
    : subproofOf(dagOf(graph), graph.root);

/** A graph's best order is asked for by the lens, the plot and the report alike. */
const bestOrders = new WeakMap<StepGraph, PebblingOrder>();

function bestOrderOf(graph: StepGraph, proof: Subproof, budget: Budget): PebblingOrder {
  const best = bestOrders.get(graph) ?? bestOrderOfSubproof(proof, budget);
  bestOrders.set(graph, best);
  return best;
}

export function measure(graph: StepGraph, budget: Budget): Measures {
  const proof = usedPart(graph);
  budget.poll();
  const { lower, upper } = bestOrderOf(graph, proof, budget);
  return { ...countsOf(graph, proof), pebbling: { lower, upper } };
}

function countsOf(graph: StepGraph, proof: Subproof): Omit<Measures, "pebbling"> {
  let [inputs, derived, resolutions, inferences, width, literals] = [0, 0, 0, 0, 0, 0];
  for (let step = 0; step < graph.size; step++) if (graph.kind(step) === StepKind.Derived) derived++;
  for (let node = 0; node < proof.ids.length; node++) {
    const step = proof.ids[node];
    if (graph.kind(step) === StepKind.Input) inputs++;
    else literals += graph.width(step);
    resolutions += graph.resolutions(step);
    inferences += graph.inferences(step);
    width = Math.max(width, graph.width(step));
  }
  const steps = proof.ids.length - inputs;
  const length = inputs + resolutions + inferences;
  const space = spaceOf(proof, identityOrder(sizeOf(proof)));
  return { inputs, steps, unused: derived - steps, resolutions, length, depth: depthOf(proof), width, literals, space };
}

/** The most steps, as written, on a path from a leaf to the root. A lone leaf has depth 0. */
function depthOf(proof: Dag): number {
  const { offsets, edges } = proof;
  const depths = new Int32Array(sizeOf(proof));
  for (let node = 0; node < depths.length; node++) {
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      depths[node] = Math.max(depths[node], depths[edges[edge]] + 1);
    }
  }
  return depths.at(-1) ?? 0;
}

/** For each step, how many of the refutation's steps have it as a premise. */
export function useCounts(graph: StepGraph): Int32Array {
  const { offsets, edges } = dagOf(graph);
  const used = graph.used();
  const counts = new Int32Array(graph.size);
  for (let step = 0; step < counts.length; step++) {
    if (!used[step]) continue;
    for (let edge = offsets[step]; edge < offsets[step + 1]; edge++) counts[edges[edge]]++;
  }
  return counts;
}

/** Live steps along the file's order and along the best order found. */
export function spaceProfiles(graph: StepGraph, budget: Budget): { written: SpaceProfile; best: SpaceProfile } {
  const proof = usedPart(graph);
  const profileOf = (order: Int32Array): SpaceProfile => ({
    order: order.map((node) => proof.ids[node]),
    live: liveCounts(proof, order),
  });
  return {
    written: profileOf(identityOrder(sizeOf(proof))),
    best: profileOf(bestOrderOf(graph, proof, budget).order),
  };
}
