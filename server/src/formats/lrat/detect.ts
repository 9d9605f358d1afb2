import { Source } from "../../proof/source";
import { BinaryScanner } from "../clausal/binary-scanner";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { Fit } from "../format";
import { sampleLines } from "../hinted/detect";
import { LRAT_SYNTAX } from "./syntax";

const SAMPLED_BYTES = 1 << 14;
/** The bytes `a`, `d` and `r` as numbers. Binary DRAT read as LRAT has one of them as each first hint. */
const TAGS_AS_HINTS = [-48, 50, 57];

export function detectLrat(source: Source): Fit {
  if (source.isBinary) return detectBinary(source);
  const { areNumbered, deletions, implicit, isIncreasing, namesFormula, leaves } = sampleLines(source);
  if (!areNumbered || implicit > deletions) return Fit.No;
  if (deletions > 0) return Fit.Certain;
  return isIncreasing && (namesFormula || leaves === 0) ? Fit.Likely : Fit.Possible;
}

function detectBinary(source: Source): Fit {
  const { telling, doubtful, misfits } = sampleRecords(source, lratSyntaxOf(source));
  if (telling > 4 * misfits) return Fit.Likely;
  return telling + doubtful > 0 && telling >= misfits ? Fit.Possible : Fit.No;
}

/** CaDiCaL before 1.9.0 does not double an addition's id. Read in the usual way, hardly any of its records fits. */
export function lratSyntaxOf(source: Source): RecordSyntax {
  if (!source.isBinary) return LRAT_SYNTAX;
  const usual = sampleRecords(source, LRAT_SYNTAX);
  const undoubled = { ...LRAT_SYNTAX, unsignedIds: true };
  const fitsIll = usual.misfits > 0 && usual.misfits >= usual.telling + usual.doubtful;
  return fitsIll && sampleRecords(source, undoubled).misfits === 0 ? undoubled : LRAT_SYNTAX;
}

function sampleRecords(source: Source, syntax: RecordSyntax): Record<"telling" | "doubtful" | "misfits", number> {
  const sample = Source.fromBytes(source.path, source.read(0, SAMPLED_BYTES), "binary");
  const scanner = new BinaryScanner(sample, syntax);
  let [telling, doubtful, misfits, latest] = [0, 0, 0, 0];
  for (let scanned = scanner.next(); scanned !== Scanned.End && scanned !== Scanned.Cut; scanned = scanner.next()) {
    if (scanned !== Scanned.Record) misfits++;
    if (scanned !== Scanned.Record || scanner.tag === Tag.D) continue;
    const { id, numbers, split } = scanner;
    const hints = numbers.view().subarray(split);
    if (id <= latest || hints.some((hint) => Math.abs(hint) >= id)) misfits++;
    else if (TAGS_AS_HINTS.includes(hints[0])) doubtful++;
    else telling++;
    latest = id;
  }
  return { telling, doubtful, misfits };
}
