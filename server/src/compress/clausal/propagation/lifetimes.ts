import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { lastUses } from "../../../logic/propositional/log-proof";
import { type Dag, identityOrder, reversed } from "../../../measure/dag";

/**
 * How long each clause takes part in propagation: a lemma until `slack` nodes after its last use, and an input to the
 * end. Longer lives give more ways to prove a lemma, and slower propagation.
 */
export class Lifetimes {
  private readonly endings: Dag;

  constructor(proof: ClausalProof, slack: number) {
    const ends = lastUses(proof).map((last, node) =>
      proof.kind(node) === NodeKind.Input || last < 0 ? proof.root : Math.min(proof.root, last + slack),
    );
    this.endings = reversed({ offsets: identityOrder(proof.size + 1), edges: ends });
  }

  /** The clauses that may help to prove `first` or a later node, but not `end` or a later one. */
  endingBetween(first: NodeId, end: NodeId): Int32Array {
    const { offsets, edges } = this.endings;
    return edges.subarray(offsets[first], offsets[end]);
  }
}
