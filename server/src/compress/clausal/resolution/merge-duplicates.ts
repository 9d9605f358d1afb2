// Merging duplicates, as in Fontaine, Merz and Woltzenlogel Paleo, "Exploring and Exploiting Algebraic and Graphical
// Properties of Resolution": of the nodes with one clause, the first serves all their users.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Pass } from "../effort";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";

export const mergeDuplicates: Pass = (proof, effort) => {
  const rebuilder = new Rebuilder(proof, effort);
  const clauses = new DistinctClauses(rebuilder.proof, proof.size);
  for (let node = 0; node < proof.size; node++) rebuilder.images[node] = clauses.firstLike(rebuilder.carry(node));
  return rebuilder.result();
};

/** A hash table of the nodes of a growing proof, by their sets of literals. */
export class DistinctClauses {
  private readonly buckets: Int32Array;
  private readonly hashes: Int32Array;
  private readonly heldBy: Int32Array;

  constructor(
    private readonly proof: ClausalProof,
    mostClauses: number,
  ) {
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(2 * mostClauses))).fill(NO_NODE);
    this.hashes = new Int32Array(this.buckets.length);
    this.heldBy = new Int32Array(2 * proof.variables + 2).fill(NO_NODE);
  }

  /** The first node that was shown with the same literals, which may be this one. */
  firstLike(node: NodeId): NodeId {
    const { buckets, hashes, heldBy, proof } = this;
    let hash = 0;
    for (let at = proof.literalBounds.items[node]; at < proof.literalBounds.items[node + 1]; at++) {
      const literal = proof.literalArena.items[at];
      const mixed = Math.imul(literal, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
      heldBy[literal] = node;
    }
    const mask = buckets.length - 1;
    let bucket = (hash ^ (hash >>> 16)) & mask;
    for (; buckets[bucket] !== NO_NODE; bucket = (bucket + 1) & mask) {
      const other = buckets[bucket];
      if (hashes[bucket] !== hash || proof.width(other) !== proof.width(node)) continue;
      if (proof.literals(other).every((literal) => heldBy[literal] === node)) return other;
    }
    hashes[bucket] = hash;
    return (buckets[bucket] = node);
  }
}
