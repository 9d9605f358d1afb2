// Between chains and binary resolutions, for the techniques that look at the resolvents inside a chain.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { identityOrder, userCounts } from "../../../measure/dag";
import { NO_STEP } from "../../../proof/step-graph";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT } from "./pivots";
import { Rebuilder } from "./rebuilder";

/** The inner resolvents of a proof may hold about this many literals: 200 MB for each copy. */
const MOST_LITERALS = 50_000_000;

/** Runs a pass on binary resolutions, or on the chains as they are if their resolvents would not fit in memory. */
export const onResolutions =
  (pass: Pass): Pass =>
  (proof, effort) =>
    innerLiterals(proof) > MOST_LITERALS ? pass(proof, effort) : folded(pass(expanded(proof, effort), effort), effort);

/** A proof that was written as binary resolutions stays so. */
export function inStyleOf(original: ClausalProof, proof: ClausalProof, effort: Effort): ClausalProof {
  const isBinary = (subject: ClausalProof): boolean =>
    identityOrder(subject.size).every((node) => subject.kind(node) !== NodeKind.Chain || subject.hintCount(node) <= 2);
  return isBinary(original) && !isBinary(proof) && innerLiterals(proof) <= MOST_LITERALS
    ? expanded(proof, effort)
    : proof;
}

/** An estimate: an inner resolvent holds some of its chain's literals, and some of the pivots yet to come. */
export function innerLiterals(proof: ClausalProof): number {
  let literals = 0;
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Chain) continue;
    literals += proof.hintCount(node) * (proof.width(node) + proof.hintCount(node) / 3);
  }
  return literals;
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

/** Folds each resolvent that has one user and no origin into that user's chain, where it can. */
export function folded(proof: ClausalProof, effort: Effort): ClausalProof {
  const { allHints, hintOffsets } = proof;
  const spines = spinesOf(proof);
  const isFolded = new Uint8Array(proof.size);
  for (const place of spines) if (place >= 0) isFolded[allHints[place]] = 1;
  const rebuilder = new Rebuilder(proof, effort);
  const { images, pivots } = rebuilder;
  const path: NodeId[] = [];
  for (let node = 0; node < proof.size; node++) {
    if (isFolded[node]) continue;
    if (proof.kind(node) !== NodeKind.Chain) {
      rebuilder.carry(node);
      continue;
    }
    for (path.push(node); spines[path[path.length - 1]] >= 0;) path.push(allHints[spines[path[path.length - 1]]]);
    for (let link = path.pop(); link !== undefined; link = path.pop()) {
      const last = hintOffsets[link + 1] - 1;
      const isSwapped = spines[link] >= 0 && spines[link] !== last;
      for (let place = last; place >= hintOffsets[link]; place--) {
        const pivot = isSwapped && place === last ? pivots[last - 1] ^ 1 : pivots[place];
        if (place !== spines[link]) rebuilder.resolve(images[allHints[place]], pivot);
      }
    }
    rebuilder.finish(node);
  }
  return rebuilder.result();
}

/** For each node, the place of the hint to fold into it, or -1. Either of a chain's last two hints can start it. */
function spinesOf(proof: ClausalProof): Int32Array {
  const { allHints, hintOffsets } = proof;
  const uses = userCounts({ offsets: hintOffsets, edges: allHints });
  const isInner = (node: NodeId): boolean =>
    uses[node] === 1 && proof.kind(node) === NodeKind.Chain && proof.origin(node) === NO_STEP;
  return new Int32Array(proof.size).map((_, node) => {
    const last = hintOffsets[node + 1] - 1;
    if (proof.kind(node) !== NodeKind.Chain || proof.hintCount(node) < 2) return -1;
    if (isInner(allHints[last])) return last;
    return isInner(allHints[last - 1]) ? last - 1 : -1;
  });
}
