// The instances of its premises that an inference uses, in the variables of its own clause.
import { type Clause, variablesOfClause } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import { asSecondPremise, conclude } from "../../logic/first-order/replay/inference";
import { replaceVariables, type Substitution } from "../../logic/first-order/substitution";
import { subsumes, variantOf } from "../../logic/first-order/subsumption";
import { type Application, type Term, type Variable, variable } from "../../logic/first-order/term";

/** By a node's inference, which copies of the node share. */
const known = new WeakMap<object, { clause: Clause; substitutions: Substitution[] | undefined }>();

/**
 * A variable that is not substituted may stand for anything. All such variables of one sort become the same one,
 * which makes as many literals equal as can be had for nothing.
 */
export function instantiate(term: Term, substitution: Substitution): Term {
  return replaceVariables(term, (one) => substitution.get(one) ?? variable("′any", one.sort));
}

export function instantiateClause(clause: Clause, substitution: Substitution): Clause {
  return clause.map((literal) => {
    const { positive, atom } = literal;
    return atom.isGround ? literal : { positive, atom: instantiate(atom, substitution) as Application };
  });
}

export function composed(first: Substitution, then: Substitution): Substitution {
  if (first.size === 0) return first;
  const both = new Map<Variable, Term>();
  for (const [one, term] of first) both.set(one, instantiate(term, then));
  return both;
}

/** For each premise, what the inference puts for its variables. Nothing if subsumption gave up on a wide clause. */
export function substitutionsOf(node: ProofNode): Substitution[] | undefined {
  const inference = node.inference!;
  let entry = known.get(inference);
  if (entry?.clause !== node.clause) known.set(inference, (entry = { clause: node.clause, substitutions: find(node) }));
  return entry.substitutions;
}

function find({ clause, inference, premises }: ProofNode): Substitution[] | undefined {
  const apart = premises.map((premise, index) => (index === 0 ? premise.clause : asSecondPremise(premise.clause)));
  const outcome = conclude(inference!, apart[0], apart[1])!;
  const onto = variantOf(outcome.clause, clause) ?? subsumes(outcome.clause, clause);
  if (!onto) return undefined;
  return premises.map((premise, index) => {
    const images = [...variablesOfClause(apart[index])].map((one) => instantiate(outcome.unifier.apply(one), onto));
    return new Map([...variablesOfClause(premise.clause)].map((one, position) => [one, images[position]]));
  });
}
