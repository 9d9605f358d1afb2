// The best order that can be found with a bounded amount of work, and how far from the optimum it can be.
import type { Budget } from "../../proof/budget";
import { type Dag, identityOrder, isLeaf, reversed, sizeOf, subproofOf } from "../dag";
import type { Pebbling } from "../measures";
import { bottomUp } from "./bottom-up";
import { ExactSearch } from "./exact";
import { children, decay, distance, lastChild } from "./heuristics";
import { treeBound, wavefrontBound } from "./lower-bound";
import { liveCounts, spaceOf } from "./space";
import { tighten } from "./tighten";
import { topDown } from "./top-down";

export interface PebblingOrder extends Pebbling {
  /** Premises come before their users. Its space is `upper`. */
  readonly order: Int32Array;
}

export interface Strategy {
  readonly title: string;
  /** Measuring tries it only on graphs with no more edges than this, and reordering on `THOROUGH` times as many. */
  readonly mostEdges: number;
  order(dag: Dag): Int32Array;
}

const THOROUGH = 20;

const decayingMean = decay(lastChild, 0.5, 3, "mean");
const decayingMaximum = decay(lastChild, 0.5, 3, "maximum");

export const STRATEGIES: readonly Strategy[] = [
  { title: "Bottom-Up, Last Child", mostEdges: Infinity, order: (dag) => bottomUp(dag, lastChild) },
  { title: "As written", mostEdges: Infinity, order: (dag) => identityOrder(sizeOf(dag)) },
  { title: "Bottom-Up, Children", mostEdges: 200_000, order: (dag) => bottomUp(dag, children) },
  { title: "Bottom-Up, Decay (mean)", mostEdges: 20_000, order: (dag) => bottomUp(dag, decayingMean) },
  { title: "Bottom-Up, Decay (maximum)", mostEdges: 50_000, order: (dag) => bottomUp(dag, decayingMaximum) },
  { title: "Bottom-Up, Distance 1", mostEdges: 5000, order: (dag) => bottomUp(dag, distance(1)) },
  { title: "Bottom-Up, Distance 3", mostEdges: 400, order: (dag) => bottomUp(dag, distance(3)) },
  { title: "Top-Down, Last Child", mostEdges: 5000, order: (dag) => topDown(dag, lastChild) },
  { title: "Top-Down, Children", mostEdges: 5000, order: (dag) => topDown(dag, children) },
  { title: "Top-Down, Decay (mean)", mostEdges: 5000, order: (dag) => topDown(dag, decayingMean) },
  { title: "Top-Down, Distance 1", mostEdges: 200, order: (dag) => topDown(dag, distance(1)) },
  { title: "Top-Down, Distance 3", mostEdges: 50, order: (dag) => topDown(dag, distance(3)) },
];

/** The wavefront bound is taken at as many nodes as this many edge visits allow, within these limits. */
const WAVEFRONT = { edgeVisits: 600_000, fewestNodes: 1, mostNodes: 64 };

/** For reordering any graph. The order holds what `root` rests on. */
export function bestOrder(dag: Dag, root: number, budget: Budget): PebblingOrder {
  const subproof = subproofOf(dag, root);
  const best = bestOrderOfSubproof(subproof, budget, THOROUGH);
  return { ...best, order: best.order.map((node) => subproof.ids[node]) };
}

/** The graph has premises before their users, and its last node rests on all the others. */
export function bestOrderOfSubproof(dag: Dag, budget: Budget, effort = 1): PebblingOrder {
  const users = reversed(dag);
  let best: PebblingOrder = { order: new Int32Array(), lower: treeBound(dag), upper: Infinity };
  for (const strategy of STRATEGIES) {
    if (dag.edges.length > effort * strategy.mostEdges) continue;
    budget.poll();
    const found = strategy.order(dag);
    budget.poll();
    const order = tighten(dag, users, found, spaceOf(dag, found));
    const upper = spaceOf(dag, order);
    if (upper < best.upper) best = { ...best, order, upper };
    if (best.lower === best.upper) return best;
  }
  return searchedExactly(dag, { ...best, lower: raisedBound(dag, best, budget) }, budget);
}

/** Tries the fullest moment of each stretch of the order. */
function raisedBound(dag: Dag, { order, lower, upper }: PebblingOrder, budget: Budget): number {
  const counts = liveCounts(dag, order);
  const affordable = Math.floor(WAVEFRONT.edgeVisits / dag.edges.length);
  const stretch = Math.ceil(order.length / Math.min(WAVEFRONT.mostNodes, Math.max(WAVEFRONT.fewestNodes, affordable)));
  let bound = lower;
  for (let start = 0; start < order.length && bound < upper; start += stretch) {
    let fullest = start;
    for (let at = start; at < Math.min(start + stretch, order.length); at++) {
      if (counts[at] >= counts[fullest] && !isLeaf(dag, order[at])) fullest = at;
    }
    budget.poll();
    if (counts[fullest] > bound) bound = Math.max(bound, wavefrontBound(dag, order[fullest]));
  }
  return bound;
}

function searchedExactly(dag: Dag, known: PebblingOrder, budget: Budget): PebblingOrder {
  const search = new ExactSearch(dag, budget);
  let best = known;
  while (best.lower < best.upper) {
    const order = search.orderWithin(best.upper - 1);
    if (order === "unknown") break;
    best = order === "none" ? { ...best, lower: best.upper } : { ...best, order, upper: spaceOf(dag, order) };
  }
  return best;
}
