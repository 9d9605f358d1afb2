// Replaces a node by another that subsumes it, or that subsumes merely what the proof needs of it. The other node may
// come later in the proof, as long as it does not rest on the one that it replaces; replacing one node at a time keeps
// that test exact.
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { matchInto } from "./matching";
import { type Need, needsOf } from "./needs";
import { Pool } from "./pool";
import type { ProofGraph } from "./proof-graph";
import { replace } from "./rebuild";

export function subsume(start: ProofGraph, work: Allowance): ProofGraph {
  const tried = new Set<object>();
  let graph = start;
  while (work.spend(graph.workPerPass)) {
    const smaller = replaceOne(graph, tried, work);
    if (!smaller) break;
    graph = smaller;
  }
  return graph;
}

function replaceOne(graph: ProofGraph, tried: Set<object>, work: Allowance): ProofGraph | undefined {
  const needs = needsOf(graph, work);
  const pool = new Pool(graph);
  for (const node of graph.nodes.toReversed()) {
    if (work.isSpent || work.budget.isSpent) break;
    if (tried.has(node.clause) || !graph.isReplaceable(node)) continue;
    tried.add(node.clause);
    for (const substitute of subsumers(graph, pool, node, needs.get(node)!, work)) {
      if (!work.spend(graph.workPerPass)) break;
      const replaced = replace(graph, needs, [node, substitute], work);
      if (replaced?.isSmallerThan(graph)) return replaced;
    }
  }
  return undefined;
}

/** Earliest first, since those tend to rest on the least. */
function subsumers(graph: ProofGraph, pool: Pool, node: ProofNode, { target }: Need, work: Allowance): ProofNode[] {
  const candidates = new Set(target.length === 0 ? graph.nodes.filter(({ clause }) => clause.length === 0) : []);
  for (const list of new Set(target.map((literal) => pool.like(literal, literal.positive)))) {
    for (const { node: other, index } of list) if (index === 0) candidates.add(other);
  }

  work.spend(candidates.size);
  const found = [...candidates].filter(
    (other) => other !== node && graph.mayServe(other, node) && matchInto(other.clause, target, work),
  );
  if (found.length === 0) return found;
  work.spend(graph.nodes.length);
  const descendants = graph.descendantsOf(node);
  return found
    .filter((other) => !descendants[graph.rankOf(other)])
    .sort((one, other) => graph.rankOf(one) - graph.rankOf(other));
}
