// The walk from the root that RPI and reproving share. It keeps, of each chain that it is given, only the resolutions
// whose pivots are not safe, and learns from them what is needed and what is safe further up.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Effort } from "../effort";
import { NO_PIVOT } from "./pivots";
import { Rewiring } from "./rewiring";
import { type Inheritance, SafeLiterals } from "./safe-literals";

export class Pruner {
  /** 1 for the root, and for each node that a visited node has kept as a premise. */
  readonly isNeeded: Uint8Array;
  readonly safe: SafeLiterals;
  readonly rewiring: Rewiring;

  private node: NodeId = -1;

  constructor(
    private readonly proof: ClausalProof,
    inheritance: Inheritance,
    private readonly effort: Effort,
  ) {
    this.isNeeded = new Uint8Array(proof.size);
    this.isNeeded[proof.root] = 1;
    this.safe = new SafeLiterals(proof, inheritance);
    this.rewiring = new Rewiring(proof, this.isNeeded);
  }

  /** Visits a node, after all that follow it. True if it is a chain that is needed: `keep` must be called next. */
  enter(node: NodeId): boolean {
    const { proof, isNeeded, safe } = this;
    if (!isNeeded[node]) return false;
    if (proof.kind(node) === NodeKind.Chain) {
      safe.enter((this.node = node));
      return true;
    }
    for (const premise of proof.hints(node)) {
      isNeeded[premise] = 1;
      safe.disinherit(premise);
    }
    return false;
  }

  /** The stretch of hints must reach a conflict when the node's safe literals are false. */
  keep(hints: Int32Array, pivots: Int32Array, from: number, to: number): void {
    const { safe, isNeeded } = this;
    for (let at = from; at < to; at++) {
      const pivot = safe.has(pivots[at]) ? NO_PIVOT : pivots[at];
      if (pivot !== NO_PIVOT && safe.has(pivot ^ 1)) continue;
      safe.bequeath(hints[at], isNeeded[hints[at]] === 0);
      isNeeded[hints[at]] = 1;
      this.rewiring.add(this.node, hints[at], pivot);
      if (pivot === NO_PIVOT) break;
      safe.add(pivot ^ 1);
    }
    this.effort.spend(safe.ticks + 3 * (to - from));
    safe.ticks = 0;
  }
}
