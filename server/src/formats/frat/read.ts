// Reads FRAT (Baek, Carneiro and Heule, "A Flexible Proof Format for SAT Solver-Elaborator Communication") as the DRAT
// proof within it. Ids and hints only save a checker work, so they are passed over and every step is derived anew.
import recipe from "../../../../syntaxes/frat.ohm";
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseIndex } from "../../logic/propositional/clause-index";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import { IntVector } from "../../proof/int-vector";
import type { LogFile } from "../clausal/log-file";
import { readLog } from "../clausal/read-log";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Tag } from "../clausal/record-syntax";
import { wordingBy } from "../clausal/scan-faults";
import type { Formula } from "../dimacs/formula";
import { Parser } from "../syntax/parser";

export const FRAT_SYNTAX: RecordSyntax = {
  lists: { o: 1, a: 1, d: 1, f: 1, l: 1, r: 1 },
  scored: "oadf",
  unsignedIds: true,
};

export const fratParser = new Parser<"statement">(recipe, { keep: ["statement"] });

/** With a formula, its clauses are the inputs, and `o` steps are only compared with them. Without, they are the inputs. */
export function readFrat(file: LogFile, budget: Budget): void {
  const compare = file.formula && comparerWith(file, file.formula);
  readLog(file, FRAT_SYNTAX, wordingBy(fratParser), budget, (record) => {
    if (record.tag === Tag.A) file.add(ClauseKind.Lemma, record);
    else if (record.tag === Tag.D) file.delete(record);
    else if (record.tag === Tag.O && !compare) file.add(ClauseKind.Input, record);
    else file.addStatement(record);
    if (record.tag === Tag.O) compare?.(record);
  });
}

function comparerWith({ faults }: LogFile, formula: Formula): (original: RecordScanner) => void {
  const unnamed = new ClauseIndex((clause) => formula.literals(clause));
  for (let clause = 0; clause < formula.size; clause++) {
    const literals = formula.literals(clause);
    unnamed.insert(clause, literals, literals.length);
  }
  const literals = new IntVector();
  return ({ numbers, place }) => {
    literals.length = 0;
    formula.variables.appendClause(numbers.items, numbers.length, literals);
    if (unnamed.take(literals.items, literals.length) !== NO_CLAUSE) return;
    faults.report(COMMON_FAULTS["input-mismatch"], place, () => {
      return `${formula.variables.show(literals.view())} is not a clause of ${formula.source.path}, so it is not assumed.`;
    });
  };
}
