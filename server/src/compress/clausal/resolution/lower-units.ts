// LowerUnits, after Gorzny and Woltzenlogel Paleo, "Towards the Compression of First-Order Resolution Proofs by
// Lowering Unit Clauses". A unit that is resolved several times is left out of all those chains. Its complement then
// flows down to the sink of the region, where it is resolved once.
//
// A lowered unit may pick up the complements of units that come before it, and of no others. So taking the units
// last first leaves none of those literals in the sink. It takes linear time.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Effort } from "../effort";
import { Rebuilder } from "../graph/rebuilder";
import { sinksOf } from "../graph/regions";

/** `isChosen` confines it to some of the units. */
export function lowerUnits(
  proof: ClausalProof,
  effort: Effort,
  isChosen: (unit: NodeId) => boolean = () => true,
): ClausalProof {
  const sinks = sinksOf(proof);
  const lowered = unitsToLower(proof, sinks, isChosen);
  if (lowered.size === 0) return proof;
  const { allHints, hintOffsets } = proof;
  const rebuilder = new Rebuilder(proof, effort);
  const { images, pivots } = rebuilder;
  for (let node = 0; node < proof.size; node++) {
    const units = lowered.get(sinks[node]);
    if (!units || proof.kind(node) !== NodeKind.Chain) {
      rebuilder.carry(node);
      continue;
    }
    for (let place = hintOffsets[node + 1] - 1; place >= hintOffsets[node]; place--) {
      const hint = allHints[place];
      const isAllThatIsLeft = place === hintOffsets[node] && rebuilder.resolvent.premises.length === 0;
      if (isAllThatIsLeft || proof.width(hint) !== 1 || !units.has(hint))
        rebuilder.resolve(images[hint], pivots[place]);
    }
    if (sinks[node] === node) {
      for (const unit of [...units].sort((a, b) => b - a)) rebuilder.resolve(images[unit], proof.literals(unit)[0]);
    }
    rebuilder.finish(node);
  }
  return rebuilder.result();
}

/** For each sink, the chosen units that its region uses more than once. */
function unitsToLower(
  proof: ClausalProof,
  sinks: Int32Array,
  isChosen: (unit: NodeId) => boolean,
): Map<NodeId, Set<NodeId>> {
  const { allHints, hintOffsets } = proof;
  const used = new Map<NodeId, Set<NodeId>>();
  const lowered = new Map<NodeId, Set<NodeId>>();
  const note = (units: typeof used, sink: NodeId, unit: NodeId): void =>
    void units.set(sink, (units.get(sink) ?? new Set<NodeId>()).add(unit));
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Chain) continue;
    for (let place = hintOffsets[node]; place < hintOffsets[node + 1]; place++) {
      const hint = allHints[place];
      if (proof.width(hint) !== 1 || !isChosen(hint)) continue;
      note(used.get(sinks[node])?.has(hint) ? lowered : used, sinks[node], hint);
    }
  }
  return lowered;
}
