// Splitting, after Cotton, "Two Techniques for Minimizing Resolution Proofs". To split on a variable, the proof is
// rebuilt twice, each time with one of its literals left to flow to the root in place of every resolution on it.
// Each half derives at most the conclusion and its literal, so one last resolution joins them. They share the nodes
// that rest on no such resolution; the others are doubled or vanish. Variables are tried by how much their
// resolutions widen clauses, each in linear time, and only gains are kept.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { type Literal, literalOf, type Variable, variableOf } from "../../../logic/propositional/literal";
import { identityOrder } from "../../../measure/dag";
import type { Effort } from "../effort";
import { NO_PIVOT, pivotsOf } from "../graph/pivots";
import { Rebuilder } from "../graph/rebuilder";
import { sinksOf } from "../graph/regions";
import { lengthOf } from "../graph/size";

/** Tries the variables with the highest scores, and again after any gain. */
export function split(proof: ClausalProof, effort: Effort, variables: number): ClausalProof {
  let best = proof;
  for (let before; best !== before && !effort.isOver;) {
    before = best;
    for (const variable of byScore(best, effort).subarray(0, variables)) {
      if (effort.isOver) break;
      const attempt = splitOn(best, variable, effort);
      if (lengthOf(attempt) < lengthOf(best)) best = attempt;
    }
  }
  return best;
}

/** A resolution scores 1, and 1 more for each literal that its premise brings beyond the one it removes. */
function byScore(proof: ClausalProof, effort: Effort): Int32Array {
  const { allHints } = proof;
  const scores = new Float64Array(proof.variables + 1);
  pivotsOf(proof, effort).forEach((pivot, place) => {
    if (pivot !== NO_PIVOT) scores[variableOf(pivot)] += 1 + Math.max(0, proof.width(allHints[place]) - 2);
  });
  return identityOrder(scores.length)
    .filter((variable) => scores[variable] > 0)
    .sort((a, b) => scores[b] - scores[a] || a - b);
}

function splitOn(proof: ClausalProof, variable: Variable, effort: Effort): ClausalProof {
  if (proof.kind(proof.root) !== NodeKind.Chain) return proof;
  const rebuilder = new Rebuilder(proof, effort);
  const isAffected = affectedBy(proof, variable, rebuilder.pivots);
  if (!isAffected[proof.root]) return proof;
  for (let node = 0; node < proof.size; node++) if (!isAffected[node]) rebuilder.carry(node);
  const positive = literalOf(variable, false);
  const halves = [positive, positive ^ 1].map((literal) => halfWith(literal, rebuilder, isAffected));
  rebuilder.resolve(halves[1], NO_PIVOT);
  rebuilder.resolve(halves[0], positive);
  rebuilder.finish(proof.root);
  return rebuilder.result();
}

/** 1 for each chain of the root's region that resolves on the variable, or rests on one that does. */
function affectedBy(proof: ClausalProof, variable: Variable, pivots: Int32Array): Uint8Array {
  const { allHints, hintOffsets } = proof;
  const sinks = sinksOf(proof);
  const isAffected = new Uint8Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    if (sinks[node] !== proof.root) continue;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1] && !isAffected[node]; place++) {
      if (variableOf(pivots[place]) === variable || isAffected[allHints[place]]) isAffected[node] = 1;
    }
  }
  return isAffected;
}

/** Derives the root's clause with `flowing` added. The first half keeps the origins. */
function halfWith(flowing: Literal, rebuilder: Rebuilder, isAffected: Uint8Array): NodeId {
  const { old, images, pivots } = rebuilder;
  const { allHints, hintOffsets } = old;
  for (let node = 0; node < old.size; node++) {
    if (!isAffected[node]) continue;
    for (let place = hintOffsets[node + 1] - 1; place >= hintOffsets[node]; place--) {
      if (pivots[place] === (flowing ^ 1)) continue;
      rebuilder.resolve(images[allHints[place]], pivots[place] === flowing ? NO_PIVOT : pivots[place]);
    }
    images[node] = images[node] < 0 && node !== old.root ? rebuilder.finish(node) : rebuilder.finish();
  }
  return images[old.root];
}
