// The proofs of consecutive solver runs, each of which starts from the state that the one before it left.
import type { Budget } from "../../proof/budget";
import { linesOf } from "../../proof/lines";
import type { Source } from "../../proof/source";
import type { RecordScanner } from "../clausal/record-scanner";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { forEachRecord } from "../clausal/whole-records";
import { DRAT_SYNTAX } from "../drat/read";
import { Fit } from "../format";
import { fratFormat } from "../frat/format";
import { FRAT_SYNTAX } from "../frat/read";
import { ddratSyntax } from "./syntax";

export interface Run {
  /** DRAT, Dual DRAT or FRAT. */
  readonly proof: Source;
  /** Whether it is read as Dual DRAT. */
  readonly isDual: boolean;
  /** The last line that counts, from 1. In a binary proof each record is a line, as in its decoded view. */
  readonly lastLine?: number;
}

/** Visits the steps that count. Returns a remark if the last one was cut off, as by a kill. */
export function forEachStep(
  { proof, isDual, lastLine }: Run,
  budget: Budget,
  visit: (scanner: RecordScanner) => void,
): string[] {
  const isLimited = lastLine !== undefined;
  const end = isLimited && !proof.isBinary ? linesOf(proof).spanOf(lastLine - 1).end : Infinity;
  let recordsLeft = isLimited && proof.isBinary ? lastLine : Infinity;
  const isFrat = fratFormat.detect(proof) === Fit.Certain;
  return forEachRecord(proof, isFrat ? FRAT_SYNTAX : isDual ? ddratSyntax(proof) : DRAT_SYNTAX, budget, (scanner) => {
    if (scanner.start >= end || recordsLeft-- === 0) return false;
    if (!isFrat || reduceToDrat(scanner)) visit(scanner);
    return true;
  });
}

/** Makes a FRAT addition or deletion read as DRAT's. Returns false for its other steps, which change no clause. */
function reduceToDrat(record: RecordScanner): boolean {
  const changesClauses = record.tag === Tag.A || record.tag === Tag.D;
  if (record.tag === Tag.A) record.tag = Tag.None;
  record.id = 0;
  return changesClauses;
}

/** The steps of all runs as one proof, in their dialect. */
export function joinRuns(
  runs: readonly Run[],
  path: string,
  isBinary: boolean,
  budget: Budget,
): { proof: Source; remarks: string[] } {
  const writer = new RecordWriter(isBinary);
  const remarks = runs.flatMap((run) =>
    forEachStep(run, budget, ({ tag, id, numbers }) => {
      const isLearned = run.isDual && (tag === Tag.L || tag === Tag.R);
      if (isLearned) writer.tag(isBinary ? Tag.R : Tag.L).number(id);
      else writer.tag(tag);
      writer.list(numbers.view()).endRecord();
    }),
  );
  return { proof: writer.toSource(path), remarks };
}
