// Replaces a node by an earlier one whose literals are all among its own. Its users are mended as usual.
// Each clause is filed under its rarest literal, with a signature that rules out most candidates unseen.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { WatchLists, BEGIN, BOUNDS_SHIFT, END } from "../../../logic/propositional/watch-lists";
import type { Effort, Pass } from "../effort";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";

/** Of the clauses filed under one literal, only so many of the latest are tried, which keeps the pass linear. */
const MOST_CANDIDATES = 2000;

export const subsume: Pass = (proof, effort) => {
  const rebuilder = new Rebuilder(proof, effort);
  const index = new SubsumptionIndex(rebuilder.proof, proof, effort);
  for (let node = 0; node < proof.size; node++) {
    const known = rebuilder.proof.size;
    const image = rebuilder.carry(node);
    if (image < known || effort.isOver) continue;
    const stronger = proof.kind(node) === NodeKind.Input ? NO_NODE : index.narrowestWithin(image);
    if (stronger === NO_NODE) index.add(image);
    else rebuilder.images[node] = stronger;
  }
  return rebuilder.result();
};

class SubsumptionIndex {
  private readonly lists: WatchLists;
  private readonly occurrences: Int32Array;
  private readonly heldBy: Int32Array;

  constructor(
    private readonly proof: ClausalProof,
    sample: ClausalProof,
    private readonly effort: Effort,
  ) {
    this.lists = new WatchLists(proof.variables);
    this.occurrences = new Int32Array(2 * proof.variables + 2);
    this.heldBy = new Int32Array(this.occurrences.length).fill(NO_NODE);
    sample.allLiterals.forEach((literal) => this.occurrences[literal]++);
  }

  add(node: NodeId): void {
    const { occurrences } = this;
    const literals = this.proof.literals(node);
    if (literals.length === 0) return;
    const rarest = literals.reduce((best, literal) => (occurrences[literal] < occurrences[best] ? literal : best));
    this.lists.push(rarest, signatureOf(literals), node);
  }

  narrowestWithin(node: NodeId): NodeId {
    const { proof, heldBy } = this;
    const { items, bounds } = this.lists;
    const literals = proof.literals(node);
    const absent = ~signatureOf(literals);
    for (let at = 0; at < literals.length; at++) heldBy[literals[at]] = node;
    let best = NO_NODE;
    for (let at = 0; at < literals.length; at++) {
      const end = bounds[(literals[at] << BOUNDS_SHIFT) + END];
      const begin = Math.max(bounds[(literals[at] << BOUNDS_SHIFT) + BEGIN], end - 2 * MOST_CANDIDATES);
      for (let entry = begin; entry < end; entry += 2) {
        if ((items[entry] & absent) !== 0 || !this.isWithin(items[entry + 1], node)) continue;
        if (best === NO_NODE || proof.width(items[entry + 1]) < proof.width(best)) best = items[entry + 1];
      }
      this.effort.spend(1 + ((end - begin) >> 2));
    }
    return best;
  }

  private isWithin(candidate: NodeId, node: NodeId): boolean {
    const { literalArena, literalBounds } = this.proof;
    for (let at = literalBounds.items[candidate]; at < literalBounds.items[candidate + 1]; at++) {
      if (this.heldBy[literalArena.items[at]] !== node) return false;
    }
    return true;
  }
}

function signatureOf(literals: Int32Array): number {
  let signature = 0;
  for (let at = 0; at < literals.length; at++) signature |= 1 << (Math.imul(literals[at], 0x9e3779b1) >>> 27);
  return signature;
}
