// Faults as plain data with lines and columns, in reading order, and not too many.
import { COMMON_FAULTS, type Fault, type Weight } from "../proof/fault";
import { linesOf } from "../proof/lines";
import type { Place } from "../proof/span";
import type { Findings } from "../proof/verdict";
import type { Analysis } from "./analysis";
import { count } from "./wording";

export type Severity = "error" | "warning" | "info";

/** Lines and columns count from 1. In a binary file the line is 1 and the column counts bytes. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Location {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related?: readonly (Location & { readonly message: string })[];
  /** The titles of the quick fixes that an editor offers. */
  readonly fixes?: readonly string[];
}

/** VS Code drops what is past 1,000 in a file, without a word. */
const MOST_LISTED = 900;
const BY_URGENCY: readonly Weight[] = ["error", "gap", "warning", "info"];

export function severityOf({ kind }: Fault): Severity {
  return kind.weight === "gap" ? "warning" : kind.weight;
}

export function firstFault({ faults }: Findings, weight: Weight): Fault | undefined {
  return faults.find(({ kind }) => kind.weight === weight);
}

/** The most urgent faults, those of the input file first, and a last one that counts the rest. */
export function listedFaults({ checked, proof }: Analysis, most = MOST_LISTED): Fault[] {
  const inProof = (fault: Fault): number => Number(fault.place.source === proof);
  const byPlace = (a: Fault, b: Fault): number => inProof(a) - inProof(b) || a.place.start - b.place.start;
  // The wrong formula explains all the errors, however many there are.
  const urgency = ({ kind }: Fault): number =>
    kind === COMMON_FAULTS["input-mismatch"] ? -1 : BY_URGENCY.indexOf(kind.weight);
  const ranked = checked.faults.toSorted((a, b) => urgency(a) - urgency(b) || byPlace(a, b));
  const listed = ranked.slice(0, most).sort(byPlace);
  if (ranked.length <= most) return listed;
  const message = `${count(ranked.length - most, "more diagnostic")} not listed; the first of them is here.`;
  return [...listed, { kind: COMMON_FAULTS["more-faults"], message, place: ranked[most].place }];
}

export function locationOf({ source, start, end }: Place): Location {
  const lines = linesOf(source);
  const [from, to] = [lines.positionAt(start), lines.positionAt(end)];
  return {
    file: source.path,
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

/** Such as "a.cnf:3: Expected an integer.". */
export function faultText({ place, message }: Fault): string {
  const { file, line } = locationOf(place);
  return `${file}:${line}: ${message}`;
}

export function diagnosticOf(fault: Fault): Diagnostic {
  return {
    ...locationOf(fault.place),
    severity: severityOf(fault),
    code: fault.kind.code,
    message: fault.message,
    related: fault.related?.map(({ place, message }) => ({ ...locationOf(place), message })),
    fixes: fault.fixes?.map(({ title }) => title),
  };
}
