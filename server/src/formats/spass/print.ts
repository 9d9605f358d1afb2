import { type Clause, variablesOfClause } from "../../logic/first-order/clause";
import type { Term } from "../../logic/first-order/term";
import type { Names } from "./names";

/** The clause in SPASS's notation, without the full stop. */
export function printSequent(clause: Clause, names: Names): string {
  const variables = [...variablesOfClause(clause)];
  const print = (term: Term): string => {
    if (term.kind === "variable") return names.variableName(variables.indexOf(term));
    return names.nameOf(term.symbol) + (term.args.length > 0 ? `(${term.args.map(print).join()})` : "");
  };
  const side = (sign: boolean): string =>
    clause
      .filter(({ positive }) => positive === sign)
      .map(({ atom }) => print(atom))
      .join(" ");
  return `|| ${side(false)} -> ${side(true)}`;
}
