import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import { checkLogFile, uncheckedLogFile } from "../clausal/check-file";
import type { CheckedLog } from "../clausal/checked-log";
import { isChatter } from "../clausal/chatter";
import { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";
import { Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import { reportUnscanned, wordingBy } from "../clausal/scan-faults";
import { readDimacs } from "../dimacs/read";
import { type CheckRequest, Fit, type Format } from "../format";
import { ddratParser, ddratSyntax, witnessStart } from "./syntax";

const RECORDS_PER_POLL = 1 << 12;

export const ddratFormat: Format = {
  id: "ddrat",
  title: "Dual DRAT",
  suffixes: [".ddrat"],
  streams: true,
  faultKinds: [],
  detect: () => Fit.No,
  input: { suffixes: [".cnf", ".dimacs"] },
  check: checkDdrat,
};

function checkDdrat(request: CheckRequest): CheckedLog {
  const { proof, input, budget } = request;
  const file = new LogFile(proof, input && readDimacs(input, budget));
  readDdrat(file, budget);
  const dialect = { syntax: ddratSyntax(proof), rat: true, everyStep: false };
  if (input) return checkLogFile(file, dialect, request);
  const place = { source: proof, start: 0, end: 0 };
  const message = "The formula was not found, so no lemma is checked. Put it beside the proof, or name it.";
  return uncheckedLogFile(file, dialect, request, { kind: COMMON_FAULTS["input-missing"], place, message });
}

function readDdrat(file: LogFile, budget: Budget): void {
  const scanner = scanRecords(file.proof, ddratSyntax(file.proof));
  for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
    if (scanned !== Scanned.Record) takeOther(file, scanner, scanned);
    else if (scanner.tag === Tag.D) takeDeletion(file, scanner);
    else file.add(ClauseKind.Lemma, scanner);
    if (count % RECORDS_PER_POLL === 0) budget.progress("reading the proof", scanner.end / file.proof.length);
  }
}

function takeDeletion(file: LogFile, scanner: RecordScanner): void {
  scanner.numbers.length = witnessStart(scanner.numbers.view());
  file.delete(scanner);
}

function takeOther(file: LogFile, scanner: RecordScanner, scanned: Scanned): void {
  file.addStatement(scanner);
  if (scanned === Scanned.TooLarge) file.lacksClauses = true;
  if (scanned === Scanned.Other && isChatter(scanner.place)) return;
  reportUnscanned(scanner, scanned, file.faults, wordingBy(ddratParser));
}
