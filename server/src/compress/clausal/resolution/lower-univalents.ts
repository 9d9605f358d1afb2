// LowerUnivalents, after Gorzny and Woltzenlogel Paleo, "Towards the Compression of First-Order Resolution Proofs by
// Lowering Unit Clauses", and its fusion with RPI.
//
// Once a literal is lowered, its complement may stay in any clause. A clause with only one other literal is then as
// good as a unit, and is lowered in its turn. Every later resolution on a lowered literal is dropped. At the root the
// lowered clauses are resolved last first; each brings in only the complements of literals lowered before it.
//
// This works on the root's region. LowerUnits sees to the others.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";
import { sinksOf } from "../graph/regions";
import { Rewiring } from "../graph/rewiring";
import { lowerUnits } from "./lower-units";
import { regularized } from "./recycle-pivots";

export const lowerUnivalents: Pass = (proof, effort) => lowered(Rewiring.unchanged(proof, effort), effort);

/** RPI chooses what to drop, and one walk from the leaves down both drops it and lowers. */
export const lowerUnivalentsRpi: Pass = (proof, effort) => lowered(regularized(proof, "intersection", effort), effort);

function lowered(rewiring: Rewiring, effort: Effort): ClausalProof {
  return lowerUnits(rewiring.carryOut(effort, new Lowerer(rewiring.proof, effort)), effort);
}

class Lowerer extends Rebuilder {
  private readonly sinks: Int32Array;
  /** By literal: 1 if its complement is lowered, so that it may flow to the root. */
  private readonly mayFlow: Uint8Array;
  private readonly univalents: { readonly node: NodeId; readonly literal: Literal }[] = [];
  private isInRootRegion = false;

  constructor(old: ClausalProof, effort: Effort) {
    super(old, effort);
    this.sinks = sinksOf(old);
    this.mayFlow = new Uint8Array(2 * old.variables + 2);
  }

  override carry(node: NodeId): NodeId {
    return this.consider(super.carry(node));
  }

  override replay(node: NodeId, hints: Int32Array, pivots: Int32Array, from: number, to: number): NodeId {
    this.isInRootRegion = this.sinks[node] === this.old.root;
    for (let at = from; at < to && this.isInRootRegion; at++) this.consider(this.images[hints[at]]);
    return this.consider(super.replay(node, hints, pivots, from, to));
  }

  override resolve(premise: NodeId, pivot: Literal): void {
    if (!this.isInRootRegion || pivot === NO_PIVOT) super.resolve(premise, pivot);
    else if (this.mayFlow[pivot]) super.resolve(premise, NO_PIVOT);
    else if (!this.mayFlow[pivot ^ 1]) super.resolve(premise, pivot);
  }

  override finish(node: NodeId = NO_NODE): NodeId {
    if (node === this.old.root && this.old.kind(node) === NodeKind.Chain) {
      for (const univalent of this.univalents.toReversed()) super.resolve(univalent.node, univalent.literal);
    }
    return super.finish(node);
  }

  /** Lowers a new node if it is univalent, and gives it back. */
  private consider(node: NodeId): NodeId {
    const { mayFlow } = this;
    const { literalArena, literalBounds } = this.proof;
    let literal = NO_PIVOT;
    for (let at = literalBounds.items[node]; at < literalBounds.items[node + 1]; at++) {
      if (mayFlow[literalArena.items[at]]) continue;
      if (literal !== NO_PIVOT) return node;
      literal = literalArena.items[at];
    }
    if (literal === NO_PIVOT || mayFlow[literal ^ 1]) return node;
    mayFlow[literal ^ 1] = 1;
    this.univalents.push({ node, literal });
    return node;
  }
}
