// Whether a predicate is already bound to be true, or false, under a partial assignment.
//
// Every predicate is monotonic in each input (Bayless et al., "SAT Modulo Monotonic Theories"). So it is enough to
// set the open inputs to their worst case and evaluate once: the outcome then holds for every completion.
import { complement, type Literal } from "../propositional/literal";
import type { Bound, Bounds } from "./bounds";
import { cutAround, cycleOrOrder, pathTo, reachedFrom } from "./graph-search";
import { findFlow } from "./maximum-flow";
import type { Acyclic, Comparison, Edge, Flow, Predicate, Quantity, Reach, Valuation } from "./theory";

export type Witness =
  | { readonly kind: "path" | "cycle" | "cut"; readonly edges: readonly Edge[] }
  /** With these edges absent, the others all follow one order of the nodes. */
  | { readonly kind: "order"; readonly edges: readonly Edge[] }
  | { readonly kind: "flow" | "capacity"; readonly value: bigint; readonly amounts: ReadonlyMap<Edge, bigint> }
  | { readonly kind: "ranges"; readonly ranges: readonly (readonly [Quantity, bigint, bigint])[] };

export interface Evidence {
  readonly predicate: Predicate;
  /** The value that the predicate must have. */
  readonly holds: boolean;
  readonly witness: Witness;
  /** True literals from which that follows. */
  readonly because: readonly Literal[];
  /** The comparisons among them. */
  readonly through: readonly Comparison[];
}

interface Finding {
  readonly witness: Witness;
  readonly present?: readonly Edge[];
  readonly absent?: readonly Edge[];
  readonly bounds?: readonly Bound[];
}

function reachFinding({ graph, source, target }: Reach, holds: boolean, valueOf: Valuation): Finding | undefined {
  const reached = reachedFrom(graph, source, ({ literal }) => valueOf(literal) ?? !holds);
  if (reached.has(target) !== holds) return undefined;
  const edges = holds ? pathTo(reached, target) : cutAround(graph, reached);
  return holds
    ? { witness: { kind: "path", edges }, present: edges }
    : { witness: { kind: "cut", edges }, absent: edges };
}

function acyclicFinding({ graph }: Acyclic, holds: boolean, valueOf: Valuation): Finding | undefined {
  const found = cycleOrOrder(graph, ({ literal }) => valueOf(literal) ?? holds);
  if ("cycle" in found)
    return holds ? undefined : { witness: { kind: "cycle", edges: found.cycle }, present: found.cycle };
  if (!holds) return undefined;
  const rankOf = (node: number): number => found.ranks.get(node) as number;
  const edges = graph.edges.filter(({ from, to }) => rankOf(from) >= rankOf(to));
  return { witness: { kind: "order", edges }, absent: edges };
}

function flowFinding(flow: Flow, holds: boolean, valueOf: Valuation, bounds: Bounds): Finding | undefined {
  const threshold = holds ? bounds.upper(flow.threshold) : bounds.lower(flow.threshold);
  const boundOn = ({ capacity }: Edge): Bound => (holds ? bounds.lower(capacity) : bounds.upper(capacity));
  const isUsable = ({ literal }: Edge): boolean => valueOf(literal) ?? !holds;
  const capacityOf = (edge: Edge): bigint => (isUsable(edge) ? boundOn(edge).value : 0n);
  const found = findFlow(flow, capacityOf, threshold.value + (flow.strict ? 1n : 0n));
  if ((found.kind === "flow") !== holds) return undefined;
  if (found.kind === "flow") {
    const present = [...found.amounts.keys()];
    return { witness: found, present, bounds: [threshold, ...present.map(boundOn)] };
  }
  return {
    witness: {
      kind: "capacity",
      value: found.value,
      amounts: new Map(found.edges.map((edge) => [edge, capacityOf(edge)])),
    },
    absent: found.edges.filter((edge) => !isUsable(edge)),
    bounds: [threshold, ...found.edges.filter(isUsable).map(boundOn)],
  };
}

function comparisonFinding({ left, relation, right }: Comparison, holds: boolean, bounds: Bounds): Finding | undefined {
  const atLeast = (larger: Quantity, smaller: Quantity, gap: bigint): Bound[] | undefined => {
    const [floor, ceiling] = [bounds.lower(larger), bounds.upper(smaller)];
    return floor.value >= ceiling.value + gap ? [floor, ceiling] : undefined;
  };
  const equality = (): Bound[] | undefined => {
    if (!holds) return atLeast(left, right, 1n) ?? atLeast(right, left, 1n);
    const [oneWay, otherWay] = [atLeast(left, right, 0n), atLeast(right, left, 0n)];
    return oneWay && otherWay && [...oneWay, ...otherWay];
  };
  const strictness = relation === ">" ? 1n : 0n;
  const used =
    relation === "==" ? equality() : holds ? atLeast(left, right, strictness) : atLeast(right, left, 1n - strictness);
  const ranges = [left, right].map((side) => [side, bounds.lower(side).value, bounds.upper(side).value] as const);
  return used && { witness: { kind: "ranges", ranges }, bounds: used };
}

function findingFor(predicate: Predicate, holds: boolean, valueOf: Valuation, bounds: Bounds): Finding | undefined {
  switch (predicate.kind) {
    case "reach":
      return reachFinding(predicate, holds, valueOf);
    case "acyclic":
      return acyclicFinding(predicate, holds, valueOf);
    case "flow":
      return flowFinding(predicate, holds, valueOf, bounds);
    case "comparison":
      return comparisonFinding(predicate, holds, bounds);
  }
}

/** Evidence that the predicate has the value `holds` in every completion of the assignment, if it has. */
export function evidenceThat(
  predicate: Predicate,
  holds: boolean,
  valueOf: Valuation,
  bounds: Bounds,
): Evidence | undefined {
  const finding = findingFor(predicate, holds, valueOf, bounds);
  if (!finding) return undefined;
  const { witness, present = [], absent = [], bounds: used = [] } = finding;
  const because = [
    ...present.map(({ literal }) => literal),
    ...absent.map(({ literal }) => complement(literal)),
    ...used.flatMap((bound) => bound.because),
  ];
  return { predicate, holds, witness, because, through: used.flatMap((bound) => bound.through) };
}
