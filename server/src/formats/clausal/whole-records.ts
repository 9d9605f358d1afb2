// Walks the records of a file that is to be rewritten, where a damaged one cannot simply be reported and passed.
import type { Budget } from "../../proof/budget";
import { linesOf } from "../../proof/lines";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { isChatter } from "./chatter";
import { FaultList } from "./fault-list";
import type { RecordScanner } from "./record-scanner";
import { type RecordSyntax, Scanned } from "./record-syntax";
import { scanRecords } from "./scan";
import { reportUnscanned } from "./scan-faults";

const RECORDS_PER_POLL = 1 << 12;

/**
 * Visits each record until `visit` returns false, and throws a `Refusal` at anything else but a solver's chatter.
 * A last record that is cut off is left out; the result is then a remark that says so.
 */
export function forEachRecord(
  source: Source,
  syntax: RecordSyntax,
  budget: Budget,
  visit: (scanner: RecordScanner) => boolean | void,
): string[] {
  const scanner = scanRecords(source, syntax);
  for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
    if (scanned === Scanned.Cut) return [`${source.path} ends in the middle of a step, which was left out.`];
    if (scanned === Scanned.Record) {
      if (visit(scanner) === false) break;
    } else if (scanned !== Scanned.Other || !isChatter(scanner.place)) {
      const faults = new FaultList();
      reportUnscanned(scanner, scanned, faults);
      throw new Refusal(`${locationOf(source, scanner.start)}: ${faults.all()[0].message}`);
    }
    if (count % RECORDS_PER_POLL === 0) budget.progress(`reading ${source.path}`, scanner.end / source.length);
  }
  return [];
}

/** The path, and in a text the line. */
export function locationOf(source: Source, offset: number): string {
  return source.isBinary ? source.path : `${source.path}:${linesOf(source).positionAt(offset).line + 1}`;
}
