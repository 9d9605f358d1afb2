// Where a literal ends up if it is left in a clause. Lowering and splitting let literals flow down towards the root,
// but none may enter the premise of an opaque step. So the proof falls into regions, each flowing into one sink: the
// root, the premise of an opaque step, or a node that is used in several regions. Pure resolution has one region.
import { type ClausalProof, NodeKind } from "../../../logic/propositional/clausal-proof";

/** For each node, the sink of its region. */
export function sinksOf(proof: ClausalProof): Int32Array {
  const { allHints, hintOffsets } = proof;
  const sinks = new Int32Array(proof.size).fill(-1);
  sinks[proof.root] = proof.root;
  for (let node = proof.root; node >= 0; node--) {
    const isChain = proof.kind(node) === NodeKind.Chain;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) {
      const hint = allHints[place];
      sinks[hint] = isChain && (sinks[hint] === -1 || sinks[hint] === sinks[node]) ? sinks[node] : hint;
    }
  }
  return sinks;
}
