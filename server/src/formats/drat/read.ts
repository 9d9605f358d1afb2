// Reads DRAT and DRUP, text or binary, with restore steps.
import recipe from "../../../../syntaxes/drat.ohm";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import { isChatter } from "../clausal/chatter";
import type { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import { reportUnscanned, wordingBy } from "../clausal/scan-faults";
import { Parser } from "../syntax/parser";

export const DRAT_SYNTAX: RecordSyntax = { lists: { "": 1, d: 1, r: 1 } };

export const dratParser = new Parser<"statement">(recipe, { keep: ["statement"] });

const RECORDS_PER_POLL = 1 << 12;

/** Reads the file's proof into it. */
export function readDrat(file: LogFile, budget: Budget): void {
  const scanner = scanRecords(file.proof, DRAT_SYNTAX);
  for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
    if (scanned !== Scanned.Record) takeOther(file, scanner, scanned);
    else if (scanner.tag === Tag.None) file.add(ClauseKind.Lemma, scanner);
    else if (scanner.tag === Tag.D) file.delete(scanner);
    else file.restore(scanner);
    if (count % RECORDS_PER_POLL === 0) budget.progress("reading the proof", scanner.end / file.proof.length);
  }
}

function takeOther(file: LogFile, scanner: RecordScanner, scanned: Scanned): void {
  file.addStatement(scanner);
  if (scanned === Scanned.TooLarge) file.lacksClauses = true;
  if (scanned === Scanned.Other && isChatter(scanner.place)) return;
  reportUnscanned(scanner, scanned, file.faults, wordingBy(dratParser));
}
