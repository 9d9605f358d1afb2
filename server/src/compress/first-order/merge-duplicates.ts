// Lets the first of several nodes with the same clause, up to the names of its variables and the order of its
// literals, serve the users of them all. One pass. A node that merely instantiates its premise goes too.
import type { Clause } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { variantOf } from "../../logic/first-order/subsumption";
import { isEquation, mixHash, type Term } from "../../logic/first-order/term";
import type { ProofGraph } from "./proof-graph";
import { rebuild, redo } from "./rebuild";

/** How deep a clause's hash looks, and how many clauses with one hash are compared. */
const HASHED_DEPTH = 3;
const MOST_ALIKE = 32;

export function mergeDuplicates(graph: ProofGraph, work: Allowance): ProofGraph | undefined {
  const earlier = new Map<number, ProofNode[]>();
  return rebuild(graph, (node, successorOf) => {
    if (node.inference?.rule === "instantiation") return successorOf(node.premises[0]);
    const hash = shapeOf(node.clause);
    const alike = earlier.get(hash) ?? [];
    const isTwin = (other: ProofNode): boolean =>
      other.clause.length === node.clause.length &&
      graph.mayServe(other, node) &&
      !!variantOf(other.clause, node.clause);
    const twin = graph.isReplaceable(node) ? alike.find(isTwin) : undefined;
    if (twin) return successorOf(twin);
    earlier.set(hash, [node, ...alike.slice(0, MOST_ALIKE)]);
    return redo(node, node.premises.map(successorOf), work);
  });
}

/** The same for variants. */
function shapeOf(clause: Clause): number {
  const shape = (term: Term, depth: number): number => {
    if (term.kind === "variable" || depth === 0) return term.size | 0;
    if (isEquation(term)) return shape(term.args[0], depth) + shape(term.args[1], depth);
    return term.isGround
      ? term.hash
      : term.args.reduce((hash, arg) => mixHash(hash, shape(arg, depth - 1)), term.symbol.hash);
  };
  return clause.reduce((total, { positive, atom }) => total + mixHash(shape(atom, HASHED_DEPTH), Number(positive)), 0);
}
