// Takes resolutions with a unit out of a proof, lets the literals that they removed flow down, and resolves with the
// unit again at a node that all of them reach. The inferences in between are made again with most general unifiers, so
// the literals arrive as Gorzny and Woltzenlogel Paleo's post-deletion test wants them.
import { type Clause, complement, orientationsOf, withoutDuplicates } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import { Goal } from "../../logic/first-order/replay/goal";
import {
  asSecondPremise,
  type Derived,
  infer,
  type LiteralPick,
  picked,
} from "../../logic/first-order/replay/inference";
import { Moves, chargedSizeOf } from "../../logic/first-order/replay/moves";
import type { Allowance } from "../../logic/first-order/allowance";
import { Unifier } from "../../logic/first-order/unification";
import { instantiateClause, substitutionsOf } from "./instances";
import { matchInto } from "./matching";
import { ownNeed } from "./needs";
import type { ProofGraph } from "./proof-graph";
import { rebuild, redo } from "./rebuild";

export interface Lowering {
  readonly unit: ProofNode;
  /** Resolutions with the unit. */
  readonly uses: readonly ProofNode[];
  /** Every path from a use to a root passes it, and no opaque step before it. */
  readonly sink: ProofNode;
}

/** Literals with variables multiply at each shared node, and make matching hard. */
const MOST_WAITING = { literals: 512, withVariables: 32 };

function isTooMany(waiting: Clause): boolean {
  const withVariables = waiting.filter(({ atom }) => !atom.isGround).length;
  return waiting.length > MOST_WAITING.literals || withVariables > MOST_WAITING.withVariables;
}

/** `lowerings` list a unit before the units whose subproofs use it. */
export function lower(graph: ProofGraph, lowerings: readonly Lowering[], work: Allowance): ProofGraph | undefined {
  const deleted = new Map<ProofNode, ProofNode>();
  const arriving = new Map<ProofNode, ProofNode[]>();
  for (const { unit, uses, sink } of lowerings) {
    for (const use of uses) if (!deleted.has(use)) deleted.set(use, unit);
    arriving.set(sink, [unit, ...(arriving.get(sink) ?? [])]);
  }
  /** The literals that a node's successor may have beyond the node's own, in the node's variables. */
  const waiting = new Map<ProofNode, Clause>();

  return rebuild(graph, (node, successorOf) => {
    const premises = node.premises.map(successorOf);
    const unitIndex = deleted.has(node) ? node.premises.indexOf(deleted.get(node)!) : -1;
    const carried = node.premises.map((premise, index) =>
      index === unitIndex ? premise.clause.map(complement) : (waiting.get(premise) ?? []),
    );
    let extra: Clause = [];
    if (carried.some((literals) => literals.length > 0)) {
      const substitutions = substitutionsOf(node);
      if (!substitutions) return undefined;
      extra = withoutDuplicates(
        carried.flatMap((literals, index) => instantiateClause(literals, substitutions[index])),
      );
      if (!work.spend(4 * chargedSizeOf(extra)) || isTooMany(extra)) return undefined;
    }
    const successor =
      unitIndex >= 0
        ? premises[1 - unitIndex]
        : redo(node, premises, work, () => ({ ...ownNeed(node), target: [...node.clause, ...extra] }));
    const units = arriving.get(node);
    if (units) return successor && reintroduce(successor, units, successorOf, node.clause, work);
    waiting.set(node, extra);
    return successor;
  });
}

function reintroduce(
  node: Derived,
  units: readonly ProofNode[],
  successorOf: (node: ProofNode) => ProofNode | undefined,
  conclusion: Clause,
  work: Allowance,
): Derived | undefined {
  const goal = new Goal(conclusion, [], work);
  for (const old of units) {
    const unit = successorOf(old);
    const pivot = unit?.clause.findIndex((literal) => matchInto([literal], old.clause, work)) ?? -1;
    if (!unit || pivot < 0) continue;
    for (let rounds = node.clause.length; rounds > 0 && !matchInto(node.clause, conclusion, work); rounds--) {
      const resolvent = resolveAway(node, unit, pivot, goal, new Moves(work));
      if (!resolvent) break;
      node = resolvent;
    }
  }
  return matchInto(node.clause, conclusion, work) && node;
}

/** Removes as many literals as one resolution with the unit can, after a factoring if that helps. */
function resolveAway(node: Derived, unit: Derived, pivot: number, goal: Goal, moves: Moves): Derived | undefined {
  const shortest = (main: Derived): Derived | undefined =>
    groupAgainst(main.clause, unit, pivot, goal)
      .flatMap(({ index }) => [...moves.resolvents(main, unit, index, pivot)])
      .reduce<Derived | undefined>(
        (best, next) => (best && best.clause.length <= next.clause.length ? best : next),
        undefined,
      );
  const [first, ...others] = groupAgainst(node.clause, unit, pivot, goal);
  const direct = shortest(node);
  if (others.length === 0) return direct;
  const factored = shortest(infer({ rule: "factoring", merges: others.map((other) => [first, other]) }, node)!);
  return factored && direct && factored.clause.length < direct.clause.length ? factored : direct;
}

/** Literals that unify with each other and the unit's complement, taken greedily; those that cannot stay, if any do. */
function groupAgainst(clause: Clause, unit: Derived, pivot: number, goal: Goal): LiteralPick[] {
  const { positive, atom } = asSecondPremise(unit.clause)[pivot];
  const group = (isWanted: (index: number) => boolean): LiteralPick[] => {
    const unifier = new Unifier();
    return clause.flatMap((literal, index) => {
      if (literal.positive === positive || literal.atom.symbol !== atom.symbol || !isWanted(index)) return [];
      const picks = orientationsOf(literal.atom).map((_, turn): LiteralPick => ({ index, mirrored: turn === 1 }));
      return picks.find((pick) => unifier.unify(picked(clause, pick).atom, atom)) ?? [];
    });
  };
  const strays = group((index) => goal.isStray(clause[index]));
  return strays.length > 0 || goal.firstStray(clause) !== undefined ? strays : group(() => true);
}
