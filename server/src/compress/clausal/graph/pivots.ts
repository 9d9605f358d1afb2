// Reads chains as resolutions. A chain's last hint is resolved with each of the others in turn, from the last but
// one back to the first, on the literal that the hint propagates. So a chain stands for a path of binary
// resolutions whose inner resolvents, which have one user each, are never stored.
import { type ClausalProof, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import type { Effort } from "../effort";

/** The pivot of a hint that is false, where resolution starts. */
export const NO_PIVOT: Literal = 0;

/** For each place in `proof.allHints`, the literal of that hint that is resolved upon. */
export function pivotsOf(proof: ClausalProof, effort: Effort): Int32Array {
  const { allLiterals, literalOffsets, allHints, hintOffsets } = proof;
  const pivots = new Int32Array(allHints.length);
  const falseIn = new Int32Array(2 * proof.variables + 2).fill(-1);
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Chain) continue;
    for (let at = literalOffsets[node]; at < literalOffsets[node + 1]; at++) falseIn[allLiterals[at]] = node;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1] - 1; place++) {
      const end = literalOffsets[allHints[place] + 1];
      let at = literalOffsets[allHints[place]];
      while (at < end && falseIn[allLiterals[at]] === node) at++;
      if (at === end) break;
      pivots[place] = allLiterals[at];
      falseIn[allLiterals[at] ^ 1] = node;
    }
    effort.spend(4 * proof.hintCount(node));
  }
  return pivots;
}
