// New chains for the nodes of a proof, chosen in any order and then carried out from the leaves down.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";
import type { Effort } from "../effort";
import { pivotsOf } from "./pivots";
import { Rebuilder } from "./rebuilder";

export class Rewiring {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly hints: IntVector;
  private readonly pivots: IntVector;

  /** The nodes that are not needed in the end are left out. Every chain that is needed must be given its hints. */
  constructor(
    readonly proof: ClausalProof,
    private readonly isNeeded: Uint8Array,
  ) {
    this.starts = new Int32Array(proof.size);
    this.ends = new Int32Array(proof.size);
    this.hints = new IntVector(proof.allHints.length);
    this.pivots = new IntVector(proof.allHints.length);
  }

  /** The chains as they are. */
  static unchanged(proof: ClausalProof, effort: Effort): Rewiring {
    const rewiring = new Rewiring(proof, new Uint8Array(proof.size).fill(1));
    rewiring.starts.set(proof.hintOffsets.subarray(0, -1));
    rewiring.ends.set(proof.hintOffsets.subarray(1));
    rewiring.hints.pushAll(proof.allHints);
    rewiring.pivots.pushAll(pivotsOf(proof, effort));
    return rewiring;
  }

  /** Appends a hint to a node's chain. The hints of one node come together, and the false one last. */
  add(node: NodeId, hint: NodeId, pivot: Literal): void {
    if (this.ends[node] === 0) this.starts[node] = this.hints.length;
    this.hints.push(hint);
    this.pivots.push(pivot);
    this.ends[node] = this.hints.length;
  }

  carryOut(effort: Effort, rebuilder = new Rebuilder(this.proof, effort)): ClausalProof {
    const { proof, starts, ends, hints, pivots } = this;
    for (let node = 0; node < proof.size; node++) {
      if (!this.isNeeded[node]) continue;
      if (proof.kind(node) !== NodeKind.Chain) rebuilder.carry(node);
      else rebuilder.replay(node, hints.items, pivots.items, starts[node], ends[node]);
    }
    return rebuilder.result();
  }
}
