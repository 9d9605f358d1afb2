// The default compression. Lowering units and recycling pivots can each spoil the other's chances, so several orders
// are tried, and the shortest result is then proved again in parts.
import type { FirstOrderDerivation } from "../../logic/first-order/derivation";
import type { Attempt, TechniqueContext } from "../technique";
import { PASSES, type PassName } from "./passes";
import { derivationWith, ProofGraph } from "./proof-graph";

interface Stage {
  readonly graph: ProofGraph;
  readonly applied: readonly PassName[];
}

const ORDERS: readonly (readonly PassName[])[] = [
  ["lower-units", "rpi", "subsume"],
  ["rpi", "lower-units", "subsume"],
  ["subsume", "rpi", "lower-units"],
];
const LAST: readonly PassName[] = ["reprove", "subsume", "merge-duplicates"];
const PASS_COUNT = 1 + ORDERS.flat().length + LAST.length;
/** How many results, besides the best, are offered in case the recheck refuses it. */
const FALLBACKS = 2;

export function compressByDefault(
  original: FirstOrderDerivation,
  { budget }: TechniqueContext,
): Attempt<FirstOrderDerivation>[] {
  const stages: Stage[] = [];
  let done = 0;
  const run = (start: Stage, names: readonly PassName[]): Stage =>
    names.reduce((stage, name) => {
      budget.progress(name, done++ / PASS_COUNT);
      const graph = budget.isSpent ? stage.graph : PASSES[name](stage.graph, budget);
      if (graph === stage.graph) return stage;
      stages.push({ graph, applied: [...new Set([...stage.applied, name])] });
      return stages[stages.length - 1];
    }, start);

  const merged = run({ graph: new ProofGraph(original.roots), applied: [] }, ["merge-duplicates"]);
  run(ORDERS.map((order) => run(merged, order)).sort(bySize)[0], LAST);
  const attempts = stages.sort(bySize).flatMap(({ graph, applied }) => {
    const derivation = derivationWith(original, graph);
    return derivation ? { derivation, applied } : [];
  });
  return [...attempts.slice(0, 1 + FALLBACKS), { derivation: original, applied: [] }];
}

function bySize({ graph: one }: Stage, { graph: other }: Stage): number {
  return Number(other.isSmallerThan(one)) - Number(one.isSmallerThan(other));
}
