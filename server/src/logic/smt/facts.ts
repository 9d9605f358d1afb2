// A formula as a literal: its variable is the id of the term below all its negations.
import { isNegated, type Literal, literalOf, variableOf } from "../propositional/literal";
import type { Term } from "./term";
import type { Terms } from "./terms";

/** A literal over term ids. A clause of facts says that one of them holds. */
export type Fact = Literal;

export function factOf(formula: Term): Fact {
  let atom = formula;
  let negated = false;
  for (; atom.op === "not"; atom = atom.args[0]) negated = !negated;
  return literalOf(atom.id, negated);
}

export const atomOf = (terms: Terms, fact: Fact): Term => terms.withId(variableOf(fact));

export function formulaOf(terms: Terms, fact: Fact): Term {
  return isNegated(fact) ? terms.not(atomOf(terms, fact)) : atomOf(terms, fact);
}

/** Whether a fact with this atom says that all its arguments are equal. */
export function equates({ op, args }: Term, fact: Fact): boolean {
  return isNegated(fact) ? op === "distinct" && args.length === 2 : op === "=";
}

/** Whether a fact with this atom says that no two of its arguments are equal. */
export function separates({ op, args }: Term, fact: Fact): boolean {
  return isNegated(fact) ? op === "=" && args.length === 2 : op === "distinct";
}
