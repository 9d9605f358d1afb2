import { ClauseKind } from "../../logic/propositional/clause-log";
import { COMMON_FAULTS } from "../../proof/fault";
import { checkLogFile, uncheckedLogFile } from "../clausal/check-file";
import type { CheckedLog } from "../clausal/checked-log";
import { LogFile } from "../clausal/log-file";
import { readLog } from "../clausal/read-log";
import { Tag } from "../clausal/record-syntax";
import { wordingBy } from "../clausal/scan-faults";
import { readDimacs } from "../dimacs/read";
import { type CheckRequest, Fit, type Format } from "../format";
import { ddratParser, ddratSyntax, witnessStart } from "./syntax";

export const ddratFormat: Format = {
  id: "ddrat",
  title: "Dual DRAT",
  suffixes: [".ddrat"],
  streams: true,
  faultKinds: [],
  // Its content can read as DRAT with another meaning, so only the user's choice of a name counts.
  detect: ({ path }) => (/\.ddrat(?:\.gz)?$/i.test(path) ? Fit.Certain : Fit.No),
  input: { suffixes: [".cnf", ".dimacs"] },
  check: checkDdrat,
};

function checkDdrat(request: CheckRequest): CheckedLog {
  const { proof, input, budget } = request;
  const file = new LogFile(proof, input && readDimacs(input, budget));
  const syntax = ddratSyntax(proof);
  readLog(file, syntax, wordingBy(ddratParser), budget, (record) => {
    if (record.tag !== Tag.D) return void file.add(ClauseKind.Lemma, record);
    record.numbers.length = witnessStart(record.numbers.view());
    file.delete(record);
  });
  const dialect = { syntax, rat: true, everyStep: false };
  if (input) return checkLogFile(file, dialect, request);
  const place = { source: proof, start: 0, end: 0 };
  const message = "The formula was not found, so no lemma is checked. Put it beside the proof, or name it.";
  return uncheckedLogFile(file, dialect, request, { kind: COMMON_FAULTS["input-missing"], place, message });
}
