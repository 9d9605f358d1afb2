import { faultKinds } from "../../proof/fault";
import { placeIn } from "../../proof/span";
import { isChatter } from "../clausal/chatter";
import type { FaultList } from "../clausal/fault-list";
import { reportOddities } from "../clausal/faults";
import { Scanned } from "../clausal/record-syntax";
import { reportUnscanned, type SyntaxWording } from "../clausal/scan-faults";
import type { Reading } from "./reading";
import { RecordFlag, type RecordTable } from "./record-table";

/** The kinds that LRAT and TraceCheck share. */
export const HINTED_FAULTS = faultKinds({
  "clause-id": [
    "error",
    "A clause's id is 0 or is taken. In LRAT, ids must also increase, and start above the number of clauses in the formula.",
  ],
  "unknown-clause": ["error", "A hint or an antecedent names an id that no clause has, or in LRAT no earlier clause."],
  "no-conflict": [
    "error",
    "With the clause false, its hints or antecedents propagate to no conflict, so they do not imply it. The message says how far propagation gets. If other clauses do imply it, a quick fix names them.",
  ],
});

/** Reports what is wrong with a record as written. */
export function reportFlags(
  reading: Reading,
  table: RecordTable,
  record: number,
  faults: FaultList,
  wording: SyntaxWording,
): void {
  if (!table.has(record, RecordFlag.Unreadable | RecordFlag.Oddities)) return;
  const place = placeIn(reading.source, table.span(record));
  const { scanner, scanned } = reading.rescan(place.start);
  if (scanned === Scanned.Record) {
    reportOddities(table.flags.items[record], scanner.numbers.items, scanner.split, place, faults);
  } else if (scanned !== Scanned.Other || !isChatter(place)) {
    reportUnscanned(scanner, scanned, faults, wording);
  }
}
