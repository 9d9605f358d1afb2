// Tells DRAT from its relatives by the start of a file.
import { Source } from "../../proof/source";
import { BinaryScanner } from "../clausal/binary-scanner";
import { isChatterLine } from "../clausal/chatter";
import { headLines } from "../clausal/head-lines";
import { Scanned, Tag } from "../clausal/record-syntax";
import { Fit } from "../format";
import { DRAT_SYNTAX } from "./read";

const RECORD_LINE = /^(?:[dr]\s+)?(?:-?[1-9]\d*\s+)*0(?:\s+c.*)?$/s;
const IDRUP_HEADER = /^p\s+(?:l?idrup|icnf)$/;
const IDRUP_LINE = /^[iqwum](?:\s+-?\d+)+$/;
const SAMPLED_BYTES = 1 << 14;

export function isIdrup(source: Source): boolean {
  if (source.isBinary) return /^[iq]/.test(source.slice(0, 1)) && /\0[iql]/.test(source.slice(0, SAMPLED_BYTES));
  const lines = headLines(source);
  const own = lines.filter((line) => IDRUP_LINE.test(line)).length;
  return lines.length > 0 && (IDRUP_HEADER.test(lines[0]) || (/^[iq]/.test(lines[0]) && own > 1));
}

export function detectDrat(source: Source): Fit {
  if (isIdrup(source)) return Fit.Likely;
  if (source.isBinary) return detectBinary(source);
  const lines = headLines(source).filter((line) => !isChatterLine(line));
  if (lines.length === 0 || /^p\s/.test(lines[0])) return Fit.No;
  const records = lines.filter((line) => RECORD_LINE.test(line)).length;
  if (records > 0 && records >= lines.length - 1 && records >= lines.length / 2) return Fit.Likely;
  return records > lines.length / 2 || lines.every((line) => /^[-\ddr\s]+$/.test(line)) ? Fit.Possible : Fit.No;
}

/** In binary LRAT an addition has two lists, so read as DRAT, its hints are a record that starts with no tag. */
function detectBinary(source: Source): Fit {
  const scanner = new BinaryScanner(
    Source.fromBytes(source.path, source.read(0, SAMPLED_BYTES), "binary"),
    DRAT_SYNTAX,
  );
  let [additions, records, others] = [0, 0, 0];
  for (let scanned = scanner.next(); scanned !== Scanned.End; scanned = scanner.next()) {
    if (scanned === Scanned.Other) others++;
    else records++;
    if (scanned === Scanned.Record && scanner.tag === Tag.None) additions++;
  }
  if (others === 0) return additions > 0 || source.length <= SAMPLED_BYTES ? Fit.Likely : Fit.Possible;
  return records > 4 * others ? Fit.Possible : Fit.No;
}
