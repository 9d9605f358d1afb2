// Removes the predicates that a clausifier introduced, by resolving on them in all ways. If a predicate occurs at most
// once in each clause, some meaning for it satisfies the clauses exactly when the resolvents and the other clauses hold
// (Khasidashvili and Korovin, "Predicate Elimination for Preprocessing in First-Order Theorem Proving").

import {
  type Clause,
  freshRenaming,
  isTautology,
  sizeOfClause,
  substituteClause,
  variablesOfClause,
  withoutDuplicates,
} from "../clause";
import type { TermSymbol } from "../term";
import { unify } from "../unification";
import type { Work } from "../work";

/** A clause that must hold for the given clauses with these indexes to be justified. */
export interface Obligation {
  readonly clause: Clause;
  readonly origins: readonly number[];
}

const MOST_RESOLVENTS = 2000;

/** A predicate that occurs twice in a clause, or has too many resolvents, stays. */
export function eliminateNames(clauses: readonly Clause[], names: readonly TermSymbol[], work: Work): Obligation[] {
  let obligations: Obligation[] = clauses.map((clause, index) => ({ clause, origins: [index] }));
  for (const name of names) {
    work.spend(obligations.length);
    const usesOf = ({ clause }: Obligation): Clause => clause.filter(({ atom }) => atom.symbol === name);
    const [positives, negatives] = [true, false].map((sign) =>
      obligations.filter((next) => usesOf(next)[0]?.positive === sign),
    );
    if (positives.length * negatives.length > MOST_RESOLVENTS) continue;
    if ([...positives, ...negatives].some((next) => usesOf(next).length > 1)) continue;
    const resolvents = positives.flatMap((left) =>
      negatives.flatMap((right) => resolventOn(name, left, right, work) ?? []),
    );
    obligations = [...obligations.filter((next) => usesOf(next).length === 0), ...resolvents];
  }
  return obligations;
}

function resolventOn(name: TermSymbol, left: Obligation, right: Obligation, work: Work): Obligation | undefined {
  const both = [...left.clause, ...substituteClause(right.clause, freshRenaming(variablesOfClause(right.clause)))];
  work.spend(4 * sizeOfClause(both));
  const [first, second] = both.filter(({ atom }) => atom.symbol === name);
  const unifier = unify(first.atom, second.atom);
  if (!unifier) return undefined;
  const clause = withoutDuplicates(
    substituteClause(
      both.filter(({ atom }) => atom.symbol !== name),
      unifier,
    ),
  );
  return isTautology(clause) ? undefined : { clause, origins: [...new Set([...left.origins, ...right.origins])] };
}
