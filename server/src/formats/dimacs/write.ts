import { variableOf } from "../../logic/propositional/literal";
import type { Source } from "../../proof/source";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import type { VariableMap } from "../clausal/variable-map";

/** Writes clauses as DIMACS. The header counts at least `leastVariables` variables. */
export function writeDimacs(
  clauses: readonly ArrayLike<number>[],
  variables: VariableMap,
  path: string,
  leastVariables = 0,
): Source {
  let largest = leastVariables;
  for (const clause of clauses) {
    for (let at = 0; at < clause.length; at++) largest = Math.max(largest, variables.numberOf(variableOf(clause[at])));
  }
  const writer = new RecordWriter(false).text(`p cnf ${largest} ${clauses.length}`).endRecord();
  for (const clause of clauses) writer.clause(Tag.None, clause, variables);
  return writer.toSource(path);
}
