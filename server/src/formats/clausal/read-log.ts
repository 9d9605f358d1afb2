import type { Budget } from "../../proof/budget";
import { isChatter } from "./chatter";
import type { LogFile } from "./log-file";
import type { RecordScanner } from "./record-scanner";
import { type RecordSyntax, Scanned } from "./record-syntax";
import { scanRecords } from "./scan";
import { reportUnscanned, type SyntaxWording } from "./scan-faults";

const RECORDS_PER_POLL = 1 << 12;

/** Hands each record of the file's proof to `take`. Whatever else it holds is chatter, or reported. */
export function readLog(
  file: LogFile,
  syntax: RecordSyntax,
  wording: SyntaxWording,
  budget: Budget,
  take: (record: RecordScanner) => void,
): void {
  const scanner = scanRecords(file.proof, syntax);
  for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
    if (scanned === Scanned.Record) take(scanner);
    else takeOther(file, scanner, scanned, wording);
    if (count % RECORDS_PER_POLL === 0) budget.progress("reading the proof", scanner.end / file.proof.length);
  }
}

function takeOther(file: LogFile, scanner: RecordScanner, scanned: Scanned, wording: SyntaxWording): void {
  file.addStatement(scanner);
  if (scanned === Scanned.TooLarge) file.lacksClauses = true;
  if (scanned !== Scanned.Other || !isChatter(scanner.place)) reportUnscanned(scanner, scanned, file.faults, wording);
}
