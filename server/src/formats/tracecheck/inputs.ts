import type { ClauseId } from "../../logic/propositional/clause-arena";
import { ClauseIndex } from "../../logic/propositional/clause-index";
import type { Formula } from "../dimacs/formula";

/** Gives the position of a clause's first copy in a formula, whatever the order of its literals, or `NO_CLAUSE`. */
export type FormulaLookup = (literals: Int32Array) => ClauseId;

export function formulaLookup(formula: Formula): FormulaLookup {
  const index = new ClauseIndex((clause) => formula.literals(clause));
  const insert = (clause: ClauseId, literals: Int32Array): void => index.insert(clause, literals, literals.length);
  for (let clause = formula.size - 1; clause >= 0; clause--) insert(clause, formula.literals(clause));
  return (literals) => {
    const clause = index.take(literals, literals.length);
    if (clause >= 0) insert(clause, literals);
    return clause;
  };
}
