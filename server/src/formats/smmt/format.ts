import type { Source } from "../../proof/source";
import { headLines } from "../clausal/head-lines";
import { Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import { detectDrat } from "../drat/detect";
import { Fit, type Format } from "../format";
import { checkSmmt, SMMT_FAULTS } from "./check";
import { SMMT_SYNTAX } from "./read";

const SAMPLED_RECORDS = 500;

export const smmtFormat: Format = {
  id: "smmt",
  title: "SMMT",
  suffixes: [".smmt"],
  streams: true,
  faultKinds: Object.values(SMMT_FAULTS),
  detect: detectSmmt,
  input: { suffixes: [".gnf"] },
  check: checkSmmt,
};

/** DRAT with a `t` record, and none of eDRAT's declarations or inputs. Without one, it fits as well as DRAT does. */
function detectSmmt(source: Source): Fit {
  if (!source.isBinary && headLines(source).some((line) => /^(?:[(;]|a\s)/.test(line))) return Fit.No;
  const scanner = scanRecords(source, SMMT_SYNTAX);
  for (let count = 0; count < SAMPLED_RECORDS && scanner.next() === Scanned.Record; count++) {
    if (scanner.tag === Tag.T) return Fit.Certain;
  }
  return detectDrat(source);
}
