// FirstOrderRecyclePivotsWithIntersection, from Gorzny, Postan and Woltzenlogel Paleo, "Partial Regularization of
// First-Order Resolution Proofs". Going up from the root, a node is replaced by a premise that one substitution maps
// into the node's safe literals: the paper's strong regularizability. Then the proof is repaired going down.
//
// The safe literals are held rigid, and each of them is removed on every path to the root, so the root stays at least
// as strong. Equality inferences are treated like resolutions.
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { matchInto } from "./matching";
import { needsOf } from "./needs";
import type { ProofGraph } from "./proof-graph";
import { rebuild, redo } from "./rebuild";

export function recyclePivots(graph: ProofGraph, work: Allowance): ProofGraph | undefined {
  const kept = new Map<ProofNode, ProofNode>();
  const heights = heightsOf(graph);
  const needs = needsOf(graph, work, (node, target) => {
    const { rule } = node.inference!;
    if (rule === "factoring" || rule === "instantiation") return undefined;
    for (const premise of node.premises
      .map(uninstantiated)
      .sort((one, other) => heights.get(one)! - heights.get(other)!)) {
      const match = matchInto(premise.clause, target, work);
      if (!match) continue;
      kept.set(node, premise);
      return [premise, match];
    }
    return undefined;
  });
  if (kept.size === 0) return undefined;
  return rebuild(graph, (node, successorOf) => {
    const need = needs.get(node);
    if (kept.has(node)) return successorOf(kept.get(node)!);
    return need && redo(node, node.premises.map(successorOf), work, () => need);
  });
}

function uninstantiated(node: ProofNode): ProofNode {
  while (node.inference?.rule === "instantiation") node = node.premises[0];
  return node;
}

function heightsOf({ nodes }: ProofGraph): Map<ProofNode, number> {
  const heights = new Map<ProofNode, number>();
  for (const node of nodes) {
    heights.set(node, 1 + node.premises.reduce((most, premise) => Math.max(most, heights.get(premise)!), 0));
  }
  return heights;
}
