// The part of a truth assignment that the values of some formulas rest on: one true disjunct of a disjunction, one
// branch of an `ite`. Theories see only this part, so they neither split nor learn on atoms that do not matter.
import { complement } from "../propositional/literal";
import { atomOf, type Fact, factOf } from "./facts";
import { disjunctsOf, isComposite, strictOrders, unfolded } from "./meaning";
import { BOOL } from "./sorts";
import { binds, type Term } from "./term";
import type { Terms } from "./terms";

export interface Relevant {
  /** True under the assignment. */
  readonly facts: Fact[];
  /** The terms that matter, formulas among them. */
  readonly reached: ReadonlySet<Term>;
  /** The composite ones whose meaning the assignment knows nothing of yet. */
  readonly unopened: Term[];
}

/** A true `distinct` over elements needs none of its many pairs, as the closure keeps its arguments apart. */
function isLeftToEquality(term: Term, holds: (fact: Fact) => boolean): boolean {
  return term.op === "distinct" && term.args[0].sort.kind === "uninterpreted" && holds(factOf(term));
}

/** `opened` holds the terms whose `meaningOf` the assignment satisfies. */
export function relevantPart(
  terms: Terms,
  roots: Iterable<Term>,
  opened: ReadonlySet<Term>,
  holds: (fact: Fact) => boolean,
): Relevant {
  const reached = new Set(roots);
  const formulas = new Set(reached);
  const unopened: Term[] = [];
  const formula = (term: Term): void => {
    reached.add(term);
    formulas.add(term);
  };
  const openedParts = (term: Term): readonly Term[] => {
    const { op, args } = term;
    const longForm = unfolded(terms, term);
    if (longForm) return [longForm];
    if (op === "ite") {
      const branch = args[holds(factOf(args[0])) ? 1 : 2];
      return [args[0], term.sort === BOOL ? branch : terms.equal(term, branch)];
    }
    const deciding = op === "and" || op === "or" || op === "=>" ? disjunctsOf(term).find(holds) : undefined;
    return deciding === undefined ? args : [atomOf(terms, deciding)];
  };
  for (const term of reached) {
    if (term.sort === BOOL) formulas.add(term);
    if (term.op === "not") formula(term.args[0]);
    else if (!isComposite(term) || (!opened.has(term) && isLeftToEquality(term, holds))) {
      if (!binds(term)) for (const arg of term.args) reached.add(arg);
      const isSplit = opened.has(term) && !holds(factOf(term));
      if (isSplit)
        strictOrders(terms, term)
          .filter((order) => holds(factOf(order)))
          .forEach(formula);
    } else if (opened.has(term)) openedParts(term).forEach(formula);
    else unopened.push(term);
  }
  const facts = [...formulas].filter(({ op }) => op !== "not").map(factOf);
  return { facts: facts.map((fact) => (holds(fact) ? fact : complement(fact))), reached, unopened };
}
