// The instances that provers use when they hand first-order clauses to a SAT solver, as in E's propositional check and
// the global subsumption of Vampire and iProver: every variable becomes one constant, or the nth the nth constant.

import { type Clause, variablesOfClause } from "../clause";
import type { Substitution } from "../substitution";
import { type Sort, subtermsOf, type Term, TermSymbol } from "../term";

const MOST_CONSTANTS = 6;

export class BlindInstances {
  private readonly constants = new Map<Sort, Term[]>();

  /** The constants of the earlier clauses are preferred. */
  constructor(clauses: readonly Clause[]) {
    const terms = new Set<Term>();
    for (const { atom } of clauses.flat()) for (const arg of atom.args) subtermsOf(arg, terms);
    for (const term of terms) {
      if (!this.constants.has(term.sort)) this.constants.set(term.sort, []);
      if (term.isGround && term.size === 1) this.constants.get(term.sort)!.push(term);
    }
    for (const [sort, known] of this.constants)
      if (known.length === 0) known.push(new TermSymbol("_", 0, sort).apply());
  }

  substitutionsFor(clause: Clause): Substitution[] {
    const variables = [...variablesOfClause(clause)];
    const choosing = (rankOf: (index: number) => number): Substitution =>
      new Map(
        variables.map((variable, index) => {
          const constants = this.constants.get(variable.sort)!;
          return [variable, constants[rankOf(index) % constants.length]];
        }),
      );
    return [choosing((index) => index), ...Array.from({ length: MOST_CONSTANTS }, (_, rank) => choosing(() => rank))];
  }
}
