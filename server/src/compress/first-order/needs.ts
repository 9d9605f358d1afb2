// What the rest of a proof needs of each node: a clause such that anything which subsumes it can take the node's place.
//
// It is the instance of the node that its users take, with the literals that are resolved away on the way to the root:
// the safe literals of Gorzny, Postan and Woltzenlogel Paleo, "Partial Regularization of First-Order Resolution
// Proofs". Where they intersect the sets of several users, this takes their least general generalisation, which does
// not depend on the names of variables and subsumes what each user needs.
import {
  type Clause,
  hasLiteral,
  type Literal,
  variablesOfClause,
  withoutDuplicates,
} from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { chargedSizeOf } from "../../logic/first-order/replay/moves";
import type { Substitution } from "../../logic/first-order/substitution";
import { type Application, type Term, type Variable, variable } from "../../logic/first-order/term";
import { composed, instantiateClause, substitutionsOf } from "./instances";
import type { ProofGraph } from "./proof-graph";

export interface Need {
  /** Turns the node's clause into a part of `target`. */
  readonly substitution: Substitution;
  readonly target: Clause;
}

/** Names a premise that is to take the node's place, and how it subsumes the target. */
export type Bypass = (node: ProofNode, target: Clause) => readonly [ProofNode, Substitution] | undefined;

/** These keep the pass linear. Needing more of a node than the proof does is always safe. */
const MOST_SAFE_LITERALS = 96;
const LARGEST_INSTANCE = 500;

/** A node that a bypass leaves unused has no need. */
export function needsOf(graph: ProofGraph, work: Allowance, bypass?: Bypass): Map<ProofNode, Need> {
  const needs = new Map<ProofNode, Need>(graph.roots.map((root) => [root, ownNeed(root)]));
  const require = (premise: ProofNode, substitution: Substitution | undefined, safe: Clause): void => {
    const isOwn = !substitution || graph.isBoundary(premise) || hasLargeTerm(substitution);
    const earlier = needs.get(premise);
    const need = isOwn ? ownNeed(premise) : needWith(premise, substitution, safe);
    if (earlier && !isOwn) work.spend((earlier.target.length * need.target.length) / 4);
    needs.set(premise, earlier && !isOwn ? generalisation(premise, earlier, need) : need);
  };
  for (const node of graph.nodes.toReversed()) {
    const need = needs.get(node);
    if (!need) continue;
    work.spend(need.target.length + chargedSizeOf(need.target.slice(0, node.clause.length)));
    const shortcut = node.inference && bypass?.(node, need.target);
    if (shortcut) {
      require(...shortcut, need.target);
      continue;
    }
    const substitutions = node.inference && substitutionsOf(node);
    node.premises.forEach((premise, index) => {
      require(premise, substitutions && composed(substitutions[index], need.substitution), need.target);
    });
  }
  return needs;
}

export function ownNeed({ clause }: ProofNode): Need {
  return { substitution: new Map([...variablesOfClause(clause)].map((one) => [one, one])), target: clause };
}

function hasLargeTerm(substitution: Substitution): boolean {
  for (const term of substitution.values()) if (term.size > LARGEST_INSTANCE) return true;
  return false;
}

/** Repeats within `safe` are not looked for: they do no harm, but take up its places. */
function needWith({ clause }: ProofNode, substitution: Substitution, safe: Clause): Need {
  const target = [...withoutDuplicates(instantiateClause(clause, substitution))];
  const own = target.length;
  for (const literal of safe) {
    if (target.length >= clause.length + MOST_SAFE_LITERALS) break;
    if (!hasLiteral(target, literal, own)) target.push(literal);
  }
  return { substitution, target };
}

function generalisation(node: ProofNode, one: Need, other: Need): Need {
  const generaliser = new Generaliser([...one.target, ...other.target]);
  const substitution = new Map<Variable, Term>();
  for (const [name, term] of one.substitution) {
    substitution.set(name, generaliser.common(term, other.substitution.get(name)!, true)!);
  }
  const safe: Literal[] = one.target.filter((literal) => hasLiteral(other.target, literal));
  for (const { positive, atom } of generaliser.hasVariables ? one.target : []) {
    for (const partner of other.target) {
      if (partner.positive !== positive || partner.atom.symbol !== atom.symbol) continue;
      const common = generaliser.common(atom, partner.atom, false);
      if (common) safe.push({ positive, atom: common as Application });
    }
  }
  return needWith(node, substitution, generaliser.hasVariables ? withoutDuplicates(safe) : safe);
}

/** Anti-unification: each pair of terms that differ at the top gets one variable. */
class Generaliser {
  private readonly variables = new Map<string, Variable>();
  private taken: Set<Variable> | undefined;
  private count = 0;

  constructor(private readonly context: Clause) {}

  get hasVariables(): boolean {
    return this.variables.size > 0;
  }

  /** Nothing if that would take a new variable and `extend` is false. */
  common(one: Term, other: Term, extend: boolean): Term | undefined {
    if (one === other) return one;
    const isAlike = one.kind === "application" && other.kind === "application" && one.symbol === other.symbol;
    if (isAlike && one.args.every((arg, index) => arg.sort === other.args[index].sort)) {
      const args: Term[] = [];
      for (let index = 0; index < one.args.length; index++) {
        const arg = this.common(one.args[index], other.args[index], extend);
        if (!arg) return undefined;
        args.push(arg);
      }
      return one.symbol.apply(args);
    }
    const key = `${one.id} ${other.id}`;
    if (extend && !this.variables.has(key)) this.variables.set(key, this.unused(one));
    return this.variables.get(key);
  }

  private unused({ sort }: Term): Variable {
    this.taken ??= variablesOfClause(this.context);
    for (;;) {
      const candidate = variable(`′G${this.count++}`, sort);
      if (!this.taken.has(candidate)) return candidate;
    }
  }
}
