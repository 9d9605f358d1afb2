// RecyclePivots, after Bar-Ilan, Fuhrmann, Hoory, Shacham and Strichman, "Reducing the Size of Resolution Proofs in
// Linear Time", and RecyclePivotsWithIntersection (RPI), as Gorzny, Postan and Woltzenlogel Paleo give it in "Partial
// Regularization of First-Order Resolution Proofs".
//
// A resolution whose pivot is safe on one side is replaced by that side, since the literal is resolved away further
// down in any case. At a node with several users RPI keeps what is safe for all of them; RecyclePivots keeps only the
// node's own literals. Each premise inherits the pivot that it holds itself: the printed algorithm swaps the two.
import type { ClausalProof } from "../../../logic/propositional/clausal-proof";
import type { Effort, Pass } from "../effort";
import { pivotsOf } from "../graph/pivots";
import { Pruner } from "../graph/pruner";
import type { Rewiring } from "../graph/rewiring";
import type { Inheritance } from "../graph/safe-literals";

export const recyclePivots: Pass = (proof, effort) => regularized(proof, "only user", effort).carryOut(effort);

export const rpi: Pass = (proof, effort) => regularized(proof, "intersection", effort).carryOut(effort);

export function regularized(proof: ClausalProof, inheritance: Inheritance, effort: Effort): Rewiring {
  const { allHints, hintOffsets } = proof;
  const pivots = pivotsOf(proof, effort);
  const pruner = new Pruner(proof, inheritance, effort);
  for (let node = proof.root; node >= 0; node--) {
    if (pruner.enter(node)) pruner.keep(allHints, pivots, hintOffsets[node], hintOffsets[node + 1]);
  }
  return pruner.rewiring;
}
