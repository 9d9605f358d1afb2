// How far down the literals that a unit removes could flow, were it taken out: to any node that all their paths pass,
// but not through an opaque step.
import { type Literal, orientationsOf, renumbered } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Inference } from "../../logic/first-order/replay/inference";
import { Unifier } from "../../logic/first-order/unification";
import type { Lowering } from "./lowering";
import type { ProofGraph } from "./proof-graph";

/** Subsets of a unit's uses are tried only if it has no more than this many. */
const MOST_USES_TO_SPLIT = 24;

export class Flow {
  /** The nearest node that every path to a root passes. None for a node whose literals must go no further. */
  private readonly next = new Map<ProofNode, ProofNode | undefined>();
  private readonly sinks = new Map<ProofNode, ProofNode>();

  constructor(private readonly graph: ProofGraph) {
    for (const node of graph.nodes.toReversed()) {
      const next = graph.isBoundary(node) ? undefined : this.meetingOf(graph.usersOf(node));
      this.next.set(node, next);
      this.sinks.set(node, next ? this.sinks.get(next)! : node);
    }
  }

  /** The unit's resolutions, grouped by how far they can be lowered. */
  loweringsOf(unit: ProofNode): Lowering[] {
    if (unit.clause.length !== 1) return [];
    const groups = new Map<ProofNode, ProofNode[]>();
    for (const use of new Set(this.graph.usersOf(unit))) {
      if (use.inference?.rule !== "resolution") continue;
      const sink = this.sinks.get(use)!;
      (groups.get(sink) ?? groups.set(sink, []).get(sink)!).push(use);
    }
    return [...groups].filter(([, uses]) => uses.length > 1).map(([sink, uses]) => ({ unit, uses, sink }));
  }

  /** All the uses first, then those that unify with each one of them, then pairs. */
  *alternativesFor(unit: ProofNode): Generator<Lowering> {
    for (const { uses: all, sink } of this.loweringsOf(unit)) {
      const seen = new Set<string>();
      const leaders = all.length <= MOST_USES_TO_SPLIT ? all : all.slice(0, 1);
      const groups = leaders.map((leader) => unifiableUses(unit, [leader, ...all.filter((use) => use !== leader)]));
      const pairs = leaders.flatMap((one, index) =>
        leaders.slice(0, index).map((other) => unifiableUses(unit, [one, other])),
      );
      for (const uses of [all, ...groups, ...pairs]) {
        const key = uses
          .map((use) => this.graph.rankOf(use))
          .sort()
          .join();
        if (uses.length < 2 || seen.size === seen.add(key).size) continue;
        for (const end of new Set([this.meetingOf(uses)!, sink])) yield { unit, uses, sink: end };
      }
    }
  }

  private meetingOf(nodes: readonly ProofNode[]): ProofNode | undefined {
    let meeting: ProofNode | undefined = nodes[0];
    // These are known to lead to the meeting, so no path is walked twice.
    const passed = new Set<ProofNode>();
    for (let other of nodes as (ProofNode | undefined)[]) {
      while (meeting && other && meeting !== other && !passed.has(other)) {
        const isBehind: boolean = this.graph.rankOf(meeting) < this.graph.rankOf(other);
        passed.add(isBehind ? meeting : other);
        if (isBehind) meeting = this.next.get(meeting);
        else other = this.next.get(other);
      }
      if (!other) return undefined;
    }
    return meeting;
  }
}

/** The uses, taken greedily, whose resolved literals unify with each other and the unit before any deletion. */
export function unifiableUses(unit: ProofNode, uses: readonly ProofNode[]): ProofNode[] {
  const unifier = new Unifier();
  const [{ atom }] = unit.clause;
  return uses.filter((use, count) => {
    const [apart] = renumbered([resolvedLiteral(unit, use)], `′${count}_`);
    return orientationsOf(apart.atom).some((other) => unifier.unify(other, atom));
  });
}

/** The literal that a resolution with the unit removes from its other premise. */
export function resolvedLiteral(unit: ProofNode, { inference, premises }: ProofNode): Literal {
  const { left, right } = inference as Extract<Inference, { rule: "resolution" }>;
  return premises[0] === unit ? premises[1].clause[right.index] : premises[0].clause[left.index];
}
