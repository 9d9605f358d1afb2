// What the techniques ask about one version of a proof: who uses what, what must stay, and how large it is.
import { type FirstOrderDerivation, type ProofNode, writtenSteps } from "../../logic/first-order/derivation";
import { inOrder } from "../../logic/first-order/in-order";
import type { StepId } from "../../proof/step-graph";

const WORK_PER_NODE = 15;
const NO_ASSUMPTIONS: ReadonlySet<StepId> = new Set();

export function lengthOf({ inference, origin }: ProofNode): number {
  if (inference) return inference.rule === "instantiation" ? 0 : 1;
  return origin!.opaque!.length;
}

export class ProofGraph {
  /** Premises come first. */
  readonly nodes: readonly ProofNode[];
  readonly length: number = 0;
  readonly resolutions: number = 0;
  private readonly ranks = new Map<ProofNode, number>();
  private readonly pinned = new Set<ProofNode>();
  private readonly users: ProofNode[][];
  private premiseRanks: number[][] | undefined;
  private assumptions: Map<ProofNode, ReadonlySet<StepId>> | undefined;

  constructor(readonly roots: readonly ProofNode[]) {
    this.nodes = inOrder(roots);
    this.users = this.nodes.map(() => []);
    for (const node of this.nodes) {
      this.ranks.set(node, this.ranks.size);
      for (const premise of node.premises) this.users[this.rankOf(premise)].push(node);
      if (!node.inference) for (const premise of node.premises) this.pinned.add(premise);
      this.length += lengthOf(node);
      if (node.inference?.rule === "resolution") this.resolutions++;
    }
  }

  /** About what it takes to rebuild the proof once, apart from new inferences, in units of `Allowance`. */
  get workPerPass(): number {
    return WORK_PER_NODE * this.nodes.length;
  }

  has(node: ProofNode): boolean {
    return this.ranks.has(node);
  }

  rankOf(node: ProofNode): number {
    return this.ranks.get(node)!;
  }

  /** A node that uses it twice is listed twice. */
  usersOf(node: ProofNode): readonly ProofNode[] {
    return this.users[this.rankOf(node)];
  }

  /** Whether an opaque step cites it, so that it must keep its name and its clause. */
  isPinned(node: ProofNode): boolean {
    return this.pinned.has(node);
  }

  /** Whether whatever takes its place must subsume its very clause. */
  isBoundary(node: ProofNode): boolean {
    return this.isPinned(node) || this.roots.includes(node);
  }

  /** Whether another derivation may take its place. */
  isReplaceable(node: ProofNode): boolean {
    return node.inference !== undefined || !(this.isBoundary(node) || node.origin!.opaque!.isAssumption);
  }

  /** Whether `node` holds in every case of the proof in which `user` does. */
  mayServe(node: ProofNode, user: ProofNode): boolean {
    this.assumptions ??= assumptionsOf(this.nodes);
    const [needed, given] = [this.assumptions.get(node)!, this.assumptions.get(user)!];
    return needed === given || needed.size === 0 || [...needed].every((assumption) => given.has(assumption));
  }

  /** By length, then by resolutions, then by nodes. */
  isSmallerThan(other: ProofGraph): boolean {
    const [length, resolutions] = [this.length - other.length, this.resolutions - other.resolutions];
    return (length || resolutions || this.nodes.length - other.nodes.length) < 0;
  }

  /** 1 for the node and each that rests on it, by rank. */
  descendantsOf(node: ProofNode): Uint8Array {
    const marks = new Uint8Array(this.nodes.length);
    marks[this.rankOf(node)] = 1;
    this.premiseRanks ??= this.nodes.map(({ premises }) => premises.map((premise) => this.rankOf(premise)));
    for (let rank = this.rankOf(node) + 1; rank < marks.length; rank++) {
      for (const premise of this.premiseRanks[rank]) marks[rank] |= marks[premise];
    }
    return marks;
  }

  /** The node and the nearest of those that only it needs, up to about `most`. */
  ownedBy(node: ProofNode, most: number): Set<ProofNode> {
    const owned = new Set([node]);
    const released = new Map<ProofNode, number>();
    for (const { premises } of owned) {
      if (owned.size >= most) break;
      for (const premise of premises) {
        released.set(premise, (released.get(premise) ?? 0) + 1);
        if (released.get(premise) === this.usersOf(premise).length && !this.roots.includes(premise)) owned.add(premise);
      }
    }
    return owned;
  }
}

function assumptionsOf(nodes: readonly ProofNode[]): Map<ProofNode, ReadonlySet<StepId>> {
  const sets = new Map<ProofNode, ReadonlySet<StepId>>();
  for (const node of nodes) {
    let set = node.origin?.opaque?.open ?? NO_ASSUMPTIONS;
    for (const premise of node.inference ? node.premises : []) {
      const inherited = sets.get(premise)!;
      if (inherited.size > 0 && inherited !== set) set = set.size === 0 ? inherited : new Set([...set, ...inherited]);
    }
    sets.set(node, set);
  }
  return sets;
}

/** The graph itself, unless the other is smaller. */
export function smallerOf(graph: ProofGraph, other: ProofGraph | undefined): ProofGraph {
  return other?.isSmallerThan(graph) ? other : graph;
}

/** Nothing if the graph cannot be written within the derivation's step limit. */
export function derivationWith(
  original: FirstOrderDerivation,
  { roots }: ProofGraph,
): FirstOrderDerivation | undefined {
  const derivation = { ...original, roots, order: undefined };
  const steps = writtenSteps(derivation).filter(({ node }) => !node.origin?.opaque?.isInput);
  return steps.length <= original.stepLimit ? derivation : undefined;
}
