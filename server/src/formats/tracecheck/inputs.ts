import { ClauseIndex } from "../../logic/propositional/clause-index";
import type { Formula } from "../dimacs/formula";

/** Tells whether a formula has a clause, whatever its id and the order of its literals. */
export function formulaLookup(formula: Formula): (literals: Int32Array) => boolean {
  const index = new ClauseIndex((clause) => formula.literals(clause));
  const insert = (clause: number, literals: Int32Array): void => index.insert(clause, literals, literals.length);
  for (let clause = 0; clause < formula.size; clause++) insert(clause, formula.literals(clause));
  return (literals) => {
    const clause = index.take(literals, literals.length);
    if (clause >= 0) insert(clause, literals);
    return clause >= 0;
  };
}
