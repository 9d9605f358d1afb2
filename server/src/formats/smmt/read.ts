// Reads DRAT with theory lemmas, which have the tag `t`.
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import type { Span } from "../../proof/span";
import { isChatter } from "../clausal/chatter";
import type { LogFile } from "../clausal/log-file";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import { reportUnscanned } from "../clausal/scan-faults";
import { StrayTags } from "./stray-tags";

export const SMMT_SYNTAX: RecordSyntax = { lists: { "": 1, d: 1, t: 1 } };

const RECORDS_PER_POLL = 1 << 12;

/** Reads the file's proof into it. Returns the runs of stray tags that were passed over. */
export function readSmmt(file: LogFile, budget: Budget): Span[] {
  const scanner = scanRecords(file.proof, SMMT_SYNTAX);
  const strayTags = new StrayTags();
  const strays: Span[] = [];
  for (let count = 1; ; count++) {
    const stray = strayTags.skip(scanner, scanner.end);
    if (stray) strays.push(stray);
    const scanned = scanner.next();
    if (scanned === Scanned.End) return strays;
    if (scanned !== Scanned.Record) {
      file.addStatement(scanner);
      if (scanned === Scanned.TooLarge) file.lacksClauses = true;
      if (scanned !== Scanned.Other || !isChatter(scanner.place)) reportUnscanned(scanner, scanned, file.faults);
    } else if (scanner.tag === Tag.D) file.delete(scanner);
    else if (scanner.tag === Tag.None) file.add(ClauseKind.Lemma, scanner);
    else {
      file.add(ClauseKind.Theory, scanner);
      strayTags.noteLemma();
    }
    if (count % RECORDS_PER_POLL === 0) budget.progress("reading the proof", scanner.end / file.proof.length);
  }
}
