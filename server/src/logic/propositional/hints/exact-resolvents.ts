// A chain may claim a weaker clause than its hints resolve to, which formats of resolution proofs do not allow. This
// gives each chain its very resolvent. Stronger premises still propagate to a conflict, so later chains stay valid.
import type { Budget } from "../../../proof/budget";
import { IntLists } from "../../../proof/int-lists";
import { ClausalProof, type NodeId, NodeKind } from "../clausal-proof";
import { ChainFinder } from "./chain-finder";

const NODES_PER_POLL = 1 << 10;

/** The proof must hold only inputs and chains. Chains of one hint go, and so does whatever is no longer needed. */
export function withExactResolvents(proof: ClausalProof, budget: Budget): ClausalProof {
  const clauses = new IntLists();
  const hints = new IntLists();
  const finder = new ChainFinder(clauses, proof.variables);
  const standIns = new Int32Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    const premises = proof.hints(node).map((hint) => standIns[hint]);
    const chain = proof.kind(node) === NodeKind.Chain ? finder.find(proof.literals(node), premises) : undefined;
    clauses.add(chain?.resolvent ?? proof.literals(node));
    hints.add(chain?.hints ?? premises);
    standIns[node] = chain?.hints.length === 1 ? chain.hints[0] : node;
    if (node % NODES_PER_POLL === 0) budget.progress("resolving", node / proof.size);
  }
  return partBelow(standIns[proof.root], proof, clauses, hints);
}

function partBelow(root: NodeId, proof: ClausalProof, clauses: IntLists, hints: IntLists): ClausalProof {
  const isNeeded = new Uint8Array(root + 1).fill(1, root);
  for (let node = root; node >= 0; node--) if (isNeeded[node]) for (const hint of hints.get(node)) isNeeded[hint] = 1;
  const part = new ClausalProof(proof.variables);
  const renumbered = new Int32Array(root + 1);
  for (let node = 0; node <= root; node++) {
    if (!isNeeded[node]) continue;
    const premises = hints.get(node).map((hint) => renumbered[hint]);
    renumbered[node] = part.add(proof.kind(node), clauses.get(node), premises, proof.origin(node));
  }
  return part;
}
