// Trimming: keeps only the nodes that the conclusion rests on.
import type { ClausalProof, NodeId } from "../../logic/propositional/clausal-proof";
import { identityOrder } from "../../measure/dag";
import { rearranged } from "./graph/rearrange";

export function trim(proof: ClausalProof, root: NodeId = proof.root): ClausalProof {
  const { allHints, hintOffsets } = proof;
  const isUsed = new Uint8Array(proof.size);
  isUsed[root] = 1;
  for (let node = root; node >= 0; node--) {
    if (!isUsed[node]) continue;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) isUsed[allHints[place]] = 1;
  }
  if (!isUsed.includes(0)) return proof;
  return rearranged(
    proof,
    identityOrder(proof.size).filter((node) => isUsed[node] === 1),
  );
}
