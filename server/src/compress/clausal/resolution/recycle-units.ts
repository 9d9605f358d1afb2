// RecycleUnits, after Bar-Ilan, Fuhrmann, Hoory, Shacham and Strichman, "Reducing the Size of Resolution Proofs in
// Linear Time": where a resolution is on the variable of a unit, that unit replaces the premise that holds its literal.
// The unit subsumes that premise, so the resolvent can only lose literals.
//
// A unit must not enter its own subproof. The paper finds each unit's ancestors anew. Here each unit's subproof is
// moved to the front instead, unit by unit, and a unit serves only what follows it, which takes linear time.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { identityOrder } from "../../../measure/dag";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { rearranged } from "../graph/rearrange";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";

export const recycleUnits: Pass = (proof, effort) => {
  const recycler = new Recycler(rearranged(proof, unitsFirst(proof)), effort);
  for (let node = 0; node < proof.size; node++) recycler.carry(node);
  return recycler.result();
};

/** The inputs, then what the first unit rests on, then what else the second rests on, and so on. */
function unitsFirst(proof: ClausalProof): Int32Array {
  const { allHints, hintOffsets } = proof;
  const firstUnits = new Int32Array(proof.size).fill(proof.root);
  for (let node = proof.root; node >= 0; node--) {
    if (proof.kind(node) === NodeKind.Input) firstUnits[node] = -1;
    else if (proof.width(node) === 1) firstUnits[node] = node;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) {
      firstUnits[allHints[place]] = Math.min(firstUnits[allHints[place]], firstUnits[node]);
    }
  }
  return identityOrder(proof.size).sort((a, b) => firstUnits[a] - firstUnits[b] || a - b);
}

class Recycler extends Rebuilder {
  /** By literal: the first new node that is this unit. */
  private readonly units: Int32Array;

  constructor(old: ClausalProof, effort: Effort) {
    super(old, effort);
    this.units = new Int32Array(2 * old.variables + 2).fill(NO_NODE);
  }

  override carry(node: NodeId): NodeId {
    const image = super.carry(node);
    if (this.proof.width(image) !== 1) return image;
    const [literal] = this.proof.literals(image);
    if (this.units[literal] === NO_NODE) this.units[literal] = image;
    return image;
  }

  override resolve(premise: NodeId, pivot: Literal): void {
    const { units } = this;
    if (units[pivot ^ 1] !== NO_NODE && this.resolvent.holds(pivot ^ 1)) super.resolve(units[pivot ^ 1], NO_PIVOT);
    super.resolve(units[pivot] === NO_NODE ? premise : units[pivot], pivot);
  }
}
