// Repairs a proof below the nodes that a technique has changed.
//
// An inference whose premises have changed is made again on them, with a most general unifier, so that its conclusion
// subsumes a given target. If one premise subsumes the target by itself, the inference falls away; if several of its
// literals now stand for the one that the inference consumed, they are factored first. Every new node comes from
// `infer`, so a mistake here can make a repair fail, but cannot make a wrong proof.
import {
  type Clause,
  hasLiteral,
  type Literal,
  renumbered,
  substituteClause,
  withoutDuplicates,
} from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Derived, Inference } from "../../logic/first-order/replay/inference";
import { factorAlong, Moves } from "../../logic/first-order/replay/moves";
import type { Allowance } from "../../logic/first-order/allowance";
import { variantOf } from "../../logic/first-order/subsumption";
import { isSameList } from "../../proof/same-list";
import { composed, instantiateClause, substitutionsOf } from "./instances";
import { matchInto } from "./matching";
import { type Need, ownNeed } from "./needs";
import { ProofGraph } from "./proof-graph";

/** Gives the node's successor, or nothing if it has none. `successorOf` knows the earlier nodes. */
export type Repair = (
  node: ProofNode,
  successorOf: (node: ProofNode) => ProofNode | undefined,
) => ProofNode | undefined;

const WORK_PER_INFERENCE = 50;

/** Nothing if a root has no successor. */
export function rebuild(graph: ProofGraph, repair: Repair): ProofGraph | undefined {
  const successors = new Map<ProofNode, ProofNode | undefined>();
  const placed = new Set<ProofNode | undefined>();
  const successorOf = (node: ProofNode): ProofNode | undefined => successors.get(node);
  for (const node of graph.nodes) {
    let successor = repair(node, successorOf);
    if (successor && successor !== node) {
      const isNew = !successor.origin && !graph.has(successor) && !placed.has(successor);
      placed.add((successor = inPlaceOf(node, successor, isNew, graph.isPinned(node))));
    }
    successors.set(node, successor);
  }
  const roots = graph.roots.map(successorOf);
  return roots.every((root) => root !== undefined) ? new ProofGraph(roots) : undefined;
}

/** The proof with one node replaced by something that subsumes what is needed of it and does not rest on it. */
export function replace(
  graph: ProofGraph,
  needs: ReadonlyMap<ProofNode, Need>,
  [old, substitute]: readonly [ProofNode, ProofNode],
  work: Allowance,
): ProofGraph | undefined {
  return rebuild(graph, (node, successorOf) =>
    node === old ? substitute : redo(node, node.premises.map(successorOf), work, () => needs.get(node)!),
  );
}

/** A new node takes over the old one's name, and its very clause if that is the same or is cited by an opaque step. */
function inPlaceOf(old: ProofNode, successor: ProofNode, isNew: boolean, isPinned: boolean): ProofNode {
  if (successor.clause === old.clause && successor.origin === old.origin) return successor;
  const origin = old.origin && { step: old.origin.step, isIntermediate: old.origin.isIntermediate, isIntact: false };
  if (isNew) {
    const isSame = successor.clause.length === old.clause.length && variantOf(successor.clause, old.clause);
    return { ...successor, origin, clause: isSame || isPinned ? old.clause : successor.clause };
  }
  if (!isPinned) return successor;
  return { clause: old.clause, inference: { rule: "instantiation" }, premises: [successor], origin };
}

/** The node on new premises, each of which subsumes the need's target with its old premise's instance added. */
export function redo(
  node: ProofNode,
  premises: readonly (ProofNode | undefined)[],
  work: Allowance,
  needOf: () => Need = () => ownNeed(node),
): ProofNode | undefined {
  if (isSameList(premises, node.premises)) return node;
  if (!premises.every((premise) => premise !== undefined)) return undefined;
  if (premises.every(({ clause }, index) => clause === node.premises[index].clause)) return { ...node, premises };
  const { substitution, target } = needOf();
  const instanceOf = (index: number): Clause => {
    const used = substitutionsOf(node)?.[index];
    return used ? instantiateClause(node.premises[index].clause, composed(used, substitution)) : [];
  };
  const { rule } = node.inference!;
  const result = inferToward(target, rule, premises, instanceOf, work);
  if (result || rule !== "paramodulation") return result;
  // The rewritten term may now lie within what a variable stands for.
  const match = matchInto(premises[0].clause, [...target, ...instanceOf(0)], work);
  const clause = match && renumbered(withoutDuplicates(substituteClause(premises[0].clause, match)));
  const instance: ProofNode | undefined = clause && {
    clause,
    inference: { rule: "instantiation" },
    premises: [premises[0]],
  };
  return instance && inferToward(target, rule, [instance, premises[1]], instanceOf, work);
}

/** A clause that subsumes the target. Each premise subsumes the target with `instanceOf` its index added. */
export function inferToward(
  target: Clause,
  rule: Inference["rule"],
  premises: readonly Derived[],
  instanceOf: (index: number) => Clause,
  work: Allowance,
): Derived | undefined {
  if (!work.spend(WORK_PER_INFERENCE)) return undefined;
  for (const premise of premises) {
    const match = matchInto(premise.clause, target, work);
    if (match) return rule === "factoring" ? factorAlong(premise, match) : premise;
  }
  const [firsts, seconds] = premises.map((premise, index) => readingsOf(premise, instanceOf(index), target, work));
  const moves = new Moves(work);
  for (const first of firsts) {
    for (const second of seconds ?? [first]) {
      for (const result of inferences(rule, first, second, moves))
        if (matchInto(result.clause, target, work)) return result;
    }
  }
  return undefined;
}

/** A premise, with the literal that the inference has to consume if that is known. */
type Reading = readonly [premise: Derived, focus?: number];

/** The premise as it is, and with the literals that have to be consumed factored. */
function readingsOf(premise: Derived, instance: Clause, target: Clause, work: Allowance): Reading[] {
  const match = matchInto(premise.clause, target.concat(instance), work);
  if (!match) return [];
  const isConsumed = (image: Literal): boolean => !hasLiteral(target, image);
  const readings: Reading[] = [];
  substituteClause(premise.clause, match).forEach((image, focus) => {
    if (isConsumed(image)) readings.push([premise, focus]);
  });
  const factor = readings.length > 1 ? factorAlong(premise, match, isConsumed) : premise;
  return factor === premise ? readings : [...readings, [factor]];
}

function inferences(
  rule: Inference["rule"],
  [first, focus]: Reading,
  second: Reading,
  moves: Moves,
): Iterable<Derived> {
  switch (rule) {
    case "resolution":
      return moves.resolvents(first, second[0], focus, second[1]);
    case "paramodulation":
      return moves.paramodulants(first, second[0], { focus, equation: second[1], intoVariables: true });
    case "equality-resolution":
      return moves.equalityResolvents(first, focus);
    case "equality-factoring":
      return moves.equalityFactors(first);
    default:
      return [];
  }
}
