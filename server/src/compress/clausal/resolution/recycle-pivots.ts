// RecyclePivots, after Bar-Ilan, Fuhrmann, Hoory, Shacham and Strichman, "Reducing the Size of Resolution Proofs in
// Linear Time", and RecyclePivotsWithIntersection (RPI), as Gorzny, Postan and Woltzenlogel Paleo give it in "Partial
// Regularization of First-Order Resolution Proofs".
//
// A resolution whose pivot is safe on one side is replaced by that side, since the literal is resolved away further
// down in any case. At a node with several users RPI keeps what is safe for all of them; RecyclePivots keeps only the
// node's own literals. Each premise inherits the pivot that it holds itself: the printed algorithm swaps the two.
import { type ClausalProof, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT, pivotsOf } from "../graph/pivots";
import { Rewiring } from "../graph/rewiring";
import { SafeLiterals } from "../graph/safe-literals";

export const recyclePivots: Pass = (proof, effort) => regularized(proof, false, effort).carryOut(effort);

export const rpi: Pass = (proof, effort) => regularized(proof, true, effort).carryOut(effort);

export function regularized(proof: ClausalProof, intersects: boolean, effort: Effort): Rewiring {
  const { allHints, hintOffsets } = proof;
  const pivots = pivotsOf(proof, effort);
  const safe = new SafeLiterals(proof, intersects);
  const rewiring = new Rewiring(proof, safe.isNeeded);
  for (let node = proof.root; node >= 0; node--) {
    if (!safe.isNeeded[node]) continue;
    if (proof.kind(node) !== NodeKind.Chain) {
      proof.hints(node).forEach((premise) => safe.keepAsItIs(premise));
      continue;
    }
    safe.enter(node);
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) {
      const pivot = safe.has(pivots[place]) ? NO_PIVOT : pivots[place];
      if (pivot !== NO_PIVOT && safe.has(pivot ^ 1)) continue;
      safe.keep(allHints[place], pivot);
      rewiring.add(node, allHints[place], pivot);
      if (pivot === NO_PIVOT) break;
    }
    effort.spend(safe.ticks + proof.hintCount(node));
    safe.ticks = 0;
  }
  return rewiring;
}
