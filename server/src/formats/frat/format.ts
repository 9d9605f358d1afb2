import type { Source } from "../../proof/source";
import { checkLogFile } from "../clausal/check-file";
import type { CheckedLog } from "../clausal/checked-log";
import { headLines } from "../clausal/head-lines";
import { LogFile } from "../clausal/log-file";
import { Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import { readDimacs } from "../dimacs/read";
import { type CheckRequest, Fit, type Format } from "../format";
import { FRAT_SYNTAX, readFrat } from "./read";
import { writeFrat } from "./write";

export const fratFormat: Format = {
  id: "frat",
  title: "FRAT",
  suffixes: [".frat"],
  streams: true,
  faultKinds: [],
  detect: (source) => (startsWithOriginal(source) ? Fit.Certain : Fit.No),
  input: { suffixes: [".cnf", ".dimacs"] },
  check: checkFrat,
};

function startsWithOriginal(source: Source): boolean {
  if (!source.isBinary) return /^o\s+\d+\s+(?:-?\d+\s+)*0\b/.test(headLines(source)[0] ?? "");
  return source.read(0, 1)[0] === Tag.O && scanRecords(source, FRAT_SYNTAX).next() === Scanned.Record;
}

function checkFrat(request: CheckRequest): CheckedLog {
  const { proof, input, budget } = request;
  const file = new LogFile(proof, input && readDimacs(input, budget));
  readFrat(file, budget);
  const dialect = { syntax: FRAT_SYNTAX, rat: true, everyStep: false, write: writeFrat };
  const remarks = input ? [] : ["Judged from its own original clauses: the formula was not found."];
  return checkLogFile(file, dialect, request).with([], remarks);
}
