import { ClausalProof } from "../../../logic/propositional/clausal-proof";
import { IntVector } from "../../../proof/int-vector";

/** The given nodes in the given order, in which each one's hints must come before it. There is no RAT step. */
export function rearranged(proof: ClausalProof, order: Int32Array): ClausalProof {
  const { allLiterals, literalOffsets, allHints, hintOffsets } = proof;
  const result = new ClausalProof(proof.variables);
  const images = new Int32Array(proof.size);
  const literals = new IntVector();
  const hints = new IntVector();
  result.literalArena.reserve(allLiterals.length);
  for (let at = 0; at < order.length; at++) {
    const node = order[at];
    literals.length = hints.length = 0;
    for (let place = literalOffsets[node]; place < literalOffsets[node + 1]; place++) literals.push(allLiterals[place]);
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) hints.push(images[allHints[place]]);
    images[node] = result.addFrom(proof.kind(node), literals, hints, proof.origin(node));
  }
  return result;
}
