// Words what a scanner could not take.
import { COMMON_FAULTS } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import type { Parser } from "../syntax/parser";
import type { FaultList } from "./fault-list";
import type { RecordScanner } from "./record-scanner";
import { Scanned } from "./record-syntax";

/** Says why the text of a statement does not fit the format's grammar. */
export type SyntaxWording = (statement: string) => string;

const WORDED_CHARACTERS = 20_000;

/** The wording of a grammar whose rule `statement` is one record. */
export function wordingBy(parser: Pick<Parser<"statement">, "parse">): SyntaxWording {
  return (statement) => {
    const parsed = parser.parse("statement", statement);
    const reason = parsed.kind === "parsed" ? "did not expect this here" : parsed.describe();
    return `${reason[0].toUpperCase()}${reason.slice(1)}.`;
  };
}

/** Reports a result of `scanner.next()` that is neither a record nor the end. */
export function reportUnscanned(
  scanner: RecordScanner,
  scanned: Scanned,
  faults: FaultList,
  wording?: SyntaxWording,
): void {
  const { source, place } = scanner;
  if (scanned === Scanned.Cut) {
    const unit = source.isBinary ? "record" : "line";
    faults.report(COMMON_FAULTS.truncated, place, () => ({
      message: `The file ends in the middle of this ${unit}, before its closing 0, as when a solver is killed or a disk is full. What comes before it is checked.`,
    }));
  } else if (scanned === Scanned.TooLarge) {
    faults.report(COMMON_FAULTS["limit-exceeded"], place, () => `A number here is above ${LIMITS.largestInteger}.`);
  } else {
    faults.report(COMMON_FAULTS.syntax, place, () =>
      source.isBinary ? wordBinary(scanner) : wordText(scanner, wording),
    );
  }
}

function wordText({ source, start, end, faultAt }: RecordScanner, wording?: SyntaxWording): string {
  if (faultAt >= end) return "This line lacks its closing 0.";
  if (wording && end - start <= WORDED_CHARACTERS) return wording(source.slice(start, end));
  const [token] = source.slice(faultAt, Math.min(end, faultAt + 20)).split(/\s/);
  return `Expected an integer, but found ${JSON.stringify(token)}.`;
}

function wordBinary({ source, start, faultAt }: RecordScanner): string {
  const byte = source
    .read(faultAt, faultAt + 1)[0]
    .toString(16)
    .padStart(2, "0");
  return faultAt === start
    ? `No record starts with the byte ${byte}, at offset ${faultAt}.`
    : `The number at offset ${faultAt}, which starts with the byte ${byte}, is malformed.`;
}
