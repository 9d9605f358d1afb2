// Writes chains out as binary resolutions.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { identityOrder } from "../../../measure/dag";
import type { Effort } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { Rebuilder } from "../graph/rebuilder";

/** The resolvents inside a proof's chains may hold this many literals in all, which is 160 MB. */
export const MOST_INNER_LITERALS = 40_000_000;

/** An estimate: an inner resolvent holds some of its chain's literals, and some of the pivots yet to come. */
export const innerLiteralsOf = (proof: ClausalProof, chain: NodeId): number =>
  (proof.hintCount(chain) - 1) * (proof.width(chain) + proof.hintCount(chain) / 8);

const longChainsOf = (proof: ClausalProof): Int32Array =>
  identityOrder(proof.size).filter((node) => proof.kind(node) === NodeKind.Chain && proof.hintCount(node) > 2);

export const isBinary = (proof: ClausalProof): boolean => longChainsOf(proof).length === 0;

/** A proof that was written as binary resolutions stays so, if they fit in memory. */
export function inStyleOf(original: ClausalProof, proof: ClausalProof, effort: Effort): ClausalProof {
  if (!isBinary(original)) return proof;
  const literals = longChainsOf(proof).reduce((sum, chain) => sum + innerLiteralsOf(proof, chain), 0);
  return literals === 0 || literals > MOST_INNER_LITERALS ? proof : expanded(proof, effort);
}

/** Gives each inner resolvent a node of its own, without an origin. */
export function expanded(proof: ClausalProof, effort: Effort): ClausalProof {
  const { allHints, hintOffsets } = proof;
  const rebuilder = new Rebuilder(proof, effort);
  const { images, pivots } = rebuilder;
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Chain) {
      rebuilder.carry(node);
      continue;
    }
    for (let place = hintOffsets[node + 1] - 1; place >= hintOffsets[node]; place--) {
      if (rebuilder.resolvent.premises.length === 2) rebuilder.resolve(rebuilder.finish(), NO_PIVOT);
      rebuilder.resolve(images[allHints[place]], pivots[place]);
    }
    rebuilder.finish(node);
  }
  return rebuilder.result();
}
