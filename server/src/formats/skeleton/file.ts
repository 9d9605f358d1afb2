// Skeleton files, as Reeves, Kiesl-Reiter and Heule write them: `literals 0 glue conflicts id activity` on each line.
import recipe from "../../../../syntaxes/skeleton.ohm";
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import type { Source } from "../../proof/source";
import type { Place } from "../../proof/span";
import { FaultList } from "../clausal/fault-list";
import { RecordWriter } from "../clausal/record-writer";
import { wordingBy } from "../clausal/scan-faults";
import { statementLines } from "../clausal/statement-lines";
import { Parser } from "../syntax/parser";

export const skeletonParser = new Parser<"statement">(recipe, { keep: ["statement"] });

/** The first line of the skeletons that ProofLens writes. */
export const NOT_A_PROOF = "c This is a proof skeleton, not a proof.";

/** What stands for the glue and the conflicts, which only the solver knew. */
const UNKNOWN = -1;

export interface SkeletonClause {
  /** As the file numbers them, each once. */
  readonly literals: Int32Array;
  readonly place: Place;
}

export interface ExtractedClause {
  readonly literals: Int32Array;
  readonly id: number;
  readonly activity: number;
}

export function readSkeleton(source: Source): { clauses: SkeletonClause[]; faults: Fault[] } {
  const clauses: SkeletonClause[] = [];
  const faults = new FaultList();
  for (const { text, ...place } of statementLines(source)) {
    if (skeletonParser.parse("statement", text).kind !== "parsed") {
      faults.report(COMMON_FAULTS.syntax, place, () => wordingBy(skeletonParser)(text));
      continue;
    }
    const numbers = text.split(/\s+/).map(Number);
    const literals = numbers.slice(0, numbers.indexOf(0));
    if (literals.every((literal) => Math.abs(literal) <= LIMITS.largestInteger)) {
      clauses.push({ literals: Int32Array.from(new Set(literals)), place });
    } else {
      faults.report(COMMON_FAULTS["limit-exceeded"], place, () => `A number here is above ${LIMITS.largestInteger}.`);
    }
  }
  return { clauses, faults: faults.all() };
}

export function writeSkeleton(clauses: readonly ExtractedClause[], path: string): Source {
  const writer = new RecordWriter(false).text(NOT_A_PROOF).endRecord();
  for (const { literals, id, activity } of clauses) {
    writer.list(literals).number(UNKNOWN).number(UNKNOWN).number(id).number(activity).endRecord();
  }
  return writer.toSource(path);
}
