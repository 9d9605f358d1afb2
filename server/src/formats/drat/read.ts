// Reads DRAT and DRUP, text or binary, with restore steps.
import recipe from "../../../../syntaxes/drat.ohm";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import type { LogFile } from "../clausal/log-file";
import { readLog } from "../clausal/read-log";
import { type RecordSyntax, Tag } from "../clausal/record-syntax";
import { wordingBy } from "../clausal/scan-faults";
import { Parser } from "../syntax/parser";
import { EarlierRecords } from "./earlier-records";

export const DRAT_SYNTAX: RecordSyntax = { lists: { "": 1, d: 1, r: 1 } };

export const dratParser = new Parser<"statement">(recipe, { keep: ["statement"] });

/** Reads the file's proof into it. An `earlier` version with the same formula spares scanning what has not changed. */
export function readDrat(file: LogFile, budget: Budget, earlier?: LogFile): void {
  const unchanged = earlier?.variables === file.variables ? new EarlierRecords(earlier, file) : undefined;
  readLog(file, DRAT_SYNTAX, wordingBy(dratParser), budget, (record) => {
    if (unchanged?.takeOver(record)) return;
    if (record.tag === Tag.None) file.add(ClauseKind.Lemma, record);
    else if (record.tag === Tag.D) file.delete(record);
    else file.restore(record);
  });
}
