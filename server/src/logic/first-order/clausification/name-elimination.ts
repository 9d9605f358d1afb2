// Removes the predicates that a clausifier introduced, by resolving on them in all ways. Suppose that each clause with a
// predicate in one sign has no other occurrence of it. Those clauses bound its meaning, and some meaning satisfies all
// the clauses exactly when the bound does: when the resolvents hold (Ackermann's lemma).
//
// Different terms may be equal, so arguments are not unified: `n(a)` and `~n(b)` resolve to `a != b`.

import {
  type Clause,
  freshRenaming,
  isTautology,
  type Literal,
  sizeOfClause,
  substituteClause,
  variablesOfClause,
  withoutDuplicates,
} from "../clause";
import type { Application, TermSymbol } from "../term";
import { Unifier } from "../unification";
import type { Work } from "../work";

/** A clause that must hold for the given clauses with these indexes to be justified. */
export interface Obligation {
  readonly clause: Clause;
  readonly origins: readonly number[];
}

const MOST_RESOLVENTS = 2000;

/** A predicate that is defined in terms of itself, or has too many resolvents, stays. */
export function eliminateNames(
  clauses: readonly Clause[],
  names: readonly TermSymbol[],
  equality: TermSymbol,
  work: Work,
): Obligation[] {
  let obligations: Obligation[] = clauses.map((clause, index) => ({ clause, origins: [index] }));
  for (const name of names) {
    const boundedBy = (sign: boolean): Obligation[] | undefined => eliminate(name, sign, obligations, equality, work);
    obligations = boundedBy(true) ?? boundedBy(false) ?? obligations;
  }
  return obligations;
}

function eliminate(
  name: TermSymbol,
  sign: boolean,
  obligations: readonly Obligation[],
  equality: TermSymbol,
  work: Work,
): Obligation[] | undefined {
  work.spend(obligations.length);
  const usesOf = ({ clause }: Obligation): Clause => clause.filter(({ atom }) => atom.symbol === name);
  const isBound = (obligation: Obligation): boolean => usesOf(obligation).some(({ positive }) => positive === sign);
  const bounds = obligations.filter(isBound);
  if (bounds.some((bound) => usesOf(bound).length > 1)) return undefined;
  const open = obligations.filter((obligation) => !isBound(obligation));
  const done: Obligation[] = [];
  for (const next of open) {
    if (open.length > obligations.length + MOST_RESOLVENTS) return undefined;
    if (usesOf(next).length === 0) done.push(next);
    else for (const bound of bounds) open.push(...resolventsOn(name, next, bound, equality, work));
  }
  return done;
}

/** On the first use in `user`. None if that gives a tautology. */
function resolventsOn(
  name: TermSymbol,
  user: Obligation,
  bound: Obligation,
  equality: TermSymbol,
  work: Work,
): Obligation[] {
  const both = [...user.clause, ...substituteClause(bound.clause, freshRenaming(variablesOfClause(bound.clause)))];
  work.spend(4 * sizeOfClause(both));
  const uses = both.filter(({ atom }) => atom.symbol === name);
  const pivots = [uses[0], uses.at(-1)!];
  const unifier = new Unifier();
  const differences = differencesOf(pivots[0].atom, pivots[1].atom, equality, unifier);
  const literals = [...both.filter((literal) => !pivots.includes(literal)), ...differences];
  const clause = withoutDuplicates(substituteClause(literals, unifier.toSubstitution()));
  return isTautology(clause) ? [] : [{ clause, origins: [...new Set([...user.origins, ...bound.origins])] }];
}

/** That some pair of arguments differs. A pair with a variable binds it instead, as `X != t | C` says the same as `C[t]`. */
function differencesOf(one: Application, other: Application, equality: TermSymbol, unifier: Unifier): Literal[] {
  return one.args.flatMap((arg, index) => {
    const pair = [unifier.apply(arg), unifier.apply(other.args[index])];
    const isSolved =
      pair[0] === pair[1] || (pair.some(({ kind }) => kind === "variable") && unifier.unify(pair[0], pair[1]));
    return isSolved ? [] : { positive: false, atom: equality.apply(pair) };
  });
}
